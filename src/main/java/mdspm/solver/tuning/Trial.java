package mdspm.solver.tuning;

import java.util.Comparator;
import java.util.List;
import mdspm.solver.Status;

/**
 * One solve of a search.
 *
 * @param values one for each key of the search
 * @param place that of the key which was being varied
 * @param updates what a run would report that ended at the same step
 * @param spent all the updates that it made, including the first pass of a fine check
 * @param measure what the stop criterion measured at its end
 * @param outlook the updates that it needed, or if it is not solved, those that it would need at
 *     its last rate of convergence
 */
public record Trial(
    List<Double> values,
    int place,
    Ending ending,
    long updates,
    long spent,
    double measure,
    double outlook) {
  /** From the most promising to the least. */
  enum Ending {
    SOLVED,
    AT_LIMIT,
    /** The search called it off, so more updates might solve it. */
    CALLED_OFF,
    SUSPECT,
    FAILED,
    SKIPPED;

    static Ending of(Status status, boolean isCalledOff) {
      return switch (status) {
        case CONVERGED -> SOLVED;
        case SUSPECT -> SUSPECT;
        case MAX_ITERATIONS, TIMEOUT -> isCalledOff ? CALLED_OFF : AT_LIMIT;
        case DIVERGED, BREAKDOWN, ERROR -> FAILED;
        case SKIPPED -> SKIPPED;
      };
    }
  }

  /** Puts the best first. */
  static final Comparator<Trial> RANK =
      Comparator.comparing(Trial::ending)
          .thenComparingDouble(Trial::outlook)
          .thenComparingDouble(Trial::measure);

  /** A search goes on past a suspect trial, but ends on it sooner than on one that did not pass. */
  static final Comparator<Trial> FINAL_RANK =
      Comparator.comparing((Trial trial) -> !trial.isSolved())
          .thenComparing(trial -> trial.ending() != Ending.SUSPECT)
          .thenComparing(RANK);

  public double value() {
    return values.get(place);
  }

  public boolean isSolved() {
    return ending == Ending.SOLVED;
  }

  boolean beats(Trial other) {
    return RANK.compare(this, other) < 0;
  }
}
