package mdspm.solver.tuning;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import mdspm.solver.Watcher;
import org.jspecify.annotations.Nullable;

/**
 * Records how a trial converges, and calls it off when it has used its budget or has fallen too far
 * behind the leader.
 */
final class TrialWatcher implements Watcher {
  /**
   * How the leading trial converged, which later trials are measured against.
   *
   * @param updates how many the leader took in all; {@code steps} likewise
   */
  record Pace(TrialWatcher progress, long updates, long steps) {
    /** Tells whether the leader got below this measure with {@code spent / lag} updates. */
    boolean isAheadOf(long spent, double measure, double lag) {
      Map.Entry<Long, Double> earlier = progress.curve.floorEntry((long) ((double) spent / lag));
      return earlier != null && !(measure <= earlier.getValue());
    }
  }

  /**
   * The curve keeps a point only where the updates have grown by this factor, so it stays short.
   */
  private static final double POINT_SPACING = 1.01;

  /** Early convergence says little, so a trial always gets the leader's updates divided by this. */
  private static final int GRACE_DIVISOR = 10;

  private final long budget;
  private final @Nullable Pace pace;
  private final double lag;

  /** The criterion's measure, by the updates so far. */
  private final NavigableMap<Long, Double> curve = new TreeMap<>();

  boolean isCalledOff;

  TrialWatcher(long budget, @Nullable Pace pace, double lag) {
    this.budget = budget;
    this.pace = pace;
    this.lag = lag;
  }

  @Override
  public boolean goesOn(long updates, double measure) {
    if (curve.size() > 1 && curve.lastKey() < POINT_SPACING * curve.lowerKey(curve.lastKey())) {
      curve.pollLastEntry();
    }
    curve.put(updates, measure);
    isCalledOff =
        updates >= budget
            || (pace != null
                && updates >= pace.updates / GRACE_DIVISOR
                && pace.isAheadOf(updates, measure, lag));
    return !isCalledOff;
  }

  /**
   * Estimates the updates that the trial would need to reach a tolerance, from its rate of
   * convergence over its second half. Ranking trials by their last measure instead would favour a
   * tiny omega, which reduces it quickly at first and then hardly at all.
   */
  double outlook(double tolerance) {
    Map.Entry<Long, Double> last = curve.lastEntry();
    Map.Entry<Long, Double> half = last == null ? null : curve.floorEntry(last.getKey() / 2);
    if (last == null || half == null || !(last.getValue() < half.getValue())) {
      return Double.POSITIVE_INFINITY;
    }
    double rate =
        StrictMath.log(half.getValue() / last.getValue())
            / (double) (last.getKey() - half.getKey());
    return (double) last.getKey() + StrictMath.log(last.getValue() / tolerance) / rate;
  }

  /**
   * Asks for a test at the step where the leader passed. A trial that fails there has lost, which
   * saves the second pass of a fine check.
   */
  @Override
  public long extraTest() {
    return pace == null ? 0 : pace.steps;
  }
}
