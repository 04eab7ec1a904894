package mdspm.report.charts.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mdspm.report.study.Contender;
import org.jspecify.annotations.Nullable;

/**
 * One line of a plot, or one kind of point.
 *
 * @param variant tells apart the series of one contender; the first has 0
 * @param cost decides which series a small plot keeps: those where it is least
 * @param columns lists of one length, by key; {@link #LOW} and {@link #HIGH} give intervals
 */
public record Series(
    String label,
    Contender contender,
    int variant,
    Shape shape,
    double cost,
    Map<String, List<@Nullable Double>> columns) {
  public static final String LOW = "low";
  public static final String HIGH = "high";

  /** The column that a plot adds, with the height at which each point is drawn. */
  public static final String DRAWN = "drawn";

  /** A line of one of two kinds, or points with one of four marks. */
  public enum Shape {
    LINE,
    STEPS,
    DOTS,
    RINGS,
    CROSSES,
    TRIANGLES
  }

  public Series(String label, Contender contender, Shape shape, double cost) {
    this(label, contender, 0, shape, cost, Map.of());
  }

  /** Adds a column with one value for each of some items. */
  public <T> Series with(String key, List<T> items, Function<T, @Nullable Double> value) {
    List<@Nullable Double> values = new ArrayList<>();
    items.forEach(item -> values.add(value.apply(item)));
    Map<String, List<@Nullable Double>> more = new LinkedHashMap<>(columns);
    more.put(key, values);
    return new Series(label, contender, variant, shape, cost, more);
  }

  public List<@Nullable Double> column(String key) {
    return columns.getOrDefault(key, List.of());
  }

  Series numbered(int number) {
    return new Series(label, contender, number, shape, cost, columns);
  }
}
