package mdspm.report.charts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdspm.model.Measure;
import mdspm.model.Setting;
import mdspm.report.charts.picture.Axis;
import mdspm.report.charts.picture.Plot;
import mdspm.report.charts.picture.Series;
import mdspm.report.study.Contender;
import mdspm.report.study.Entry;
import mdspm.report.study.Instance;
import mdspm.report.study.Study;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/** How the cost grows with n, in each family that has several sizes. */
record ScalingChart(Study study) implements Chart {
  /** Over a narrower range of sizes, powers of ten would be too few for ticks. */
  private static final double NARROW = 64;

  @Override
  public Introduction introduction() {
    return new Introduction(
        "scaling",
        "Cost against n",
        "The fit is by least squares, on the logarithms.",
        "has no second size that was solved");
  }

  @Override
  public int mostFigures() {
    return 10;
  }

  @Override
  public List<View> views() {
    Measure usual = study.usualMeasure();
    List<View> views = new ArrayList<>();
    for (List<Instance> family : Scope.groups(Scope.Kind.FAMILY, study.instances())) {
      LongSummaryStatistics sizes =
          family.stream()
              .filter(instance -> instance.entries().stream().anyMatch(entry -> entry.solved() > 0))
              .mapToLong(instance -> instance.names().n())
              .summaryStatistics();
      if (sizes.getMax() <= sizes.getMin()) {
        continue;
      }
      Axis n =
          new Axis(
              "n",
              "n",
              sizes.getMax() <= NARROW * sizes.getMin() ? Axis.Kind.LOG2 : Axis.Kind.LOG10);
      for (boolean showsAll : Choice.breadths(study)) {
        for (Measure measure : Choice.MEASURES) {
          views.add(
              view(family, n, showsAll, measure, usual)
                  .printedIf(!showsAll && measure == usual, "cost"));
        }
      }
    }
    return views;
  }

  private View view(
      List<Instance> family, Axis n, boolean showsAll, Measure measure, Measure usual) {
    Map<Object, Entry[]> lines = new LinkedHashMap<>();
    study
        .settings(showsAll)
        .forEach(
            setting ->
                lines.put(showsAll ? setting : setting.contender(), new Entry[family.size()]));
    for (int k = 0; k < family.size(); k++) {
      for (Entry entry : showsAll ? family.get(k).entries() : family.get(k).best(measure)) {
        if (!entry.isSkipped()) {
          Objects.requireNonNull(
                  lines.get(showsAll ? entry.setting() : entry.setting().contender()))[k] =
              entry;
        }
      }
    }
    List<Series> series = new ArrayList<>();
    List<Remark.Mention> unsolved = new ArrayList<>();
    for (Entry[] line : lines.values()) {
      List<Entry> known = Stream.of(line).filter(Objects::nonNull).toList();
      if (!known.isEmpty()) {
        Setting setting = known.get(0).setting();
        series.add(
            series(
                study.labels().label(known.stream().map(Entry::tuned).toList()),
                study.contenderOf(setting),
                family,
                line,
                measure));
        if (known.stream().anyMatch(entry -> entry.solved() == 0)) {
          unsolved.add(Remark.Mention.of(study, setting, showsAll));
        }
      }
    }
    Scope scope = Scope.of(Scope.Kind.FAMILY, family);
    return new View(
            scope,
            List.of(Choice.settings(showsAll), Choice.cost(measure, usual)),
            Plot.of(
                n,
                new Axis(Wording.column(measure), Wording.axisTitle(measure), Axis.Kind.LOG10),
                series),
            "Cost against n on %s, %s.".formatted(scope.label(), Wording.conditions(family)),
            "The legend gives p of the fit c·nᵖ.")
        .withRemarks(new Remark("Not solved at some size", unsolved))
        .withCaveats(study, family, measure);
  }

  /** Takes the line's entry at each size, or null. The largest size decides how strong it is. */
  private static Series series(
      String label,
      Contender contender,
      List<Instance> family,
      @Nullable Entry[] line,
      Measure measure) {
    List<Integer> places = IntStream.range(0, family.size()).boxed().toList();
    SimpleRegression fit = new SimpleRegression();
    for (int k : places) {
      Double cost = median(line[k], measure);
      if (cost != null && cost > 0) {
        fit.addData(Math.log((double) family.get(k).names().n()), Math.log(cost));
      }
    }
    String exponent =
        Double.isFinite(fit.getSlope())
            ? String.format(Locale.ROOT, ", p = %.2f", fit.getSlope()).replace("-0.00", "0.00")
            : "";
    double last =
        Objects.requireNonNullElse(median(line[line.length - 1], measure), Double.MAX_VALUE);
    Series series =
        new Series(label + exponent, contender, Series.Shape.LINE, last)
            .with("n", family, instance -> (double) instance.names().n());
    for (Measure along : Measure.values()) {
      series = series.with(Wording.column(along), places, k -> median(line[k], along));
    }
    return series;
  }

  private static @Nullable Double median(@Nullable Entry entry, Measure measure) {
    return entry == null ? null : entry.median(measure);
  }
}
