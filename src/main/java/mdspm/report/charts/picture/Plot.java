package mdspm.report.charts.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mdspm.report.study.Contender;
import org.jspecify.annotations.Nullable;

/**
 * Some series on two fitted axes.
 *
 * @param level the label of a line across the plot at a height of 1, or null
 */
public record Plot(Scale x, Scale y, List<Series> series, @Nullable String level)
    implements Picture {
  /** Fits the axes, and leaves out the series that have no point on them. */
  public static Plot of(Axis x, Axis y, List<Series> all) {
    boolean hasRows = y.kind() == Axis.Kind.SERIES;
    List<Double> across = new ArrayList<>();
    List<Double> up = new ArrayList<>();
    List<Series> kept = new ArrayList<>();
    for (Series series : all) {
      int known = across.size();
      List<@Nullable Double> xs = series.column(x.key());
      for (int k = 0; k < xs.size(); k++) {
        Double along = xs.get(k);
        Double height = hasRows ? Double.valueOf(0) : series.column(y.key()).get(k);
        if (along != null && height != null && (x.base() == 0 || along > 0)) {
          across.add(along);
          up.add(height);
        }
      }
      if (across.size() > known) {
        Stream.of(Series.LOW, Series.HIGH)
            .flatMap(key -> series.column(key).stream())
            .filter(Objects::nonNull)
            .forEach(up::add);
        kept.add(series);
      }
    }
    Scale yScale =
        hasRows ? Scale.ofRows(y, kept.stream().map(Series::label).toList()) : Scale.of(y, up);
    return new Plot(Scale.of(x, across), yScale, placed(kept, x, yScale), null);
  }

  private static List<Series> placed(List<Series> all, Axis x, Scale y) {
    Map<Contender, Integer> counts = new HashMap<>();
    List<Series> placed = new ArrayList<>();
    for (Series series : all) {
      double row = (double) all.size() - placed.size();
      Series drawn =
          y.axis().kind() == Axis.Kind.SERIES
              ? series.<@Nullable Double>with(Series.DRAWN, series.column(x.key()), any -> row)
              : series.<@Nullable Double>with(
                  Series.DRAWN, series.column(y.axis().key()), y::place);
      placed.add(drawn.numbered(counts.merge(series.contender(), 1, Integer::sum) - 1));
    }
    return placed;
  }

  public Plot withLevel(@Nullable String label) {
    return new Plot(x, y, series, label);
  }

  @Override
  public Optional<Picture> keeping(Predicate<Contender> isShown) {
    List<Series> kept = series.stream().filter(one -> isShown.test(one.contender())).toList();
    return kept.isEmpty()
        ? Optional.empty()
        : Optional.of(of(x.axis(), y.axis(), kept).withLevel(level));
  }
}
