package mdspm.solver;

import java.io.Serializable;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * When a solve ends. The iteration that passes the test is counted.
 *
 * @param tolerance the criterion passes strictly below this, so 0 runs to the limit
 * @param timeout wall-clock time, checked inside an iteration too; null for none
 * @param cpuLimit like the timeout, in the thread's CPU time, so a busy machine cuts nothing off
 */
public record Stop(
    Criterion criterion,
    double tolerance,
    long maxIterations,
    @Nullable Duration timeout,
    Check check,
    @Nullable Duration cpuLimit)
    implements Serializable {

  /** The paper's rule, a step below 1e-6, with at most 100,000 iterations. */
  public static final Stop DEFAULT = new Stop(Criterion.STEP, 1e-6, 100_000, null);

  /**
   * Refuses a negative or infinite tolerance, limits that are not positive, and a fine check of the
   * step.
   */
  public Stop {
    if (!(tolerance >= 0) || Double.isInfinite(tolerance)) {
      throw new IllegalArgumentException(
          "tolerance must be finite and at least 0, not " + tolerance);
    }
    if (maxIterations < 1) {
      throw new IllegalArgumentException("maxIterations must be at least 1, not " + maxIterations);
    }
    if (timeout != null && (timeout.isNegative() || timeout.isZero())) {
      throw new IllegalArgumentException("timeout must be positive, not " + timeout);
    }
    if (cpuLimit != null && (cpuLimit.isNegative() || cpuLimit.isZero())) {
      throw new IllegalArgumentException("cpuLimit must be positive, not " + cpuLimit);
    }
    if (check == Check.FINE && criterion == Criterion.STEP) {
      throw new IllegalArgumentException(
          "the criterion step is defined by whole iterations; with the check fine, use residual or error");
    }
  }

  /** A rule with no limit on CPU time. */
  public Stop(
      Criterion criterion,
      double tolerance,
      long maxIterations,
      @Nullable Duration timeout,
      Check check) {
    this(criterion, tolerance, maxIterations, timeout, check, null);
  }

  /** A rule that is tested after each whole iteration. */
  public Stop(
      Criterion criterion, double tolerance, long maxIterations, @Nullable Duration timeout) {
    this(criterion, tolerance, maxIterations, timeout, Check.ITERATION);
  }
}
