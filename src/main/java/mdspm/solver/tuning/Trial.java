package mdspm.solver.tuning;

import java.util.Comparator;
import mdspm.solver.Status;

/**
 * One solve of a search.
 *
 * @param updates of a run that ends where this did
 * @param spent also counts the first pass of a fine check
 * @param measure the criterion's, at the end
 * @param outlook the updates that it needed, or would need at the rate of its second half
 */
public record Trial(
    double value, Ending ending, long updates, long spent, double measure, double outlook) {
  /** From the most promising to the least. */
  enum Ending {
    SOLVED,
    AT_LIMIT,
    /** The search called it off, so more updates might solve it. */
    CALLED_OFF,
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

  /** Puts the best first. */
  static final Comparator<Trial> RANK =
      Comparator.comparing(Trial::ending)
          .thenComparingDouble(Trial::outlook)
          .thenComparingDouble(Trial::measure);

  public boolean isSolved() {
    return ending == Ending.SOLVED;
  }

  boolean beats(Trial other) {
    return RANK.compare(this, other) < 0;
  }
}
