package mdspm.job.yaml;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import mdspm.text.Text;

/**
 * The numbers that a key takes. Ranges are stepped in decimal, so 0.1 + 0.1 + 0.1 is the 0.3 that a
 * user would type. Each method throws {@link IllegalArgumentException} with the cause of a refusal.
 *
 * @param description completes "expected ..."
 */
public record Numbers(String description, boolean whole, Predicate<BigDecimal> allows) {
  public static final Numbers ANY = new Numbers("a number", false, value -> true);
  public static final Numbers POSITIVE =
      new Numbers("a number above 0", false, value -> value.signum() > 0);
  public static final Numbers NOT_NEGATIVE =
      new Numbers("a number that is not negative", false, value -> value.signum() >= 0);
  public static final Numbers COUNT = wholes(1, Integer.MAX_VALUE);

  /** Seeds stay exact in a column of doubles. */
  public static final Numbers SEED = wholes(-(1L << 53), 1L << 53);

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d[\\d_]{0,60}(\\.\\d{0,60})?|\\.\\d{1,60})([eE][-+]?\\d{1,4})?");
  private static final MathContext PRECISION = MathContext.DECIMAL128;

  public static Numbers wholes(long least, long most) {
    return new Numbers(
        "a whole number from " + Text.grouped(least) + " to " + Text.grouped(most),
        true,
        value ->
            isWhole(value)
                && value.compareTo(BigDecimal.valueOf(least)) >= 0
                && value.compareTo(BigDecimal.valueOf(most)) <= 0);
  }

  static boolean isWhole(BigDecimal value) {
    return value.stripTrailingZeros().scale() <= 0;
  }

  public BigDecimal parse(String text) {
    if (DECIMAL.matcher(text.strip()).matches()) {
      BigDecimal value = new BigDecimal(text.strip().replace("_", ""));
      double rounded = value.doubleValue();
      if (Double.isInfinite(rounded) || (rounded == 0 && value.signum() != 0)) {
        throw new IllegalArgumentException(
            Text.quote(text) + " is out of range for double precision");
      }
      if (allows.test(value)) {
        return value;
      }
    }
    throw new IllegalArgumentException("expected " + description + ", not " + Text.quote(text));
  }

  SweptValues<BigDecimal> arithmetic(BigDecimal from, BigDecimal to, BigDecimal step) {
    if (step.signum() == 0 || to.compareTo(from) == -step.signum()) {
      throw new IllegalArgumentException(neverEnds(from, to, "step " + step));
    }
    if (whole && !isWhole(step)) {
      throw new IllegalArgumentException("the step must be a whole number, not " + step);
    }
    BigDecimal steps = to.subtract(from).divide(step, 0, RoundingMode.DOWN);
    long size = steps.min(BigDecimal.valueOf(SweptValues.MANY)).longValue() + 1;
    return new SweptValues<>(size, k -> from.add(step.multiply(BigDecimal.valueOf(k))));
  }

  /** Rounds each value to the nearest whole number if the key takes no other. */
  SweptValues<BigDecimal> geometric(BigDecimal from, BigDecimal to, BigDecimal times) {
    double span = StrictMath.log(to.abs().doubleValue()) - StrictMath.log(from.abs().doubleValue());
    double steps = span / StrictMath.log(times.doubleValue());
    if (from.signum() != to.signum()
        || times.signum() <= 0
        || !Double.isFinite(steps)
        || steps < 0) {
      throw new IllegalArgumentException(neverEnds(from, to, "times " + times));
    }
    // The logarithms may be off by one step; decimal arithmetic decides.
    int nearest = (int) Math.min(Math.round(steps), 999_999_999);
    BigDecimal last = from.multiply(times.pow(nearest, PRECISION), PRECISION);
    boolean overshoots = last.abs().compareTo(to.abs()) == times.compareTo(BigDecimal.ONE);
    return new SweptValues<>(
        overshoots ? nearest : nearest + 1L,
        k -> {
          BigDecimal value = from.multiply(times.pow((int) k, PRECISION), PRECISION);
          return whole ? value.setScale(0, RoundingMode.HALF_UP) : value;
        });
  }

  static String neverEnds(BigDecimal from, BigDecimal to, String stride) {
    return "the range from " + from + " to " + to + " never ends with " + stride;
  }
}
