package mdspm.report.charts.picture;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is drawn along one direction of a plot.
 *
 * @param key the column of each series that it shows
 * @param spanned values that it reaches whatever the data are
 */
public record Axis(
    String key, String title, Kind kind, List<Double> spanned, End lower, End upper) {
  public enum Kind {
    LINEAR,
    /** Linear, with ticks at whole numbers alone. */
    WHOLE,
    LOG2,
    LOG10,
    /** Each series has a row of its own, which is named after it. */
    SERIES
  }

  /**
   * How far an axis goes at most.
   *
   * @param band the label of an extra tick, at which the values beyond the limit are drawn; with
   *     null, they leave the plot
   */
  public record End(double limit, @Nullable String band) {}

  public Axis(String key, String title, Kind kind) {
    this(
        key,
        title,
        kind,
        List.of(),
        new End(-Double.MAX_VALUE, null),
        new End(Double.MAX_VALUE, null));
  }

  public Axis spanning(Double... values) {
    return new Axis(key, title, kind, List.of(values), lower, upper);
  }

  public Axis from(double limit, @Nullable String band) {
    return new Axis(key, title, kind, spanned, new End(limit, band), upper);
  }

  public Axis upTo(double limit, @Nullable String band) {
    return new Axis(key, title, kind, spanned, lower, new End(limit, band));
  }

  /** Returns 0 unless it is logarithmic. */
  int base() {
    return kind == Kind.LOG2 ? 2 : kind == Kind.LOG10 ? 10 : 0;
  }

  boolean isBelow(double value) {
    return value < lower.limit() || (base() > 0 && value <= 0);
  }

  boolean isAbove(double value) {
    return value > upper.limit();
  }
}
