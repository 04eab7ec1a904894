package mdspm.sweep.timing;

import java.util.List;
import mdspm.solver.Solution;
import mdspm.solver.clock.CpuClock;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * What the timings of one run say.
 *
 * @param cpuSeconds the fastest whole solve, with its stop test
 * @param methodSeconds the median for the method alone
 * @param margin how far that may be off, as a logarithm; NaN after one timing
 * @param group names the runs that were timed in turn with this one
 * @param probeSeconds what a fixed piece of work took meanwhile
 */
public record Timing(
    double cpuSeconds,
    double methodSeconds,
    int count,
    double margin,
    @Nullable String group,
    double probeSeconds) {
  /**
   * From this many timings on, two order statistics bound the median whatever their distribution.
   */
  static final int ENOUGH_TO_RANK = 6;

  /** The standard error of a median over that of a mean. */
  private static final double MEDIAN_ERROR = Math.sqrt(Math.PI / 2);

  /**
   * A shared core may slow either of two compared runs more than the other. So this share of the
   * slowdown is added to the margin of each.
   */
  private static final double CONTENTION_SHARE = 0.3;

  /** Returns the time of a run's first solve, unless that was too short for the clock. */
  public static Timing first(Solution solution) {
    return solution.methodSeconds() < CpuClock.SHORTEST_SECONDS
        ? new Timing(Double.NaN, Double.NaN, 0, Double.NaN, null, Double.NaN)
        : new Timing(
            solution.cpuSeconds(), solution.methodSeconds(), 1, Double.NaN, null, Double.NaN);
  }

  /** Takes the logarithms by which others slowed the core down during a run's timings. */
  public static double contentionMargin(List<Double> contention) {
    return contention.isEmpty() ? 0 : CONTENTION_SHARE * median(contention);
  }

  public static double median(List<Double> values) {
    double[] sorted = values.stream().mapToDouble(value -> value).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  public static double margin(List<Double> seconds) {
    int count = seconds.size();
    if (count < 2) {
      return Double.NaN;
    }
    double[] logs = seconds.stream().mapToDouble(Math::log).sorted().toArray();
    if (count < ENOUGH_TO_RANK) {
      double student = new TDistribution(null, count - 1).inverseCumulativeProbability(0.975);
      return student * MEDIAN_ERROR * Math.sqrt(StatUtils.variance(logs) / count);
    }
    int rank = (int) ((count + 1) / 2.0 - 0.98 * Math.sqrt(count));
    double middle = Math.log(median(seconds));
    return Math.max(middle - logs[rank - 1], logs[count - rank] - middle);
  }
}
