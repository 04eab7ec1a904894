package mdspm.sweep.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import mdspm.job.AutoRepeats;
import mdspm.job.Job;
import mdspm.solver.Replay;
import mdspm.solver.Solution;
import mdspm.solver.Status;
import org.jspecify.annotations.Nullable;

/** A run that was solved once, and the timings that it has had since. */
final class TimedRun {
  /** In a shorter solve, cold caches and the looks at the clock are a large part of the time. */
  private static final double SHORT_SECONDS = 0.005;

  /**
   * A tiny solve is repeated until one timing lasts this long, well above the clock's resolution.
   */
  private static final double SHORTEST_TIMING = 5e-6;

  private static final int MOST_COPIES = 1000;

  /**
   * If iterations are briefer than this, the stop tests between them disturb the processor's branch
   * prediction enough to slow the method.
   */
  private static final double BRIEF_ITERATION = 5e-5;

  private static final double REHEARSAL_SECONDS = 0.002;

  private final Supplier<Solution> solve;
  private final Replay replay;
  private final int repeats;
  private final double firstSeconds;
  private final boolean isShort;
  private final int mostTimings;
  private final List<Double> timings = new ArrayList<>();
  private double cpuSeconds;
  private double spent;

  TimedRun(Solution first, Supplier<Solution> solve, Replay replay, int repeats) {
    this.solve = solve;
    this.replay = replay;
    this.repeats = repeats;
    firstSeconds = first.methodSeconds();
    cpuSeconds = first.cpuSeconds();
    isShort =
        firstSeconds < SHORT_SECONDS
            || (firstSeconds < BRIEF_ITERATION * first.iterations()
                && firstSeconds < AutoRepeats.LONG_SECONDS);
    if (repeats != Job.AUTO_REPEATS) {
      mostTimings = first.status() == Status.TIMEOUT ? 1 : repeats;
    } else {
      boolean isSolved = first.status() == Status.CONVERGED && !first.isSuspect();
      mostTimings = isSolved && firstSeconds <= AutoRepeats.LONG_SECONDS ? AutoRepeats.MOST : 1;
    }
  }

  boolean isRepeated() {
    return mostTimings > 1;
  }

  boolean wantsMore() {
    boolean isSpent =
        repeats == Job.AUTO_REPEATS
            && timings.size() >= AutoRepeats.FEWEST
            && spent > AutoRepeats.BUDGET_SECONDS;
    return timings.size() < mostTimings && !isSpent;
  }

  /** Tells whether more timings would be of little use. A fixed count is always taken whole. */
  boolean isSettled() {
    return !wantsMore()
        || (repeats == Job.AUTO_REPEATS
            && timings.size() >= AutoRepeats.ENOUGH
            && Timing.margin(timings) <= AutoRepeats.NARROW);
  }

  boolean isRehearsed() {
    return firstSeconds < SHORT_SECONDS;
  }

  /** Takes the steps of a tiny run without counting their time. */
  void rehearse() {
    if (isRehearsed()) {
      replay.seconds((int) Math.min(MOST_COPIES, Math.ceil(REHEARSAL_SECONDS / firstSeconds)));
    }
  }

  void timeOnce() {
    double seconds = firstSeconds;
    if (repeats != Job.AUTO_REPEATS && !timings.isEmpty()) {
      Solution again = solve.get();
      if (again.status() == Status.TIMEOUT) {
        seconds = replay.seconds(1);
      } else {
        cpuSeconds = Math.min(cpuSeconds, again.cpuSeconds());
        seconds = again.methodSeconds();
      }
    }
    if (isShort || (repeats == Job.AUTO_REPEATS && isRepeated())) {
      double span = isRepeated() ? AutoRepeats.SHORTEST_TIMING : SHORTEST_TIMING;
      double last = timings.isEmpty() ? firstSeconds : timings.get(timings.size() - 1);
      seconds = replay.seconds((int) Math.min(MOST_COPIES, Math.ceil(span / last)));
    }
    spent += seconds;
    timings.add(seconds);
  }

  Timing result(@Nullable String group, double probeSeconds) {
    return new Timing(
        cpuSeconds,
        Timing.median(timings),
        timings.size(),
        Timing.margin(timings),
        group,
        probeSeconds);
  }
}
