package mdspm.solver.tuning;

import java.util.List;

/**
 * A finished search for the best value of one key, or for the best pair of values of two.
 *
 * @param values one for each key. They needed the fewest updates; if no trial was solved, they
 *     passed the stop test, or else were the most promising.
 * @param isCutShort whether a time limit had a say, so that another machine may find other values
 */
public record Search(
    List<String> keys,
    List<Double> values,
    List<Trial> trials,
    double seconds,
    boolean isCutShort) {
  public static final String CUT_SHORT = "the time limit cut the search for the best value short";

  /** Returns the updates of all the trials. */
  public long spent() {
    return trials.stream().mapToLong(Trial::spent).sum();
  }
}
