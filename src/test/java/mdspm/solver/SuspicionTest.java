package mdspm.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import mdspm.matrix.Matrix;
import mdspm.matrix.MatrixBuilder;
import mdspm.matrix.Vectors;
import mdspm.problem.Guesses;
import mdspm.problem.Matrices;
import mdspm.problem.Scheme;
import mdspm.testing.Systems;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuspicionTest {
  private static double power(Random random) {
    return Math.pow(10, 24 * random.nextDouble() - 12);
  }

  /** The solver is given b alone. Where b = 0, the guess sets the scale. */
  @Property(seed = "9", tries = 3000)
  void aLargeErrorIsNeverSolvedAndASmallOneNeverSuspect(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 4 + random.nextInt(20);
    double[][] rows =
        Systems.entries(Systems.dominant(random, n, random.nextDouble(), random.nextBoolean()));
    double unit = power(random);
    int kind = random.nextInt(4);
    for (int i = 0; i < n; i++) {
      double factor = kind == 0 ? power(random) : unit;
      for (int j = 0; j < n; j++) {
        rows[i][j] *= factor;
      }
      if (kind == 1 && random.nextInt(4) == 0) {
        rows[i][i] *= 1e30;
      }
    }
    Matrix a = Matrix.of(rows);
    double size = random.nextInt(8) == 0 ? 0 : power(random);
    double[] exact =
        Arrays.stream(Systems.gaussian(random, n)).map(entry -> size * entry).toArray();
    double[] b = new double[n];
    a.multiply(exact, b);
    double reach = random.nextInt(3) == 0 ? 0 : power(random);
    double[] guess =
        Arrays.stream(Systems.gaussian(random, n)).map(entry -> reach * entry).toArray();
    List<Method> methods = Systems.everyMethod();
    Stop stop =
        new Stop(
            random.nextBoolean() ? Criterion.STEP : Criterion.RESIDUAL,
            Math.pow(10, -1 - random.nextInt(10)),
            2000,
            null);

    Solution solution =
        Solver.solve(
            LinearSystem.of(a, b), methods.get(random.nextInt(methods.size())), guess, stop);

    double error = Vectors.maxDistance(solution.x(), exact);
    double scale = Vectors.maxNorm(size == 0 ? guess : exact);
    double allowed =
        stop.criterion() == Criterion.RESIDUAL ? Math.max(0.05, 1e4 * stop.tolerance()) : 0.05;
    if (error > 5 * allowed * scale && allowed < 0.2) {
      assertThat(solution.status() != Status.CONVERGED).as("error %s of %s", error, scale).isTrue();
    } else if (error < 1e-4 * scale) {
      assertThat(solution.isSuspect()).as(solution.message()).isFalse();
    }
  }

  private static Matrix rod(int n, double stiffness, double ends) {
    MatrixBuilder rod = new MatrixBuilder(n);
    for (int i = 0; i < n; i++) {
      rod.add(i, i, i == 0 || i == n - 1 ? ends : 2 * stiffness);
      if (i > 0) {
        rod.add(i, i - 1, -stiffness);
        rod.add(i - 1, i, -stiffness);
      }
    }
    return rod.build();
  }

  @Test
  void aSolutionInSmallUnitsFoolsTheStepAndNotTheResidual() {
    LinearSystem steel = LinearSystem.of(rod(12, 2e11, 4e11), Guesses.constant(12, 100));
    assertThat(Solver.solve(steel, Method.mdspm(4), Guesses.ramp(12), Stop.DEFAULT).message())
        .contains("use the criterion residual");
    assertThat(
            Solver.solve(
                    steel,
                    Method.mdspm(4),
                    Guesses.ramp(12),
                    new Stop(Criterion.RESIDUAL, 1e-6, 10_000, null))
                .message())
        .isEmpty();
  }

  @Test
  void penaltyRowsFoolTheResidualAndNotTheStep() {
    double[] b = new double[20];
    b[0] = 1e30;
    b[19] = 2e30;
    LinearSystem penalty = LinearSystem.of(rod(20, 1, 1e30), b);
    for (Method method : List.of(Method.mdspm(4), Method.cg())) {
      assertThat(
              Solver.solve(
                      penalty,
                      method,
                      Guesses.ramp(20),
                      new Stop(Criterion.RESIDUAL, 1e-10, 10_000, null))
                  .message())
          .contains("the error is estimated at", "use gauss_seidel with the criterion step");
    }
    assertThat(Solver.solve(penalty, Method.cg(), Guesses.ramp(20), Stop.DEFAULT).message())
        .contains("the error is estimated at", "use gauss_seidel with the criterion step");
    Solution sound = Solver.solve(penalty, Method.gaussSeidel(1), Guesses.ramp(20), Stop.DEFAULT);
    assertThat(sound.isSuspect()).isFalse();
    assertThat(sound.x()[10]).isCloseTo(1 + 10 / 19.0, within(1e-3));
  }

  @Test
  void aSmoothErrorIsFoundThoughItsResidualIsSmallBesideX() {
    Matrix poisson = Matrices.pde(60, Scheme.CENTRAL, (x, y) -> 0, (x, y) -> 0, (x, y) -> 0);
    LinearSystem system =
        LinearSystem.of(
            poisson,
            Matrices.load(
                60, (x, y) -> Math.exp(-100 * (Math.pow(x - 0.5, 2) + Math.pow(y - 0.5, 2)))));
    double[] exact =
        Solver.solve(
                system,
                Method.cg(),
                new double[3600],
                new Stop(Criterion.RESIDUAL, 1e-12, 1000, null))
            .x();
    List<Boolean> verdicts = new ArrayList<>();
    for (double tolerance : List.of(1e-5, 3e-6, 1e-7)) {
      Solution solution =
          Solver.solve(
              system,
              Method.gaussSeidel(1),
              new double[3600],
              new Stop(Criterion.STEP, tolerance, 10_000, null));
      assertThat(solution.isSuspect())
          .isEqualTo(
              Vectors.maxDistance(solution.x(), exact) > 0.05 * Vectors.maxNorm(solution.x()));
      verdicts.add(solution.isSuspect());
    }
    assertThat(verdicts).containsExactly(true, true, false);
  }

  /** A smooth error on a fine grid leaves a tiny residual, and hardly moves in an iteration. */
  @Property(seed = "10", tries = 12)
  void aSmoothErrorOnALargeGridIsNeverSolvedAndASmallOneNeverSuspect(@ForAll long seed) {
    Random random = new Random(seed);
    int grid = 100 + random.nextInt(200);
    int n = grid * grid;
    double drift = random.nextBoolean() ? 0 : 10 * random.nextDouble();
    Matrix a = Matrices.pde(grid, Scheme.CENTRAL, (x, y) -> drift, (x, y) -> 0, (x, y) -> 0);
    double width = random.nextBoolean() ? 0.1 : 1.0 / grid;
    double[] exact =
        unitPeak(Matrices.load(grid, (x, y) -> Math.exp(-Math.hypot(x - 0.5, y - 0.5) / width)));
    double[] b = new double[n];
    a.multiply(exact, b);
    int mode = 1 + random.nextInt(2);
    double[] wave =
        unitPeak(
            Matrices.load(grid, (x, y) -> Math.sin(mode * Math.PI * x) * Math.sin(Math.PI * y)));
    for (double error : List.of(0.1 + 0.1 * random.nextDouble(), 0.01 * random.nextDouble())) {
      double[] guess = new double[n];
      Arrays.setAll(guess, i -> exact[i] - error * wave[i]);
      Solution solution =
          Solver.solve(
              LinearSystem.of(a, b),
              Method.gaussSeidel(1),
              guess,
              new Stop(Criterion.STEP, 1e-3, 1, null));
      assertThat(solution.status())
          .as("an error of %s on grid %s", error, grid)
          .isEqualTo(error > 0.05 ? Status.SUSPECT : Status.CONVERGED);
    }
  }

  private static double[] unitPeak(double[] vector) {
    double peak = Vectors.maxNorm(vector);
    return Arrays.stream(vector).map(entry -> entry / peak).toArray();
  }

  @Test
  void theEstimateEndsWhenItsTimeIsUp() {
    LinearSystem system = LinearSystem.of(rod(500, 1, 2), Guesses.constant(500, 1));
    int[] steps = {0};
    ErrorEstimate estimate =
        ErrorEstimate.of(system.equations, Guesses.constant(500, 1), () -> steps[0]++ == 3);
    assertThat(estimate.isCutShort()).isTrue();
    assertThat(steps[0]).isEqualTo(4);

    Stop instant = new Stop(Criterion.STEP, 1, 1, Duration.ofNanos(1));
    Suspicion suspicion = new Suspicion(system, instant, new Deadline(instant));
    double[] exact = Solver.solve(system, Method.cg(), new double[500], Stop.DEFAULT).x();
    exact[7] += 1e-6;
    assertThat(suspicion.sign(exact, exact)).isEmpty();
    assertThat(suspicion.warning().isPresent()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "1e-6, 0.02, SUSPECT",
    "1e-5, 0.08, CONVERGED",
    "1e-5, 0.12, SUSPECT",
    "1e-3, 5, CONVERGED"
  })
  void aLooseResidualAllowsTenThousandTimesItsToleranceOfError(
      double tolerance, double error, Status status) {
    // The second row is too small to show in the residual, and the solve ends before it is reached.
    Matrix a = Matrix.of(new double[][] {{1, 0}, {0, 1e-12}});
    Stop stop = new Stop(Criterion.RESIDUAL, tolerance, 10, null, Check.FINE);
    double[] guess = {0, 1 + error};

    assertThat(
            Solver.solve(LinearSystem.withSolutionOfOnes(a), Method.gaussSeidel(1), guess, stop)
                .status())
        .isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "STEP, 1e-3, false",
    "STEP, 6e-3, true",
    "RESIDUAL, 1e-3, false",
    "RESIDUAL, 6e-3, true"
  })
  void aGuessPassesOnlyIfItWouldUnderEveryMethod(
      Criterion criterion, double tolerance, boolean passes) {
    LinearSystem known = LinearSystem.withSolutionOfOnes(rod(30, 1, 2));
    Stop stop = new Stop(criterion, tolerance, 10, null);

    assertThat(List.of(known, LinearSystem.of(known.matrix(), known.rightHandSide())))
        .allMatch(
            system -> Solver.passesAtOnce(system, Guesses.constant(30, 0.995), stop) == passes);
  }

  @Test
  void aBadGuessExcusesNothing() {
    Solution solution =
        Solver.solve(
            LinearSystem.withSolutionOfOnes(rod(30, 1, 2)),
            Method.gaussSeidel(1),
            Guesses.constant(30, 1e9),
            new Stop(Criterion.STEP, 0.1, 10_000, null));
    assertThat(solution.norms().error()).isGreaterThan(1);
    assertThat(solution.isSuspect()).isTrue();
  }

  @Test
  void aBlockOverAWholeSingularComponentGetsAdvice() {
    Matrix a =
        Matrix.of(new double[][] {{1, -1, 0, 0}, {-1, 1, 0, 0}, {0, 0, 2, -1}, {0, 0, -1, 2}});
    assertThat(
            Solver.solve(
                    LinearSystem.of(a, new double[] {5, -5, 1, 1}),
                    Method.mdspm(2),
                    new double[4],
                    Stop.DEFAULT)
                .message())
        .contains("singular", "smaller m");
  }
}
