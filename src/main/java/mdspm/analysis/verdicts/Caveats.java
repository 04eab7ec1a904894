package mdspm.analysis.verdicts;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import mdspm.analysis.verdicts.JudgedRun.Ending;
import org.jspecify.annotations.Nullable;

/** What a reader must know of one contest. Each part ends with what to change, in brackets. */
public final class Caveats {
  public static final String EDGE = "at the edge of those tried";

  public static final String ACCURACY = "not at equal accuracy";

  static final String CUT_SHORT = "was cut short";

  private static final double UNEQUAL = 10;

  /** Errors at the level of rounding are all alike. */
  private static final double ROUNDING = 1e-14;

  private static final String RETIME = " (use 'run --retime')";

  private final Set<String> parts = new LinkedHashSet<>();
  private double widestGap;
  private double longestSearch;
  private @Nullable String accuracy;

  void guessPasses() {
    parts.add(
        "a guess that already passes the stop test does not count (use another guess or load)");
  }

  /** Looks at the costs from one guess. */
  void compare(Cost own, Cost rival, Measure measure) {
    explainMissingFigure(own, measure);
    explainMissingFigure(rival, measure);
    JudgedRun first = own.best();
    JudgedRun second = rival.best();
    explainSearch(first, measure);
    explainSearch(second, measure);
    if (first.isSolved() && second.isSolved()) {
      compareAccuracy(first, second);
    }
    if (measure != Measure.TIME || first.spent(measure) == 0 || second.spent(measure) == 0) {
      return;
    }
    if (!own.sharesCpuWith(rival)) {
      parts.add("timed on different CPU models" + RETIME);
    } else if (first.isSolved() && second.isSolved()) {
      compareTiming(first, second);
    }
  }

  private void explainSearch(JudgedRun run, Measure measure) {
    if (run.spent().searchCutShort() && run.isSolved()) {
      parts.add(
          "the search of %s %s (raise the time limit, in a new folder)"
              .formatted(run.name(), CUT_SHORT));
    }
    Double seconds = run.spent().searchSeconds();
    if (measure == Measure.TIME && seconds != null && run.isSolved() && run.spent(measure) > 0) {
      longestSearch = Math.max(longestSearch, seconds / run.spent(measure));
    }
  }

  private void explainMissingFigure(Cost cost, Measure measure) {
    JudgedRun run = Objects.requireNonNullElse(cost.doubt(), cost.best());
    if (run.isSolved() && run.spent(measure) > 0) {
      return;
    }
    String cause =
        switch (run.ending().status()) {
          case "max_iterations" -> " was cut off (raise max_iterations)";
          case "timeout" -> " was cut off (raise the time limit)";
          case "diverged" -> " diverged (try other settings)";
          case "breakdown" -> " broke down (try other settings)";
          case "error" -> " ended as error (run the job again)";
          default ->
              run.ending().suspect()
                  ? " is suspect (use a smaller tolerance, or another criterion)"
                  : " was too short to time (use 'run --retime')";
        };
    parts.add(run.name() + cause);
  }

  private void compareTiming(JudgedRun first, JudgedRun second) {
    String group = first.clock().timingGroup();
    if (group == null || second.clock().timingGroup() == null) {
      parts.add("timed once, so only a factor above 3 is called" + RETIME);
    } else if (!group.equals(second.clock().timingGroup())) {
      parts.add("timed apart, which widens the range" + RETIME);
    }
    if (!Objects.equals(first.spent().timedBy(), second.spent().timedBy())) {
      parts.add("timed by different releases" + RETIME);
    }
  }

  /** Goes by what the criterion tests. The step says nothing of accuracy, so then by the error. */
  private void compareAccuracy(JudgedRun first, JudgedRun second) {
    Ending ending = first.ending();
    boolean byError = !ending.criterion().equals("residual") && ending.errorInf() != null;
    Double own = byError ? ending.errorInf() : ending.relativeResidual();
    Double other = byError ? second.ending().errorInf() : second.ending().relativeResidual();
    if (own == null || other == null) {
      return;
    }
    double gap = (Math.max(own, other) + ROUNDING) / (Math.min(own, other) + ROUNDING);
    if (gap >= UNEQUAL && gap > widestGap) {
      widestGap = gap;
      String remedy =
          ending.criterion().equals("step")
              ? " (use the criterion residual or error, with 'check: fine')"
              : ending.stopCheck().equals("fine") ? "" : " (use 'check: fine')";
      accuracy =
          String.format(
              Locale.ROOT,
              ACCURACY + ": the %s of %s is over %,.0f times that of %s%s",
              byError ? "error" : "residual",
              (own > other ? first : second).contender(),
              Math.pow(10, Math.floor(Math.log10(gap))),
              (own > other ? second : first).contender(),
              remedy);
    }
  }

  @Nullable String text(List<String> ownEdges, List<String> rivalEdges) {
    if (accuracy != null) {
      parts.add(accuracy);
    }
    if (longestSearch > 0) {
      // A power of ten lets many verdicts share one footnote.
      parts.add(
          String.format(
              Locale.ROOT,
              "a tuned time leaves out its search, which took up to %,.0f times as long (see search_seconds)",
              Math.pow(10, Math.max(1, Math.ceil(Math.log10(longestSearch))))));
    }
    parts.addAll(ownEdges);
    parts.addAll(rivalEdges);
    return parts.isEmpty() ? null : String.join(Verdict.AND, parts);
  }
}
