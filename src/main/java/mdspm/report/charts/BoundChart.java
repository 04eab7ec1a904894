package mdspm.report.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import mdspm.model.Setting;
import mdspm.report.charts.picture.Axis;
import mdspm.report.charts.picture.Plot;
import mdspm.report.charts.picture.Series;
import mdspm.report.study.Instance;
import mdspm.report.study.Study;
import mdspm.report.study.Trace;
import org.jspecify.annotations.Nullable;

/** The error of greedy mD-SPM beside the bound that follows from Theorem 3 of its paper. */
record BoundChart(Study study) implements Chart {
  private static final String ERROR = "a-norm";

  @Override
  public Introduction introduction() {
    return new Introduction(
        "bound",
        "The error and its bound",
        "By the paper's Theorem 3, each greedy step takes at least m/(n·κ) of the squared A-norm of the error away, where κ is the condition number."
            + " That holds for a symmetric positive definite A, and without an omega.",
        "has no run that the theorem applies to");
  }

  @Override
  public List<View> views() {
    List<View> views = new ArrayList<>();
    for (Instance instance : study.instances()) {
      Double condition = instance.problem().condition();
      if (condition == null) {
        continue;
      }
      List<Trace> traces =
          instance.traces().stream()
              .filter(BoundChart::isCovered)
              .sorted(
                  Comparator.comparing(
                      trace -> study.contenderOf(trace.setting()), study.subjectsFirst()))
              .toList();
      for (Trace trace : traces) {
        views.add(view(instance, trace, condition).printedIf(trace.equals(traces.get(0)), "bound"));
      }
    }
    return views;
  }

  /** The A-norm is recorded only where A is symmetric and the solution is known. */
  private static boolean isCovered(Trace trace) {
    Setting setting = trace.tuned();
    return setting.isGreedy()
        && !setting.isRelaxed()
        && !setting.isCopy()
        && trace.history().size() > 1
        && Objects.requireNonNullElse(trace.history().get(0).errorANorm(), 0.0) > 0;
  }

  private View view(Instance instance, Trace trace, double condition) {
    double m = trace.setting().number("m").orElseThrow();
    double promised = Math.min(1, m / ((double) instance.problem().n() * condition));
    double start = Objects.requireNonNull(trace.history().get(0).errorANorm());
    String label = study.labels().label(trace.tuned());
    List<Series> series =
        List.of(
            series(label, trace, Trace.Point::errorANorm),
            series(
                "bound", trace, point -> start * Math.pow(1 - promised, point.updates() / m / 2)));
    Plot plot =
        Plot.of(
            new Axis("updates", "updates", Axis.Kind.LINEAR).spanning(0.0),
            new Axis(ERROR, "A-norm of the error", Axis.Kind.LOG10).from(0, "0"),
            series);
    return new View(
        Scope.of(instance),
        List.of(new Choice("Guess", trace.guess()), new Choice("Setting", label)),
        plot,
        "The error and its bound from Theorem 3 on %s, %s."
            .formatted(
                instance.names().title(),
                Wording.conditions(List.of(trace.guess()), List.of(instance))),
        "The condition number is " + ConditionColumn.text(condition) + ".");
  }

  private Series series(String label, Trace trace, Function<Trace.Point, @Nullable Double> error) {
    return new Series(label, study.contenderOf(trace.setting()), Series.Shape.LINE, 0)
        .with("updates", trace.history(), point -> (double) point.updates())
        .with(ERROR, trace.history(), error);
  }
}
