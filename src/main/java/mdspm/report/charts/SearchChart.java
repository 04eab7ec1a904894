package mdspm.report.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import mdspm.model.Measure;
import mdspm.model.Setting;
import mdspm.model.StoredTrial;
import mdspm.report.charts.picture.Axis;
import mdspm.report.charts.picture.Numerals;
import mdspm.report.charts.picture.Plot;
import mdspm.report.charts.picture.Series;
import mdspm.report.study.Contender;
import mdspm.report.study.Instance;
import mdspm.report.study.Study;
import mdspm.report.study.Trace;
import mdspm.text.Text;

/** The trials of a search, which show how sharp its best value is. */
record SearchChart(Study study) implements Chart {
  /** Trials that are further behind the best are drawn off the scale. */
  private static final double WORST_SHOWN = 16;

  /** What is known of a trial. */
  private enum Kind {
    SOLVED("solved", Series.Shape.DOTS),
    ESTIMATED("called off: estimate", Series.Shape.RINGS),
    UNFINISHED("called off: at least this", Series.Shape.TRIANGLES),
    /**
     * Its early rate of convergence promised more than the best value achieves, or says nothing.
     */
    UNKNOWN("called off: cost not known", Series.Shape.CROSSES);

    private final String label;
    private final Series.Shape shape;

    Kind(String label, Series.Shape shape) {
      this.label = label;
      this.shape = shape;
    }

    static Kind of(StoredTrial trial, double best) {
      if (trial.needed() != null) {
        return SOLVED;
      }
      return updates(trial) < best ? UNKNOWN : trial.outlook() != null ? ESTIMATED : UNFINISHED;
    }
  }

  @Override
  public Introduction introduction() {
    return new Introduction(
        "searches",
        "How sharp is the best value?",
        "Most trials are called off once they cannot win. The estimate is what one would have needed at its last rate of convergence."
            + " Where that is less than the best value needs, it says nothing, and the trial is drawn below the scale.",
        "has no search here");
  }

  @Override
  public List<View> views() {
    List<View> views = new ArrayList<>();
    for (Instance instance : study.instances()) {
      List<Trace> all =
          instance.traces().stream()
              .filter(trace -> !trace.trials().isEmpty() && !trace.setting().isCopy())
              .toList();
      List<Trace> searches =
          all.stream()
              .filter(trace -> trace.guess().equals(all.get(0).guess()))
              .sorted(
                  Comparator.comparing(
                          (Trace trace) -> study.contenderOf(trace.setting()),
                          study.subjectsFirst())
                      .thenComparing(trace -> !isBest(instance, trace)))
              .toList();
      int first = views.size();
      for (Trace trace : searches) {
        trace
            .trials()
            .forEach(
                (key, trials) ->
                    views.add(
                        view(instance, trace, key, trials)
                            .printedIf(views.size() == first, "search")));
      }
    }
    return views;
  }

  private static boolean isBest(Instance instance, Trace trace) {
    return instance
        .entry(trace.setting())
        .filter(entry -> entry.bestIn().contains(Measure.TIME))
        .isPresent();
  }

  private static double updates(StoredTrial trial) {
    return trial.needed() != null
        ? trial.needed()
        : Objects.requireNonNullElse(trial.outlook(), trial.spent());
  }

  private View view(Instance instance, Trace trace, String key, List<StoredTrial> trials) {
    Setting setting = trace.setting();
    Contender contender = study.contenderOf(setting);

    OptionalDouble best =
        trials.stream()
            .filter(trial -> trial.needed() != null)
            .mapToDouble(SearchChart::updates)
            .min();
    double unit = Math.max(1, best.orElse(1));
    List<Series> series = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      List<StoredTrial> own =
          trials.stream().filter(trial -> Kind.of(trial, best.orElse(0)) == kind).toList();
      series.add(
          new Series(kind.label, contender, kind.shape, 0)
              .with("value", own, StoredTrial::value)
              .with("updates", own, trial -> updates(trial) / unit));
    }
    Axis y =
        best.isEmpty()
            ? new Axis("updates", "updates", Axis.Kind.LOG10)
            : new Axis("updates", "updates relative to the best", Axis.Kind.LOG2)
                .spanning(1.0, 4.0)
                .from(1, "not known")
                .upTo(WORST_SHOWN, "over " + Numerals.exact(WORST_SHOWN));
    String choice = study.labels().label(setting);
    Axis x =
        Lines.parameterAxis(
            "value", study.labels().key(key), trials.stream().map(StoredTrial::value).toList());
    return new View(
        Scope.of(instance),
        List.of(new Choice("Search", choice, false, contender)),
        Plot.of(x, y, series),
        "The search for the best %s of %s on %s, %s."
            .formatted(
                study.labels().key(key),
                contender.label(),
                instance.names().title(),
                Wording.conditions(List.of(trace.guess()), List.of(instance))),
        best.isEmpty()
            ? "No trial was solved."
            : "The best, %s, needs %s."
                .formatted(
                    study.labels().values(List.of(setting.with(trace.found()))),
                    Text.count(Math.round(best.getAsDouble()), "update")));
  }
}
