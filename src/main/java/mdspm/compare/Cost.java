package mdspm.compare;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import mdspm.model.Measure;
import mdspm.model.Run;
import mdspm.model.Run.Clock;
import mdspm.model.Setting;
import org.jspecify.annotations.Nullable;

/** What one contender needs from one guess, in one measure: the least over its settings. */
final class Cost {
  /**
   * Where the least cost of some runs lies.
   *
   * @param clock null for a count, which is the same on every machine
   */
  private record Range(@Nullable Clock clock, double low, double high) {}

  private final Measure measure;

  /** One for each clock. With none, every setting has failed, and the cost is infinite. */
  private final List<Range> ranges = new ArrayList<>(1);

  private @Nullable Run solved;

  /** Of the runs that were cut off, are suspect or ended as error, the one that spent least. */
  private @Nullable Run unfinished;

  private @Nullable Run failed;

  Cost(Measure measure, Collection<Run> runs) {
    this.measure = measure;
    runs.forEach(this::add);
  }

  private void add(Run run) {
    if (run.hasFailed()) {
      failed = cheaper(failed, run);
      return;
    }
    if (run.isSolved()) {
      solved = cheaper(solved, run);
    } else {
      unfinished = cheaper(unfinished, run);
    }
    Range range = rangeOf(run);
    for (int k = 0; k < ranges.size(); k++) {
      Range known = ranges.get(k);
      if (Objects.equals(known.clock, range.clock)) {
        ranges.set(
            k,
            new Range(
                range.clock, Math.min(known.low, range.low), Math.min(known.high, range.high)));
        return;
      }
    }
    ranges.add(range);
  }

  private Range rangeOf(Run run) {
    Interval interval = Interval.of(run, measure);
    return new Range(measure == Measure.TIME ? run.clock() : null, interval.low(), interval.high());
  }

  private Run cheaper(@Nullable Run known, Run run) {
    if (known == null) {
      return run;
    }
    int order = Double.compare(known.spent(measure), run.spent(measure));
    return (order != 0 ? order : Setting.ORDER.compare(known.setting(), run.setting())) <= 0
        ? known
        : run;
  }

  /** Returns the run that stands for the contender. */
  Run best() {
    return solved != null ? solved : Objects.requireNonNullElse(unfinished, failed);
  }

  /** Returns a run that may be cheaper than any that was solved, had it been finished. */
  @Nullable Run doubt() {
    return unfinished != null
            && (solved == null || unfinished.spent(measure) < solved.spent(measure))
        ? unfinished
        : null;
  }

  /** Returns the rival's cost over this one, or NaN if either is not known. */
  double speedup(Cost rival) {
    return isKnown() && rival.isKnown() && sharesCpuWith(rival)
        ? rival.best().spent(measure) / best().spent(measure)
        : Double.NaN;
  }

  /**
   * Where a limit has cut the rival off, returns its cost so far over this one, and otherwise NaN.
   */
  double bound(Cost rival) {
    Run cut = rival.best();
    return isKnown() && cut.isCutOff() && cut.spent(measure) > 0 && sharesCpuWith(rival)
        ? cut.spent(measure) / best().spent(measure)
        : Double.NaN;
  }

  private boolean isKnown() {
    return solved != null && solved.spent(measure) > 0 && doubt() == null;
  }

  boolean sharesCpuWith(Cost rival) {
    for (Range own : ranges) {
      for (Range other : rival.ranges) {
        if (drift(own.clock, other.clock) == POSITIVE_INFINITY) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the least that {@link #speedup} can be. Each of the rival's ranges must be beaten. */
  double leastSpeedup(Cost rival) {
    double least = solved == null ? 0 : POSITIVE_INFINITY;
    for (Range other : rival.ranges) {
      double most = 0;
      for (Range own : ranges) {
        most = Math.max(most, other.low / own.high / Math.exp(drift(own.clock, other.clock)));
      }
      least = Math.min(least, most);
    }
    return least;
  }

  private static double drift(@Nullable Clock a, @Nullable Clock b) {
    return a == null || b == null ? 0 : Drift.between(a, b);
  }
}
