package mdspm.sweep.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mdspm.job.Repeats;
import mdspm.solver.Replay;
import mdspm.solver.Solution;
import mdspm.solver.clock.CoreContention;
import mdspm.solver.clock.CpuClock;
import org.jspecify.annotations.Nullable;

/** A run that was solved once, and the timings that it has had since. */
public final class TimedRun {
  /** In a shorter solve, cold caches and the looks at the clock are a large part of the time. */
  private static final double SHORT_SECONDS = 0.005;

  private static final int MOST_COPIES = CpuClock.IS_COARSE ? 10_000_000 : 10_000;

  /**
   * If iterations are briefer than this, the stop tests between them disturb the processor's branch
   * prediction enough to slow the method.
   */
  private static final double BRIEF_ITERATION = 5e-5;

  /** What one solve took. */
  public record Spent(double methodSeconds, double cpuSeconds, long iterations) {
    public static Spent of(Solution solution) {
      return new Spent(solution.methodSeconds(), solution.cpuSeconds(), solution.iterations());
    }

    public static Spent of(Replay replay) {
      double seconds = replay.seconds(1);
      return new Spent(seconds, seconds, 0);
    }
  }

  private final Spent first;
  private final Supplier<Spent> solve;
  private final Replay replay;
  private final Repeats repeats;
  private final boolean isReplayed;
  private final List<Double> timings = new ArrayList<>();
  private final List<Double> contention = new ArrayList<>();
  private double cpuSeconds;
  private double replayedSeconds;

  /** Solves the run once, which shows how it is best timed. */
  public TimedRun(Supplier<Spent> solve, Replay replay, Repeats repeats) {
    this.solve = solve;
    this.replay = replay;
    this.repeats = repeats;
    first = solve.get();
    cpuSeconds = first.cpuSeconds();
    double seconds = first.methodSeconds();
    boolean isBrief =
        seconds < SHORT_SECONDS
            || seconds < Math.min(BRIEF_ITERATION * first.iterations(), Repeats.LONG_SECONDS);
    isReplayed = repeats.isAuto() || CpuClock.IS_COARSE || isBrief;
  }

  public boolean isRepeated() {
    return repeats.isRepeated();
  }

  public boolean wantsMore() {
    boolean isSpent =
        timings.size() >= repeats.fewest() && replayedSeconds > repeats.budgetSeconds();
    return timings.size() < repeats.most() && !isSpent;
  }

  /** Tells whether more timings would be of little use. A fixed count is always taken whole. */
  public boolean isSettled() {
    return !wantsMore()
        || (repeats.isAuto()
            && timings.size() >= Repeats.ENOUGH
            && Timing.margin(counted(timings)) <= Repeats.NARROW);
  }

  /** Of a value for each timing, keeps those from a free core, if there are enough of them. */
  private List<Double> counted(List<Double> values) {
    List<Double> free =
        IntStream.range(0, contention.size())
            .filter(k -> contention.get(k) <= CoreContention.SLIGHT)
            .mapToObj(values::get)
            .toList();
    return repeats.isAuto() && free.size() >= Timing.ENOUGH_TO_RANK ? free : values;
  }

  public boolean isRehearsed() {
    return first.methodSeconds() < SHORT_SECONDS;
  }

  /** Takes the steps of a tiny run for about so long, without counting their time. */
  public void rehearse(double seconds) {
    if (isRehearsed()) {
      replay.seconds(copies(seconds, replay.seconds(1)));
    }
  }

  public void timeOnce() {
    if (!Double.isFinite(CpuClock.TICK_SECONDS)) {
      timings.add(Double.NaN);
      return;
    }
    double before = CoreContention.measure();
    double seconds = first.methodSeconds();
    if (!repeats.isAuto() && !timings.isEmpty()) {
      seconds = FreshMemory.avoiding(this::solveAgain, 1);
    }
    timings.add(isReplayed ? timeReplay() : seconds);
    contention.add((before + CoreContention.measure()) / 2);
  }

  private double solveAgain() {
    Spent again = solve.get();
    cpuSeconds = Math.min(cpuSeconds, again.cpuSeconds());
    return again.methodSeconds();
  }

  private double timeReplay() {
    double span = Math.max(CpuClock.SHORTEST_SECONDS, Repeats.SHORTEST_TIMING);
    double expected = timings.isEmpty() ? first.methodSeconds() : timings.get(timings.size() - 1);
    while (true) {
      int copies = copies(span, expected);
      double seconds = FreshMemory.avoiding(() -> replay.seconds(copies), copies);
      replayedSeconds += copies * seconds;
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

  public Timing result(@Nullable String group, double probeSeconds) {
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
