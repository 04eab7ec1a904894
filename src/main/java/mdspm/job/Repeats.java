package mdspm.job;

import java.io.Serializable;
import mdspm.model.Run;
import mdspm.solver.Status;

/**
 * How often a run is timed. Between the two counts, the timings end once they agree or have used up
 * the budget.
 */
public record Repeats(int fewest, int most, double budgetSeconds) implements Serializable {
  public static final Repeats ONCE = exactly(1);
  public static final Repeats AUTO = new Repeats(3, 25, 1);

  /** For a run that is far behind its contender's best, or whose time is only a bound. */
  public static final Repeats FEW = new Repeats(3, 25, 0.1);

  /** Under {@code auto}, a sweep keeps the first time of a run whose method takes longer. */
  public static final double LONG_SECONDS = 2;

  /** With fewer timings, a narrow spread may be luck. */
  public static final int ENOUGH = 9;

  /** The margin, as a logarithm, that is narrow enough. */
  public static final double NARROW = 0.03;

  /** Shorter solves are timed several in a row. */
  public static final double SHORTEST_TIMING = 2e-4;

  static Repeats exactly(int count) {
    return new Repeats(count, count, 0);
  }

  public boolean isAuto() {
    return fewest < most;
  }

  public boolean isRepeated() {
    return most > 1;
  }

  /** Tells whether a sweep hands a run on to its timing stage, given the run's first time. */
  public boolean followFirstTime(Status status, double methodSeconds) {
    return isRepeated()
        && switch (status) {
          // What a run had spent when a clock ended it is a better bound than any replay.
          case TIMEOUT -> methodSeconds <= Run.COUNTING_SECONDS;
          case CONVERGED, SUSPECT, MAX_ITERATIONS -> !isAuto() || methodSeconds <= LONG_SECONDS;
          case DIVERGED, BREAKDOWN, SKIPPED, ERROR -> false;
        };
  }

  /** Estimates a run's share of the timing stage, from the time of its method and of a solve. */
  public double expectedSeconds(double methodSeconds, double solveSeconds) {
    if (!isAuto()) {
      return most * solveSeconds;
    }
    double usual = (ENOUGH + most) / 2.0 * Math.max(methodSeconds, SHORTEST_TIMING);
    return solveSeconds + Math.max(fewest * methodSeconds, Math.min(budgetSeconds, usual));
  }
}
