package mdspm.compare;

import java.io.Serializable;
import java.util.Objects;
import mdspm.model.Measure;
import mdspm.model.Run;

/** Where the cost of one run lies, apart from the drift between its clock and another. */
public record Interval(double low, double high) implements Serializable {
  /** A fine check may end a run so much later than it first passed. */
  private static final double FINE_SLACK = 1.05;

  /** Counts that agree to this would be shown as a win by 1.00. */
  private static final double LEAST_SLACK = 1.005;

  public static Interval of(Run run, Measure measure) {
    double spent = run.spent(measure);
    double atMost = run.isSolved() && spent > 0 ? spent : Double.POSITIVE_INFINITY;
    if (measure != Measure.TIME) {
      boolean isFine = run.ending().stopCheck().equals("fine");
      return new Interval(spent / (isFine ? FINE_SLACK : LEAST_SLACK), atMost);
    }
    // Two runs seldom err in opposite ways at once, so a ratio gets the mean of their margins.
    double factor = Math.exp(Objects.requireNonNullElse(run.spent().timingMargin(), 0.0) / 2);
    return new Interval(spent / factor, atMost * factor);
  }
}
