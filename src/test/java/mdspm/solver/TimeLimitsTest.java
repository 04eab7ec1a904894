package mdspm.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import mdspm.matrix.Matrix;
import mdspm.plugin.Estimate;
import mdspm.plugin.MatrixFacts;
import mdspm.plugin.MethodType;
import mdspm.plugin.Parameters;
import mdspm.plugin.Steps;
import mdspm.plugin.Workspace;
import mdspm.problem.Matrices;
import org.junit.jupiter.api.Test;

class TimeLimitsTest {
  private static final Duration LIMIT = Duration.ofMillis(300);

  /**
   * Solves one row of a diagonal matrix in each step, and is then off the processor for longer than
   * the limit.
   */
  private static final class Descheduled implements MethodType {
    @Override
    public String name() {
      return "descheduled";
    }

    @Override
    public Estimate estimate(Parameters parameters, MatrixFacts matrix) {
      return new Estimate(1, 1, 0);
    }

    @Override
    public Steps start(Parameters parameters, Workspace work) {
      return (from, to) -> {
        work.add(from, work.residual(from) / work.diagonal(from));
        for (long began = System.nanoTime(); System.nanoTime() - began <= LIMIT.toNanos(); ) {
          LockSupport.parkNanos(LIMIT.toNanos() / 4);
        }
        return to;
      };
    }
  }

  private static Solution solve(double[] b, Duration timeout, Duration cpuLimit) {
    return Solver.solve(
        LinearSystem.of(Matrix.of(new double[][] {{2, 0}, {0, 2}}), b),
        Method.of(new Descheduled(), new Parameters(Map.of())),
        new double[2],
        new Stop(Criterion.RESIDUAL, 1e-6, 10, timeout, Check.ITERATION, cpuLimit));
  }

  @Test
  void timeOffTheProcessorCountsAgainstTheTimeoutAlone() {
    assertThat(solve(new double[] {1, 1}, LIMIT, null).status()).isEqualTo(Status.TIMEOUT);
    assertThat(solve(new double[] {1, 1}, null, LIMIT).status()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void aRunThatMeetsTheToleranceAtItsLimitHasConverged() {
    Solution solution = solve(new double[] {1, 0}, LIMIT, null);
    assertThat(solution.status()).isEqualTo(Status.CONVERGED);
    assertThat(solution.exactIterations()).isEqualTo(0.5);
  }

  @Test
  void theCpuLimitEndsAnEndlessSolve() {
    Stop stop =
        new Stop(Criterion.STEP, 0, Long.MAX_VALUE, null, Check.ITERATION, Duration.ofMillis(20));
    LinearSystem system = LinearSystem.withSolutionOfOnes(Matrices.pdeCase(1, 10));
    assertThat(Solver.solve(system, Method.gaussSeidel(1), new double[100], stop).status())
        .isEqualTo(Status.TIMEOUT);
  }
}
