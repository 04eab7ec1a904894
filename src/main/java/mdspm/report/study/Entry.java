package mdspm.report.study;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mdspm.compare.Interval;
import mdspm.compare.Verdict;
import mdspm.model.Measure;
import mdspm.model.Setting;
import org.jspecify.annotations.Nullable;

/**
 * One setting on one instance, over the guesses.
 *
 * @param found what its search found, if that is the same from every guess
 * @param bestIn the measures in which it is its contender's best
 * @param failure the commonest way in which its runs were not solved, or null
 * @param costs over the solved runs, in each measure that is known of them
 * @param overBaseline its own verdicts against the first subject's baseline, if it has an m
 * @param readings of its solved runs from the first guesses, if it has an m
 */
public record Entry(
    Setting setting,
    Map<String, Number> found,
    Set<Measure> bestIn,
    long runs,
    long solved,
    @Nullable Failure failure,
    Map<Measure, Spread> costs,
    List<Verdict> overBaseline,
    List<Reading> readings)
    implements Serializable {

  /** {@code outcome} is a status, and {@code message} is that of one such run. */
  public record Failure(String outcome, @Nullable String message) implements Serializable {}

  public record Reading(String guess, Measure measure, double cost, Interval interval)
      implements Serializable {}

  public record Spread(double least, double median, double most) implements Serializable {
    static Spread of(double[] sorted) {
      int count = sorted.length;
      return new Spread(
          sorted[0], (sorted[(count - 1) / 2] + sorted[count / 2]) / 2, sorted[count - 1]);
    }
  }

  public Optional<Reading> reading(String guess, Measure measure) {
    return readings.stream()
        .filter(reading -> reading.guess().equals(guess) && reading.measure() == measure)
        .findFirst();
  }

  public Setting tuned() {
    return setting.with(found);
  }

  public @Nullable Double median(Measure measure) {
    Spread spread = costs.get(measure);
    return spread == null ? null : spread.median();
  }

  public boolean isSkipped() {
    return solved == 0 && failure != null && failure.outcome().equals("skipped");
  }
}
