package mdspm.report.charts.picture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An axis that is fitted to some values. Its ticks are evenly spaced, and it ends on two of them.
 *
 * @param base of its logarithms, or 0
 */
public record Scale(Axis axis, int base, List<Tick> ticks) {
  private static final int MOST_INTERVALS = 6;

  /** TeX cannot reckon with a point that lies further outside its plot, in lengths of the axis. */
  private static final double FURTHEST = 10;

  public record Tick(double value, String label) {}

  static Scale of(Axis axis, List<Double> values) {
    DoubleSummaryStatistics range =
        Stream.concat(values.stream(), axis.spanned().stream())
            .filter(value -> axis.base() == 0 || value > 0)
            .mapToDouble(
                value -> Math.max(axis.lower().limit(), Math.min(axis.upper().limit(), value)))
            .summaryStatistics();
    double least = range.getCount() == 0 ? 1 : range.getMin();
    double most = range.getCount() == 0 ? 1 : range.getMax();
    if (axis.base() == 0) {
      return new Scale(axis, 0, linearTicks(least, most, axis.kind() == Axis.Kind.WHOLE));
    }
    List<Tick> ticks = logarithmicTicks(least, most, axis.base());
    double step = ticks.get(1).value() / ticks.get(0).value();
    String below = axis.lower().band();
    if (below != null && values.stream().anyMatch(axis::isBelow)) {
      ticks.add(0, new Tick(ticks.get(0).value() / step, below));
    }
    String above = axis.upper().band();
    if (above != null && values.stream().anyMatch(axis::isAbove)) {
      ticks.add(new Tick(ticks.get(ticks.size() - 1).value() * step, above));
    }
    return new Scale(axis, axis.base(), ticks);
  }

  /** Gives the first name the top row, and leaves an empty row at each end. */
  static Scale ofRows(Axis axis, List<String> names) {
    List<Tick> ticks = new ArrayList<>();
    for (int row = 0; row <= names.size() + 1; row++) {
      ticks.add(new Tick(row, row == 0 || row > names.size() ? "" : names.get(names.size() - row)));
    }
    return new Scale(axis, 0, ticks);
  }

  private static List<Tick> linearTicks(double least, double most, boolean isWhole) {
    double span = most > least ? most - least : Math.max(1, Math.abs(most));
    double rough = Math.max(span / (MOST_INTERVALS - 1), isWhole ? 1 : 0);
    BigDecimal decade = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
    BigDecimal step =
        Stream.of(1, 2, 5, 10)
            .map(factor -> decade.multiply(BigDecimal.valueOf(factor)))
            .filter(nice -> nice.doubleValue() >= rough * (1 - 1e-9))
            .findFirst()
            .orElseThrow();
    long first = (long) Math.floor(least / step.doubleValue() + 1e-9);
    long last = Math.max(first + 1, (long) Math.ceil(most / step.doubleValue() - 1e-9));
    return LongStream.rangeClosed(first, last)
        .mapToObj(k -> step.multiply(BigDecimal.valueOf(k)).doubleValue())
        .map(value -> new Tick(value, Numerals.exact(value)))
        .toList();
  }

  private static List<Tick> logarithmicTicks(double least, double most, int base) {
    int low = (int) Math.floor(Math.log(least) / Math.log(base) + 1e-9);
    int high = Math.max(low + 1, (int) Math.ceil(Math.log(most) / Math.log(base) - 1e-9));
    int step = (high - low + MOST_INTERVALS) / (MOST_INTERVALS + 1);
    boolean needsPowers = Math.max(-low, high) * Math.log10(base) > (base == 10 ? 3 : 6);
    List<Tick> ticks = new ArrayList<>();
    for (int power = step * Math.floorDiv(low, step); power < high + step; power += step) {
      double value = Math.pow(base, power);
      String plain =
          base == 2 && power < 0 ? "1/" + Numerals.exact(1 / value) : Numerals.exact(value);
      ticks.add(new Tick(value, needsPowers ? Numerals.power(base, power) : plain));
    }
    return ticks;
  }

  public double min() {
    return ticks.get(0).value();
  }

  public double max() {
    return ticks.get(ticks.size() - 1).value();
  }

  /** Returns where a value is drawn, or null if it has no place. */
  @Nullable Double place(@Nullable Double value) {
    if (value == null || base == 0) {
      return value;
    }
    if (axis.isBelow(value) && axis.lower().band() != null) {
      return min();
    }
    if (axis.isAbove(value) && axis.upper().band() != null) {
      return max();
    }
    return value <= 0
        ? null
        : Double.valueOf(Math.min(value, max() * Math.pow(max() / min(), FURTHEST)));
  }
}
