package mdspm.solver.tuning;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import mdspm.solver.Watcher;
import org.jspecify.annotations.Nullable;

/** Notes how a trial converges, and calls it off once it has no chance. */
final class Progress implements Watcher {
  /**
   * What a trial has to keep up with.
   *
   * @param updates and {@code steps}: where the leader ended
   */
  record Pace(Progress progress, long updates, long steps) {
    /** Tells whether the leader was further on after a share of these updates. */
    boolean isAheadOf(long spent, double measure, double lag) {
      Map.Entry<Long, Double> earlier = progress.curve.floorEntry((long) ((double) spent / lag));
      return earlier != null && !(measure <= earlier.getValue());
    }
  }

  private final long budget;
  private final @Nullable Pace pace;
  private final double lag;

  /** The criterion's measure, by the updates so far. */
  private final NavigableMap<Long, Double> curve = new TreeMap<>();

  boolean isCalledOff;

  Progress(long budget, @Nullable Pace pace, double lag) {
    this.budget = budget;
    this.pace = pace;
    this.lag = lag;
  }

  @Override
  public boolean goesOn(long updates, double measure) {
    // A long solve keeps a point for each hundredth of its way.
    if (curve.size() > 1 && curve.lastKey() < 1.01 * curve.lowerKey(curve.lastKey())) {
      curve.pollLastEntry();
    }
    curve.put(updates, measure);
    // The first tenth says too little.
    isCalledOff =
        updates >= budget
            || (pace != null
                && updates >= pace.updates / 10
                && pace.isAheadOf(updates, measure, lag));
    return !isCalledOff;
  }

  /**
   * Returns the updates that reach a tolerance at the rate of the second half. The measure alone
   * would flatter a tiny omega, which gains much at first and then nothing.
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

  /** A trial that fails where the leader passed needs no second pass. */
  @Override
  public long extraTest() {
    return pace == null ? 0 : pace.steps;
  }
}
