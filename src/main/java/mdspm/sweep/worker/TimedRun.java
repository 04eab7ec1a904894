package mdspm.sweep.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mdspm.job.AutoRepeats;
import mdspm.job.Job;
import mdspm.solver.Replay;
import mdspm.solver.Solution;
import mdspm.solver.Status;
import mdspm.solver.clock.CoreContention;
import mdspm.solver.clock.CpuClock;
import org.jspecify.annotations.Nullable;

/** A run that was solved once, and the timings that it has had since. */
final class TimedRun {
  /** In a shorter solve, cold caches and the looks at the clock are a large part of the time. */
  private static final double SHORT_SECONDS = 0.005;

  /**
   * A tiny solve is repeated until one timing lasts this long, well above the clock's resolution.
   */
  private static final double SHORTEST_TIMING = 5e-6;

  private static final int MOST_COPIES = CpuClock.IS_COARSE ? 10_000_000 : 1000;

  /**
   * If iterations are briefer than this, the stop tests between them disturb the processor's branch
   * prediction enough to slow the method.
   */
  private static final double BRIEF_ITERATION = 5e-5;

  private static final double REHEARSAL_SECONDS = 0.002;

  /** What the first solve took. */
  record First(double methodSeconds, double cpuSeconds, long iterations) {
    static First of(Solution solution) {
      return new First(solution.methodSeconds(), solution.cpuSeconds(), solution.iterations());
    }
  }

  private final First first;
  private final Supplier<Solution> solve;
  private final Replay replay;
  private final boolean isAuto;
  private final int mostTimings;
  private final boolean isReplayed;
  private final List<Double> timings = new ArrayList<>();
  private final List<Double> contention = new ArrayList<>();
  private double cpuSeconds;
  private double spent;

  /** Takes a count or {@link Job#AUTO_REPEATS}, and 1 for a run that is not worth more. */
  TimedRun(First first, Supplier<Solution> solve, Replay replay, int repeats) {
    this.first = first;
    this.solve = solve;
    this.replay = replay;
    isAuto = repeats == Job.AUTO_REPEATS;
    mostTimings = isAuto ? AutoRepeats.MOST : repeats;
    cpuSeconds = first.cpuSeconds();
    double seconds = first.methodSeconds();
    isReplayed =
        isAuto
            || CpuClock.IS_COARSE
            || seconds < SHORT_SECONDS
            || seconds < Math.min(BRIEF_ITERATION * first.iterations(), AutoRepeats.LONG_SECONDS);
  }

  boolean isRepeated() {
    return mostTimings > 1;
  }

  boolean wantsMore() {
    boolean isSpent =
        isAuto && timings.size() >= AutoRepeats.FEWEST && spent > AutoRepeats.BUDGET_SECONDS;
    return timings.size() < mostTimings && !isSpent;
  }

  /** Tells whether more timings would be of little use. A fixed count is always taken whole. */
  boolean isSettled() {
    return !wantsMore()
        || (isAuto
            && timings.size() >= AutoRepeats.ENOUGH
            && Timing.margin(counted(timings)) <= AutoRepeats.NARROW);
  }

  /** Of a value for each timing, keeps those from a free core, if there are enough of them. */
  private List<Double> counted(List<Double> values) {
    List<Double> free =
        IntStream.range(0, contention.size())
            .filter(k -> contention.get(k) <= CoreContention.SLIGHT)
            .mapToObj(values::get)
            .toList();
    return isAuto && free.size() >= Timing.ENOUGH_TO_RANK ? free : values;
  }

  boolean isRehearsed() {
    return first.methodSeconds() < SHORT_SECONDS;
  }

  /** Takes the steps of a tiny run without counting their time. */
  void rehearse() {
    if (isRehearsed()) {
      replay.seconds(copies(REHEARSAL_SECONDS, first.methodSeconds()));
    }
  }

  void timeOnce() {
    if (!Double.isFinite(CpuClock.TICK_SECONDS)
        || (!isRepeated() && first.methodSeconds() < CpuClock.SHORTEST_SECONDS)) {
      timings.add(Double.NaN);
      return;
    }
    double before = isRepeated() ? CoreContention.measure() : 0;
    double seconds = first.methodSeconds();
    if (!isAuto && !timings.isEmpty()) {
      seconds = FreshMemory.avoiding(this::solveAgain, 1);
    }
    timings.add(isReplayed ? timeReplay() : seconds);
    if (isRepeated()) {
      contention.add((before + CoreContention.measure()) / 2);
    }
  }

  private double solveAgain() {
    Solution again = solve.get();
    if (again.status() == Status.TIMEOUT) {
      return replay.seconds(1);
    }
    cpuSeconds = Math.min(cpuSeconds, again.cpuSeconds());
    return again.methodSeconds();
  }

  private double timeReplay() {
    double span =
        Math.max(
            CpuClock.SHORTEST_SECONDS,
            isRepeated() ? AutoRepeats.SHORTEST_TIMING : SHORTEST_TIMING);
    double expected = timings.isEmpty() ? first.methodSeconds() : timings.get(timings.size() - 1);
    while (true) {
      int copies = copies(span, expected);
      double seconds = FreshMemory.avoiding(() -> replay.seconds(copies), copies);
      spent += copies * seconds;
      // A first solve is often slower than its replays, which then span too few ticks.
      if (copies * seconds >= CpuClock.SHORTEST_SECONDS / 2 || copies == MOST_COPIES) {
        return seconds;
      }
      expected = Math.max(seconds, CpuClock.TICK_SECONDS / copies);
    }
  }

  private static int copies(double span, double secondsEach) {
    return (int) Math.min(MOST_COPIES, Math.ceil(span / Math.max(1e-7, secondsEach)));
  }

  Timing result(@Nullable String group, double probeSeconds) {
    double method = Timing.median(counted(timings));
    boolean isCpuKnown = !Double.isNaN(method) && cpuSeconds >= CpuClock.SHORTEST_SECONDS;
    return new Timing(
        isCpuKnown ? cpuSeconds : Double.NaN,
        method,
        Double.isNaN(method) ? 0 : timings.size(),
        Timing.margin(counted(timings)) + Timing.contentionMargin(counted(contention)),
        group,
        probeSeconds);
  }
}
