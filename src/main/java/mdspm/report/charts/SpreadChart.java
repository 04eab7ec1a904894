package mdspm.report.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mdspm.model.Measure;
import mdspm.report.charts.picture.Axis;
import mdspm.report.charts.picture.Plot;
import mdspm.report.charts.picture.Series;
import mdspm.report.study.Entry;
import mdspm.report.study.Instance;
import mdspm.report.study.Study;

/** How far the iterations move with the guess. */
record SpreadChart(Study study) implements Chart {
  @Override
  public Introduction introduction() {
    return new Introduction(
        "spread", "Spread over the guesses", "", "was not solved from two guesses");
  }

  @Override
  public List<View> views() {
    List<View> views = new ArrayList<>();
    for (Instance instance : study.instances()) {
      for (boolean showsAll : Choice.breadths(study)) {
        List<Series> series =
            (showsAll ? instance.entries() : instance.best(Measure.ITERATIONS))
                .stream()
                    .filter(
                        entry ->
                            entry.solved() > 1 && entry.setting().isComparedIn(Measure.ITERATIONS))
                    .map(this::series)
                    .toList();
        if (!series.isEmpty()) {
          Plot plot =
              Plot.of(
                  new Axis("iterations", "iterations", Axis.Kind.WHOLE).spanning(0.0),
                  new Axis("", "", Axis.Kind.SERIES),
                  series);
          String caption =
              "The fewest, the median and the most iterations on %s, %s."
                  .formatted(instance.names().title(), Wording.conditions(List.of(instance)));
          views.add(
              new View(Scope.of(instance), List.of(Choice.settings(showsAll)), plot, caption)
                  .printedIf(!showsAll, "spread"));
        }
      }
    }
    return views;
  }

  private Series series(Entry entry) {
    Entry.Spread spread = Objects.requireNonNull(entry.costs().get(Measure.ITERATIONS));
    double cost = Objects.requireNonNullElse(entry.median(Measure.TIME), Double.MAX_VALUE);
    return new Series(
            study.labels().label(entry.tuned()),
            study.contenderOf(entry.setting()),
            Series.Shape.LINE,
            cost)
        .with(
            "iterations", List.of(spread.least(), spread.median(), spread.most()), value -> value);
  }
}
