package mdspm.solver.tuning;

import java.util.Comparator;
import mdspm.solver.Status;

/**
 * One solve of a search.
 *
 * @param updates of a run that ends where this did
 * @param spent also counts the first pass of a fine check
 * @param measure the criterion's, at the end
 */
public record Trial(double value, Ending ending, long updates, long spent, double measure) {
  /** From the most promising to the least. */
  enum Ending {
    SOLVED,
    /** The search called it off, so more updates might solve it. */
    CALLED_OFF,
    AT_LIMIT,
    SUSPECT,
    FAILED,
    SKIPPED;

    static Ending of(Status status, boolean isSuspect, boolean isCalledOff) {
      return switch (status) {
        case CONVERGED -> isSuspect ? SUSPECT : SOLVED;
        case MAX_ITERATIONS, TIMEOUT -> isCalledOff ? CALLED_OFF : AT_LIMIT;
        case DIVERGED, BREAKDOWN, ERROR -> FAILED;
        case SKIPPED -> SKIPPED;
      };
    }
  }

  /** Puts the best first. Trials that are not solved must have had the same budget. */
  static final Comparator<Trial> PROMISE =
      Comparator.comparing(
              (Trial trial) -> trial.ending == Ending.AT_LIMIT ? Ending.CALLED_OFF : trial.ending)
          .thenComparingLong(trial -> trial.isSolved() ? trial.updates : 0)
          .thenComparingDouble(Trial::measure);

  public boolean isSolved() {
    return ending == Ending.SOLVED;
  }

  boolean beats(Trial other) {
    return PROMISE.compare(this, other) < 0;
  }
}
