package mdspm.compare;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import mdspm.model.Measure;
import mdspm.model.Run;
import mdspm.model.Run.Ending;
import org.jspecify.annotations.Nullable;

/** Collects the caveats of one contest. */
final class CaveatFinder {
  private static final double UNEQUAL = 10;

  /** Errors at the level of rounding are all alike. */
  private static final double ROUNDING = 1e-14;

  private final Set<Caveat> found = new LinkedHashSet<>();
  private double widestGap;
  private double longestSearch;
  private @Nullable Caveat accuracy;

  void guessPasses() {
    found.add(Caveat.General.GUESS_PASSES);
  }

  /** Looks at the costs from one guess. */
  void compare(Cost own, Cost rival, Measure measure) {
    explainMissingFigure(own, measure);
    explainMissingFigure(rival, measure);
    Run first = own.best();
    Run second = rival.best();
    explainSearch(first, measure);
    explainSearch(second, measure);
    if (first.isSolved() && second.isSolved()) {
      compareAccuracy(first, second);
    }
    if (measure != Measure.TIME || first.spent(measure) == 0 || second.spent(measure) == 0) {
      return;
    }
    if (!own.sharesCpuWith(rival)) {
      found.add(Caveat.General.OTHER_CPU);
    } else if (first.isSolved() && second.isSolved()) {
      compareTiming(first, second, own.leastSpeedup(rival) <= 1 && rival.leastSpeedup(own) <= 1);
    }
  }

  private void explainSearch(Run run, Measure measure) {
    if (run.spent().searchCutShort() && run.isSolved()) {
      found.add(new Caveat.SearchCutShort(run.setting()));
    }
    Double seconds = run.spent().searchSeconds();
    if (measure == Measure.TIME && seconds != null && run.isSolved() && run.spent(measure) > 0) {
      longestSearch = Math.max(longestSearch, seconds / run.spent(measure));
    }
  }

  private void explainMissingFigure(Cost cost, Measure measure) {
    Run run = Objects.requireNonNullElse(cost.doubt(), cost.best());
    if (!run.isSolved()) {
      found.add(new Caveat.NoFigure(run.setting(), run.outcome()));
    } else if (measure == Measure.TIME && run.spent(measure) == 0) {
      found.add(Caveat.General.NOT_TIMED);
    }
  }

  private void compareTiming(Run first, Run second, boolean isTie) {
    if (first.setting().isPlugIn() != second.setting().isPlugIn()) {
      found.add(Caveat.General.PLUG_IN);
    }
    String group = first.clock().timingGroup();
    // The range allows for their being timed apart, so only a tie can come from that.
    if (isTie && (group == null || !group.equals(second.clock().timingGroup()))) {
      found.add(Caveat.General.TIMED_APART);
    }
    if (!Objects.equals(first.spent().timedBy(), second.spent().timedBy())) {
      found.add(Caveat.General.OTHER_RELEASE);
    }
  }

  /** Goes by what the criterion tests. The step says nothing of accuracy, so then by the error. */
  private void compareAccuracy(Run first, Run second) {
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
              ? "use the criterion residual or error, with 'check: fine'"
              : ending.stopCheck().equals("fine") ? "" : "use 'check: fine'";
      accuracy =
          new Caveat.UnequalAccuracy(
              byError ? "error" : "residual",
              (own > other ? first : second).contender(),
              (own > other ? second : first).contender(),
              Math.pow(10, Math.floor(Math.log10(gap))),
              remedy);
    }
  }

  /** Returns all that were found, and then those on the tuning of the two sides. */
  List<Caveat> with(List<Caveat> onTuning) {
    if (accuracy != null) {
      found.add(accuracy);
    }
    if (longestSearch > 0) {
      // A power of ten lets many verdicts share one footnote.
      found.add(
          new Caveat.UntimedSearch(
              Math.pow(10, Math.max(1, Math.ceil(Math.log10(longestSearch))))));
    }
    found.addAll(onTuning);
    return List.copyOf(found);
  }
}
