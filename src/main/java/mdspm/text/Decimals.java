package mdspm.text;

import java.math.BigDecimal;
import java.math.MathContext;
import mdspm.Internal;

/** Writes numbers into labels and columns alike on every Java, which Double.toString does not. */
@Internal
public final class Decimals {
  private Decimals() {}

  /**
   * Returns the fewest digits that read back as the value. It is valid in JSON and in a formula.
   */
  public static String shortest(double value) {
    BigDecimal rounded = BigDecimal.ZERO;
    for (int digits = 1; rounded.doubleValue() != value; digits++) {
      rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    }
    return rounded.scale() < 0 && Math.abs(value) < 1e15
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
