package mdspm.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import mdspm.matrix.Equations;
import mdspm.matrix.Matrix;
import mdspm.matrix.MatrixBuilder;
import mdspm.matrix.SparseMatrix;
import mdspm.matrix.Storage;
import mdspm.matrix.StorageKind;
import mdspm.problem.Guesses;
import mdspm.problem.Matrices;
import mdspm.problem.Scheme;
import mdspm.solver.preconditioner.IncompleteLu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KrylovEndingsTest {
  private static final Matrix POISSON =
      Matrices.pde(12, Scheme.CENTRAL, (x, y) -> 0, (x, y) -> 0, (x, y) -> 0);

  static List<Method> methods() {
    return List.of(
        Method.cg(),
        Method.cg().withIlu(),
        Method.cgLowRank(9, 1),
        Method.bicgstab(),
        Method.bicgstab().withIlu(),
        Method.direct());
  }

  private static SparseMatrix sparse(double[]... rows) {
    return SparseMatrix.copyOf((Storage) Matrix.of(rows));
  }

  private static Solution solve(
      Matrix a, double[] b, Method method, Criterion criterion, double tolerance) {
    return Solver.solve(
        LinearSystem.of(a, b),
        method,
        new double[b.length],
        new Stop(criterion, tolerance, 2000, null));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aStallAtRoundingEndsTheRunAndKeepsItsIterate(Method method) {
    double[] b = Guesses.random(144, 1);
    Solution stalled = solve(POISSON, b, method, Criterion.RESIDUAL, 1e-20);
    assertThat(stalled.status()).isEqualTo(Status.BREAKDOWN);
    assertThat(stalled.message()).contains("stalled");
    assertThat(stalled.iterations()).isLessThan(500);
    assertThat(stalled.hasUsableX()).isTrue();
    assertThat(stalled.norms().relativeResidual()).isLessThan(1e-13);

    Solution toTheLimit = solve(POISSON, b, method, Criterion.RESIDUAL, 0);
    assertThat(toTheLimit.status()).isEqualTo(Status.MAX_ITERATIONS);
    assertThat(toTheLimit.norms().relativeResidual()).isLessThan(1e-13);
  }

  @Test
  void bicgstabGoesOnWhereItsTextbookFormDividesByZero() {
    // In turn: b'Ab = 0; the second residual is orthogonal to the first; ω = 0.
    List<Solution> solutions =
        List.of(
            solve(
                Matrix.of(new double[][] {{1, -3}, {1, 1}}),
                new double[] {1, 1},
                Method.bicgstab(),
                Criterion.STEP,
                1e-12),
            solve(
                Matrix.of(new double[][] {{1, 0, 0}, {2, 3, 0}, {1, 2, 5}}),
                new double[] {1, 0, 0},
                Method.bicgstab(),
                Criterion.STEP,
                1e-12),
            solve(
                Matrix.of(new double[][] {{1, 2, 1}, {1, 1, -2}, {1, 0, 1}}),
                new double[] {1, 0, 0},
                Method.bicgstab(),
                Criterion.STEP,
                1e-12));
    assertThat(solutions)
        .allSatisfy(
            solution -> {
              assertThat(solution.status()).isEqualTo(Status.CONVERGED);
              assertThat(solution.norms().relativeResidual()).isLessThan(1e-12);
            });
  }

  @Test
  void aSystemWithNoSolutionIsNeverCalledSolved() {
    Matrix singular = Matrix.of(new double[][] {{1, -1}, {-1, 1}});
    for (double[] b : List.of(new double[] {1, 1}, new double[] {1, 0})) {
      for (Criterion criterion : List.of(Criterion.STEP, Criterion.RESIDUAL)) {
        assertThat(solve(singular, b, Method.bicgstab(), criterion, 1e-6).status())
            .isEqualTo(Status.BREAKDOWN);
      }
    }
  }

  @Test
  void iluShiftsTheDiagonalUntilItsPivotsArePositive() {
    // Kershaw's matrix is positive definite, but its last pivot is −5. The values are NumPy's.
    double[][] kershaw = {{3, -2, 0, 2}, {-2, 3, -2, 0}, {0, -2, 3, -2}, {2, 0, -2, 3}};
    double[] v = {1, 2, 3, 4};
    double[] image = new double[4];
    List<String> warnings = new ArrayList<>();
    IncompleteLu.of(new Equations(sparse(kershaw), v), true, () -> {}, warnings::add)
        .apply(v, image);
    assertThat(warnings)
        .containsExactly("ilu met a pivot that is not positive, and so factors A + 0.256*diag(A)");
    assertThat(image)
        .containsExactly(
            new double[] {0.08134785668643, 7.699871578439, 9.154184604501, 8.046612216442},
            within(1e-11));
  }

  private static Matrix tridiagonal(int n, double below, double center, double above) {
    MatrixBuilder builder = new MatrixBuilder(n);
    for (int i = 0; i < n; i++) {
      builder.add(i, i, center);
      if (i > 0) {
        builder.add(i, i - 1, below);
        builder.add(i - 1, i, above);
      }
    }
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 12, 60})
  void iluIsExactOnATridiagonalMatrixWhateverItsStorageAndTheSignsOfItsPivots(int n) {
    for (Matrix a : List.of(tridiagonal(n, -1.2, 1.5, -0.8), tridiagonal(n, -1, 1.5, -1))) {
      for (StorageKind storage : List.of(StorageKind.SPARSE, StorageKind.DENSE)) {
        Solution solution =
            solve(
                storage.convert((Storage) a),
                Guesses.random(n, 1),
                Method.bicgstab().withIlu(),
                Criterion.RESIDUAL,
                1e-8);
        assertThat(solution.status()).isEqualTo(Status.CONVERGED);
        assertThat(solution.iterations()).isOne();
        assertThat(solution.warnings()).isEmpty();
      }
    }
  }

  @Test
  void aPivotThatIsZeroToRoundingGetsAShiftAndAWarning() {
    // The second pivot is 0.3 − 0.1·0.9/0.3, which is not quite 0 in doubles.
    Solution solution =
        solve(
            tridiagonal(30, 0.1, 0.3, 0.9000000000000002),
            Guesses.sine(30, 1),
            Method.bicgstab().withIlu(),
            Criterion.RESIDUAL,
            0.5);
    assertThat(solution.warnings())
        .containsExactly("ilu met a pivot that is zero, and so factors A + 0.001*diag(A)");
  }

  @Test
  void aSetUpThatFailsIsABreakdownWithItsCause() {
    Matrix a = sparse(new double[] {1e-300, 1e300}, new double[] {1e300, 1e-300});
    for (Method method : List.of(Method.cg().withIlu(), Method.cgLowRank(2, 1e-301))) {
      Solution solution = solve(a, new double[] {1, 1}, method, Criterion.STEP, 1e-6);
      assertThat(solution.status()).isEqualTo(Status.BREAKDOWN);
      assertThat(solution.message())
          .containsPattern("ilu finds no usable pivots|the low_rank factor");
    }
  }

  @Test
  void aSetUpHeedsTheTimeLimit() {
    // Each of these set-ups would take seconds.
    Storage full = SparseMatrix.copyOf((Storage) Matrices.example1(2000));
    Stop stop = new Stop(Criterion.STEP, 1e-6, 10, Duration.ofMillis(100));
    for (Method method : List.of(Method.cg().withIlu(), Method.cgLowRank(2000, 1))) {
      Solution solution =
          Solver.solve(LinearSystem.withSolutionOfOnes(full), method, new double[2000], stop);
      assertThat(solution.status()).isEqualTo(Status.TIMEOUT);
      assertThat(solution.iterations()).isZero();
    }
  }
}
