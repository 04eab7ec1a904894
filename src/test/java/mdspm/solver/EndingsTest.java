package mdspm.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import mdspm.matrix.Matrix;
import mdspm.matrix.Storage;
import mdspm.problem.Guesses;
import mdspm.problem.Matrices;
import mdspm.problem.Scheme;
import mdspm.testing.Systems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EndingsTest {
  private static final String EVERY_METHOD = "mdspm.testing.Systems#everyMethod";
  private static final Matrix POISSON = poisson(6, 0);

  private static Matrix poisson(int grid, double shift) {
    return Matrices.pde(grid, Scheme.CENTRAL, (x, y) -> 0, (x, y) -> 0, (x, y) -> shift);
  }

  private static Stop on(Criterion criterion) {
    return new Stop(criterion, 1e-8, 100_000, null);
  }

  private static Solution solve(Matrix a, Method method, Stop stop) {
    return Solver.solve(
        LinearSystem.withSolutionOfOnes(a), method, Guesses.random(a.order(), 1), stop);
  }

  /** A shift has the units of A. */
  private static Method inUnits(Method method, double factor) {
    return method.parameters.asMap().get("shift") instanceof Double shift
        ? Method.cgLowRank((int) method.parameters.whole("rank"), factor * shift)
        : method;
  }

  private static void assertSolved(Solution solution, double[] x) {
    assertThat(solution.status()).isEqualTo(Status.CONVERGED);
    assertThat(solution.isSuspect()).isFalse();
    assertThat(solution.x()).containsExactly(x, within(1e-6));
    assertThat(solution.norms().relativeResidual()).isLessThan(1e-6);
  }

  @ParameterizedTest
  @MethodSource(EVERY_METHOD)
  void degenerateSystemsAreSolvedWithoutNaN(Method method) {
    double[] ones = Guesses.constant(36, 1);
    for (Criterion criterion : Criterion.values()) {
      Solution exact =
          Solver.solve(LinearSystem.withSolutionOfOnes(POISSON), method, ones, on(criterion));
      assertSolved(exact, ones);
      assertThat(exact.iterations()).isEqualTo(1);
      assertThat(exact.norms()).isEqualTo(new Norms(0, 0, 0, 0));
    }
    LinearSystem homogeneous = LinearSystem.of(POISSON, new double[36]);
    assertSolved(Solver.solve(homogeneous, method, ones, on(Criterion.RESIDUAL)), new double[36]);
    assertSolved(
        Solver.solve(homogeneous, method, new double[36], on(Criterion.RESIDUAL)), new double[36]);
    assertSolved(
        solve(Systems.dominant(new Random(1), 36, 0, true), method, on(Criterion.ERROR)), ones);
  }

  @Test
  void orderOneAndFullBlocksAreSolved() {
    for (Matrix a :
        List.of(
            Matrices.example1(1),
            Matrices.pdeCase(1, 1),
            Matrices.example2(7),
            Matrices.pdeCase(2, 9),
            POISSON)) {
      int n = a.order();
      for (Method method :
          List.of(Method.mdspm(n), Method.mdspmScaled(n), Method.mdspmRandom(n, 3))) {
        Solution solution = solve(a, method, on(Criterion.ERROR));
        assertSolved(solution, Guesses.constant(n, 1));
        assertThat(solution.iterations()).isEqualTo(1);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(EVERY_METHOD)
  void scaleChangesNeitherStatusNorCount(Method method) {
    Random random = new Random(5);
    for (Matrix a :
        List.of(
            POISSON,
            poisson(6, -90),
            Matrices.example1(12),
            Matrices.pdeCase(3, 6),
            Systems.dominant(random, 12, 0.9, false))) {
      for (Criterion criterion : Criterion.values()) {
        Solution plain = solve(Systems.scaled(a, 1), method, on(criterion));
        // A power of two does not round, so it must change nothing at all.
        for (double factor : List.of(0x1p-564, 0x1p564)) {
          assertThat(
                  solve(Systems.scaled(a, factor), inUnits(method, factor), on(criterion))
                      .iterations())
              .isEqualTo(plain.iterations());
        }
        for (double factor : List.of(1e-170, 1e170)) {
          Solution scaled =
              solve(Systems.scaled(a, factor), inUnits(method, factor), on(criterion));
          assertThat(scaled.status()).isEqualTo(plain.status());
          assertThat(scaled.isSuspect()).isEqualTo(plain.isSuspect());
          assertThat(scaled.iterations())
              .isCloseTo(plain.iterations(), within(1 + plain.iterations() / 10));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(EVERY_METHOD)
  void overflowIsDivergenceUnderAnyCriterion(Method method) {
    for (Matrix a :
        List.of(POISSON, Matrices.example1(36), Systems.scaled(Matrices.example1(36), 1))) {
      for (Criterion criterion : Criterion.values()) {
        Solution solution =
            Solver.solve(
                LinearSystem.withSolutionOfOnes(a),
                method,
                Guesses.constant(36, 1e308),
                on(criterion));
        assertThat(solution.status())
            .isEqualTo(method.obstacle((Storage) a).isPresent() ? Status.SKIPPED : Status.DIVERGED);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("mdspm.testing.Systems#everyDescentMethod")
  void anIndefiniteMatrixFails(Method method) {
    assertThat(solve(poisson(6, -90), method, Stop.DEFAULT).status())
        .isIn(Status.DIVERGED, Status.BREAKDOWN);
  }

  @Test
  void aBadBlockIsABreakdown() {
    for (double[][] rows :
        List.of(
            new double[][] {{1, 2}, {2, 1}},
            new double[][] {{0.1, 0.3}, {0.3, 0.9}},
            new double[][] {{1, 2}, {0.5, 1}})) {
      for (Method method : List.of(Method.mdspm(2), Method.dspm2d(1), Method.mdspmRandom(2, 1))) {
        Solution solution = solve(Matrix.of(rows), method, Stop.DEFAULT);
        assertThat(solution.status()).isEqualTo(Status.BREAKDOWN);
        assertThat(solution.updates()).isZero();
      }
    }
  }

  @Test
  void aNonsymmetricBlockIsPivoted() {
    // Without row exchanges the second pivot is zero.
    Matrix a = Matrix.of(new double[][] {{1, 2, 0}, {0.5, 1, 1}, {0, 3, 1}});
    assertSolved(solve(a, Method.mdspm(3), Stop.DEFAULT), Guesses.constant(3, 1));
  }

  @Test
  void aSmallStepFarFromTheSolutionIsSuspect() {
    Matrix nearlySingular = Matrix.of(new double[][] {{1, -1 + 1e-9}, {-1 + 1e-9, 1}});
    Solution solution =
        Solver.solve(
            LinearSystem.withSolutionOfOnes(nearlySingular),
            Method.mdspm(1),
            new double[2],
            Stop.DEFAULT);
    assertThat(solution.status()).isEqualTo(Status.SUSPECT);
    assertThat(solution.isSuspect()).isTrue();
    LinearSystem unknown = LinearSystem.of(nearlySingular, new double[] {1e-9, 1e-9});
    assertThat(Solver.solve(unknown, Method.mdspm(1), new double[2], Stop.DEFAULT).message())
        .contains("the error is estimated at 1.0", "use the criterion residual");
  }

  @Test
  void whatCannotApplyIsSkippedWithItsReason() {
    Matrix a = Matrices.pdeCase(1, 3);
    assertThat(
            List.of(
                    Method.mdspm(10),
                    Method.dspm2d(9),
                    Method.dspm1d(12),
                    Method.mdspmCyclic(4, 3),
                    Method.cg())
                .stream()
                .map(method -> solve(a, method, Stop.DEFAULT)))
        .allMatch(solution -> solution.status() == Status.SKIPPED)
        .extracting(Solution::message)
        .containsExactly(
            "m = 10 is above n = 9",
            "ij_gap = 9 is not below n = 9",
            "ij_gap = 12 is not below n = 9",
            "m = 4 with ij_gap = 3 gives repeated indices at n = 9",
            "cg needs a symmetric matrix");
    assertThat(
            Solver.solve(
                    LinearSystem.of(a, new double[9]),
                    Method.mdspm(1),
                    new double[9],
                    on(Criterion.ERROR))
                .message())
        .contains("needs a known solution");
    assertThat(solve(poisson(3, -100), Method.mdspm(1), Stop.DEFAULT).message())
        .contains("row 1 is negative");
  }

  @Test
  void theTimeLimitCutsAnIterationShort() {
    // This one iteration would take many minutes.
    Solution solution =
        solve(
            Matrices.example1(100_000),
            Method.mdspm(300),
            new Stop(Criterion.STEP, 0, 1, Duration.ofMillis(100)));
    assertThat(solution.status()).isEqualTo(Status.TIMEOUT);
    assertThat(solution.iterations()).isZero();
    assertThat(solution.updates()).isLessThan(300 * 100_000L);
  }

  @Test
  void anInterruptCancels() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> solve(POISSON, Method.mdspm(2), Stop.DEFAULT))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void wrongArgumentsThrow() {
    LinearSystem system = LinearSystem.withSolutionOfOnes(POISSON);
    assertThatIllegalArgumentException().isThrownBy(() -> Method.mdspm(0));
    assertThatIllegalArgumentException().isThrownBy(() -> Method.gaussSeidel(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> new Stop(Criterion.STEP, -1, 1, null));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.solve(system, Method.cg(), new double[2], Stop.DEFAULT));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LinearSystem.of(POISSON, Guesses.constant(36, Double.NaN)));
  }
}
