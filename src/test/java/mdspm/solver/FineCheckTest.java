package mdspm.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mdspm.problem.Matrices;
import mdspm.problem.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FineCheckTest {
  private static Stop fine(Criterion criterion, double tolerance) {
    return new Stop(criterion, tolerance, 100_000, null, Check.FINE);
  }

  /** Returns the measure after each step, as a test after every one would see it. */
  private static List<Double> measures(
      LinearSystem system, Method method, Criterion criterion, long steps) {
    double[] x = new double[system.b.length];
    Stepper stepper = new Stepper(system, method, x, 1, () -> {});
    NormMeter meter = new NormMeter(system);
    stepper.start();
    List<Double> measures = new ArrayList<>();
    while (stepper.position() < steps) {
      stepper.advance(stepper.position() + 1);
      measures.add(criterion == Criterion.ERROR ? meter.error(x) : meter.relativeResidual(x));
    }
    return measures;
  }

  @ParameterizedTest
  @MethodSource("mdspm.testing.Systems#everyMethod")
  void endsWithinATwentiethOfWhereTheMeasureStaysBelowTheTolerance(Method method) {
    LinearSystem system =
        LinearSystem.withSolutionOfOnes(
            Matrices.pde(7, Scheme.CENTRAL, (x, y) -> 0, (x, y) -> 0, (x, y) -> 200));
    for (Criterion criterion : List.of(Criterion.RESIDUAL, Criterion.ERROR)) {
      for (double tolerance : List.of(0.9, 0.1, 1e-3, 1e-7, 1e-12)) {
        Solution solution =
            Solver.solve(system, method, new double[49], fine(criterion, tolerance));
        List<Double> measures = measures(system, method, criterion, solution.steps());
        int last = measures.size() - 1;
        assertThat(solution.status()).isIn(Status.CONVERGED, Status.SUSPECT);
        assertThat(measures.get(last))
            .isLessThan(tolerance)
            .isEqualTo(
                criterion == Criterion.ERROR
                    ? solution.norms().error()
                    : solution.norms().relativeResidual());
        int firstOfThePassingStretch = last;
        while (firstOfThePassingStretch > 0
            && measures.get(firstOfThePassingStretch - 1) < tolerance) {
          firstOfThePassingStretch--;
        }
        assertThat((double) last + 1)
            .isLessThanOrEqualTo(1.05 * (firstOfThePassingStretch + 1) + 1);
      }
    }
  }

  @Test
  void aLocalLoadEndsInsideTheFirstIterationWhichHistoryShows() {
    int grid = 63;
    double h = 1.0 / (grid + 1);
    double[] b = new double[grid * grid];
    Arrays.setAll(
        b,
        k -> {
          int i = k % grid - 31;
          int j = k / grid - 31;
          return h * h * StrictMath.exp(-(i * i + j * j) / 4.0);
        });
    LinearSystem system =
        LinearSystem.of(
            Matrices.pde(grid, Scheme.CENTRAL, (x, y) -> 0, (x, y) -> 0, (x, y) -> 1 / (h * h)), b);
    Stop stop = fine(Criterion.RESIDUAL, 1e-6);
    Solution solution =
        Solver.solveWithHistory(system, Method.mdspm(4), new double[b.length], stop);
    // The independent implementation first passes at step 3,050; ties may move that a little.
    assertThat(solution.steps()).isBetween(3020L, 3203L);
    assertThat(solution.iterations()).isZero();
    assertThat(solution.exactIterations()).isEqualTo((double) solution.steps() / b.length);
    assertThat(solution.history())
        .extracting(Snapshot::updates)
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith(0L, 4L, 8L, 16L)
        .endsWith(4 * solution.steps());
    assertThat(solution.history()).extracting(Snapshot::cpuSeconds).isSorted();
    assertThat(Solver.solve(system, Method.mdspm(4), new double[b.length], stop).x())
        .containsExactly(solution.x());
  }

  @Test
  void aLongHistoryStillHasAtMost256Rows() {
    Solution solution =
        Solver.solveWithHistory(
            LinearSystem.withSolutionOfOnes(Matrices.pdeCase(1, 5)),
            Method.gaussSeidel(1),
            new double[25],
            fine(Criterion.ERROR, 0));
    assertThat(solution.history())
        .hasSizeBetween(200, 256)
        .extracting(Snapshot::exactIterations)
        .isSorted()
        .contains(0.04, 1.28, 64.0)
        .endsWith(100_000.0);
  }

  @Test
  void theStepCannotBeCheckedFinely() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> fine(Criterion.STEP, 1e-6))
        .withMessageContaining("use residual or error");
  }
}
