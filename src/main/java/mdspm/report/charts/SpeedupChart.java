package mdspm.report.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import mdspm.compare.Verdict;
import mdspm.model.Measure;
import mdspm.report.charts.picture.Axis;
import mdspm.report.charts.picture.Plot;
import mdspm.report.charts.picture.Series;
import mdspm.report.study.Entry;
import mdspm.report.study.Instance;
import mdspm.report.study.Study;

/** Each m's own verdict against the baseline, with its range. */
record SpeedupChart(Study study) implements Chart {
  @Override
  public Introduction introduction() {
    return new Introduction(
        "speedup",
        "Speed-up against m",
        "Above the line at 1, a setting is ahead of the baseline. The bars are the ranges that decide a verdict.",
        "has no two values of m with a speed-up over the baseline");
  }

  @Override
  public List<View> views() {
    Measure usual = study.usualMeasure();
    List<View> views = new ArrayList<>();
    for (Instance instance : study.instances()) {
      for (Measure measure : Choice.MEASURES) {
        List<Entry> known =
            instance.entries().stream()
                .filter(entry -> verdict(entry, measure).isPresent())
                .toList();
        Map<String, List<Entry>> lines = Lines.along("m", known, study.labels());
        if (!lines.isEmpty()) {
          views.add(view(instance, lines, measure, usual).printedIf(measure == usual, "speedup"));
        }
      }
    }
    return views;
  }

  /** Returns the entry's verdict if that has a speed-up and a range. */
  private static Optional<Verdict> verdict(Entry entry, Measure measure) {
    return entry.overBaseline().stream()
        .filter(
            verdict ->
                verdict.measure() == measure
                    && verdict.speedup() != null
                    && verdict.low() != null
                    && verdict.high() != null)
        .findFirst();
  }

  private View view(
      Instance instance, Map<String, List<Entry>> lines, Measure measure, Measure usual) {
    List<Series> series = new ArrayList<>();
    List<Verdict> all = new ArrayList<>();
    lines.forEach(
        (label, line) -> {
          List<Verdict> verdicts =
              line.stream().flatMap(entry -> verdict(entry, measure).stream()).toList();
          double largest =
              verdicts.stream()
                  .map(Verdict::speedup)
                  .mapToDouble(Objects::requireNonNull)
                  .max()
                  .orElseThrow();
          all.addAll(verdicts);
          series.add(
              new Series(
                      label,
                      study.contenderOf(line.get(0).setting()),
                      Series.Shape.LINE,
                      1 / largest)
                  .with("m", line, entry -> Lines.value(entry, "m"))
                  .with("speedup", verdicts, Verdict::speedup)
                  .with(Series.LOW, verdicts, Verdict::low)
                  .with(Series.HIGH, verdicts, Verdict::high));
        });
    String baseline = Wording.asBaseline(study, study.contender(all.get(0).rival()));
    Axis y = new Axis("speedup", "speed-up in " + measure, Axis.Kind.LOG2).spanning(1.0);
    return new View(
            Scope.of(instance),
            List.of(Choice.cost(measure, usual)),
            Plot.of(Lines.parameterAxis("m", lines), y, series).withLevel(baseline),
            "Speed-up in %s over %s on %s, %s."
                .formatted(
                    measure,
                    baseline,
                    instance.names().title(),
                    Wording.conditions(List.of(instance))),
            "Bars give its uncertainty.",
            all.stream().anyMatch(verdict -> verdict.call() == Verdict.Call.MIXED)
                ? "In places it wins from one guess and loses from another; the bar then spans the guesses."
                : "")
        .withCaveats(all.stream().flatMap(verdict -> verdict.caveats().stream()));
  }
}
