package mdspm.analysis.verdicts;

import org.jspecify.annotations.Nullable;

/** What a verdict looks at in a row of {@code runs}. */
public record JudgedRun(
    String guessId, String contender, Setting setting, Ending ending, Spent spent, Clock clock) {

  public record Setting(
      String setting,
      @Nullable Integer m,
      @Nullable Integer ijGap,
      @Nullable Double omega,
      @Nullable String methodParameters) {}

  public record Ending(
      String status,
      boolean suspect,
      boolean guessPasses,
      String criterion,
      String stopCheck,
      @Nullable Double errorInf,
      @Nullable Double relativeResidual) {}

  public record Spent(
      @Nullable Double exactIterations,
      @Nullable Long updates,
      @Nullable Double seconds,
      @Nullable Double timingMargin,
      @Nullable String timedBy,
      @Nullable Double searchSeconds,
      boolean searchCutShort) {}

  /** Runs with equal clocks were timed in turn, or else each only once, on one CPU model. */
  public record Clock(
      @Nullable String cpuModel, @Nullable String timingGroup, @Nullable Double probeSeconds) {}

  String name() {
    return setting.setting();
  }

  boolean isSolved() {
    return ending.status().equals("converged") && !ending.suspect();
  }

  /** Tells whether no amount of further work would have solved it. */
  boolean hasFailed() {
    return ending.status().equals("diverged") || ending.status().equals("breakdown");
  }

  /** Returns 0 where that is not known. */
  double spent(Measure measure) {
    Number amount =
        switch (measure) {
          case ITERATIONS -> spent.exactIterations();
          case UPDATES -> spent.updates();
          case TIME -> spent.seconds();
        };
    return amount == null || ending.status().equals("error") ? 0 : amount.doubleValue();
  }
}
