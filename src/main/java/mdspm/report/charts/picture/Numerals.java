package mdspm.report.charts.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers for a reader. */
public final class Numerals {
  public static final String SUPERSCRIPTS = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** The characters that {@link #SUPERSCRIPTS} stand for. */
  public static final String RAISED = "-0123456789";

  private Numerals() {}

  /** Returns a text such as "10⁻⁶". */
  public static String power(int base, int exponent) {
    StringBuilder text = new StringBuilder().append(base);
    String.valueOf(exponent)
        .chars()
        .forEach(digit -> text.append(SUPERSCRIPTS.charAt(RAISED.indexOf(digit))));
    return text.toString();
  }

  /** Gives up to ten digits, as in "1,024", "0.25" or "2×10⁻⁶". */
  public static String exact(double value) {
    BigDecimal digits = BigDecimal.valueOf(value).round(new MathContext(10)).stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    if (value == 0
        || (exponent >= -3 && exponent < 6)
        || (exponent > 0 && digits.precision() > 2)) {
      return String.format(Locale.ROOT, "%,." + Math.max(0, digits.scale()) + "f", digits);
    }
    String mantissa = digits.movePointLeft(exponent).toPlainString();
    return (mantissa.equals("1") ? "" : mantissa + "×") + power(10, exponent);
  }

  /** Rounds to this many significant digits, and keeps the zeros among them. */
  public static String rounded(double value, int digits) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
    return rounded.doubleValue() >= Math.pow(10, digits - 1.0)
        ? String.format(Locale.ROOT, "%,.0f", rounded)
        : String.format(Locale.ROOT, "%." + digits + "g", rounded.doubleValue());
  }

  /** Drops the digits that no drawing shows. A whole number keeps them all. */
  public static double shortened(double value) {
    return value == Math.rint(value)
        ? value
        : BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue();
  }

  public static String seconds(double value) {
    if (value >= 1) {
      return rounded(value, 3) + " s";
    }
    return value >= 1e-3 ? rounded(1e3 * value, 3) + " ms" : rounded(1e6 * value, 3) + " µs";
  }
}
