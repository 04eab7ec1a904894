package mdspm.report.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mdspm.model.Measure;
import mdspm.report.charts.picture.Axis;
import mdspm.report.charts.picture.Plot;
import mdspm.report.charts.picture.Series;
import mdspm.report.study.Entry;
import mdspm.report.study.Instance;
import mdspm.report.study.Study;

/** The iterations of the cyclic methods at each ij_gap that was tried. */
record GapChart(Study study) implements Chart {
  @Override
  public Introduction introduction() {
    return new Introduction(
        "gaps",
        "Iterations against ij_gap",
        "Where 1D-DSPM and 2D-DSPM take the same count, their lines coincide.",
        "was not solved with two gaps");
  }

  @Override
  public List<View> views() {
    List<View> views = new ArrayList<>();
    for (Instance instance : study.instances()) {
      Map<String, List<Entry>> lines =
          Lines.along(
              "ij_gap",
              instance.entries().stream().filter(entry -> entry.solved() > 0).toList(),
              study.labels());
      if (lines.isEmpty()) {
        continue;
      }
      List<Series> series = new ArrayList<>();
      lines.forEach(
          (label, line) ->
              series.add(
                  new Series(label, study.contenderOf(line.get(0).setting()), Series.Shape.LINE, 0)
                      .with("ij_gap", line, entry -> Lines.value(entry, "ij_gap"))
                      .with("iterations", line, entry -> entry.median(Measure.ITERATIONS))));
      Plot plot =
          Plot.of(
              Lines.parameterAxis("ij_gap", lines),
              new Axis("iterations", "iterations", Axis.Kind.WHOLE),
              series);
      String caption =
          "Iterations against ij_gap on %s, %s."
              .formatted(instance.names().title(), Wording.conditions(List.of(instance)));
      views.add(
          new View(
                  Scope.of(instance),
                  List.of(),
                  plot,
                  caption,
                  "Only the marked gaps were measured.")
              .printedIf(true, "gaps"));
    }
    return views;
  }
}
