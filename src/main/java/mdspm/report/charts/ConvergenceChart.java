package mdspm.report.charts;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.model.Measure;
import mdspm.model.Setting;
import mdspm.report.charts.picture.Axis;
import mdspm.report.charts.picture.Plot;
import mdspm.report.charts.picture.Series;
import mdspm.report.study.Instance;
import mdspm.report.study.Study;
import mdspm.report.study.Trace;
import org.jspecify.annotations.Nullable;

/** How the residual or the error falls in the course of each run. */
record ConvergenceChart(Study study) implements Chart {
  /** The first steps of a fine check would take up most of a logarithmic axis. */
  private static final double SHOWN_OF_QUICKEST = 0.02;

  /** The axis goes at most this many times higher than the first step of a diverging curve. */
  private static final double HEADROOM = 10;

  /** Nor does it go more than this many times higher than the guess and the solved curves. */
  private static final double MOST_HEADROOM = 1e4;

  /** Only a logarithmic axis shows the quickest beside one that takes this many times as long. */
  private static final double WIDE_SPREAD = 20;

  private record Norm(String key, String title, Function<Trace.Point, @Nullable Double> valueAt) {}

  private static final Norm RESIDUAL =
      new Norm("residual", "relative residual", Trace.Point::relativeResidual);
  private static final Norm ERROR = new Norm("error", "largest error", Trace.Point::errorInf);
  private static final List<Norm> NORMS =
      List.of(
          RESIDUAL,
          ERROR,
          new Norm("a-norm", "A-norm of the error", Trace.Point::errorANorm),
          new Norm("step", "largest step", Trace.Point::stepInf));

  /** The runs that one view shows, and the choices that led to them. */
  private record Selection(
      Instance instance, String guess, Measure measure, boolean showsAll, List<Trace> traces) {}

  @Override
  public Introduction introduction() {
    return new Introduction(
        "convergence",
        "Convergence",
        "Times are those of each run's first solve, with its set-up. Click a name in the legend to hide or show its curve.",
        "has no curves here");
  }

  @Override
  public int mostFigures() {
    return 10;
  }

  @Override
  public List<View> views() {
    List<View> views = new ArrayList<>();
    for (Instance instance : study.instances()) {
      List<Trace> traces =
          instance.traces().stream().filter(trace -> trace.history().size() > 1).toList();
      List<String> guesses = traces.stream().map(Trace::guess).distinct().toList();
      for (boolean showsAll : Choice.breadths(study)) {
        for (String guess : guesses) {
          List<Trace> fromGuess =
              traces.stream().filter(trace -> trace.guess().equals(guess)).toList();
          List<Measure> measures =
              Choice.MEASURES.stream().filter(measure -> isMeasured(fromGuess, measure)).toList();
          for (Measure measure : measures) {
            List<Trace> shown =
                fromGuess.stream()
                    .filter(trace -> trace.setting().isComparedIn(measure))
                    .filter(
                        trace ->
                            showsAll ? !trace.setting().isCopy() : isBest(instance, trace, measure))
                    .toList();
            boolean isPrinted =
                !showsAll && guess.equals(guesses.get(0)) && measure == measures.get(0);
            views.addAll(
                views(new Selection(instance, guess, measure, showsAll, shown), isPrinted));
          }
        }
      }
    }
    return views;
  }

  /** Older formats have no time of the method in their history, and a coarse clock gives none. */
  private static boolean isMeasured(List<Trace> traces, Measure measure) {
    return measure != Measure.TIME || traces.stream().allMatch(trace -> end(trace, measure) > 0);
  }

  private boolean isBest(Instance instance, Trace trace, Measure measure) {
    return instance
        .entry(trace.setting())
        .filter(entry -> entry.bestIn().contains(measure))
        .isPresent();
  }

  private static @Nullable Double cost(Trace.Point point, Measure measure) {
    return switch (measure) {
      case ITERATIONS -> Double.valueOf(point.exactIterations());
      case UPDATES -> Double.valueOf((double) point.updates());
      // A line from the guess at time 0 would show progress during the method's set-up.
      case TIME -> point.exactIterations() == 0 ? null : point.methodSeconds();
    };
  }

  private static double end(Trace trace, Measure measure) {
    return Objects.requireNonNullElse(
        cost(trace.history().get(trace.history().size() - 1), measure), 0.0);
  }

  private List<View> views(Selection selection, boolean isPrinted) {
    Instance instance = selection.instance();
    Measure measure = selection.measure();
    DoubleSummaryStatistics ends =
        selection.traces().stream()
            .mapToDouble(trace -> end(trace, measure))
            .filter(end -> end > 0)
            .summaryStatistics();
    String caption =
        "Convergence on %s, %s."
            .formatted(
                instance.names().title(),
                Wording.conditions(List.of(selection.guess()), List.of(instance)));
    Norm usual = instance.stop().criterion().equals("error") ? ERROR : RESIDUAL;
    List<View> views = new ArrayList<>();
    for (boolean isLogarithmic : List.of(false, true)) {
      Axis x = across(measure, isLogarithmic, ends.getMin());
      for (Norm norm : NORMS) {
        Plot plot =
            Plot.of(
                x,
                up(norm, selection.traces()),
                selection.traces().stream().map(trace -> series(trace, measure, norm)).toList());
        List<Choice> choices =
            List.of(
                Choice.settings(selection.showsAll()),
                new Choice("Guess", selection.guess()),
                new Choice("Cost", measure.toString()),
                new Choice("Axis", isLogarithmic ? "logarithmic" : "linear")
                    .usualIf(isLogarithmic == (ends.getMax() > WIDE_SPREAD * ends.getMin())),
                new Choice("Show", norm.title()).usualIf(norm.equals(usual)));
        if (!plot.series().isEmpty()) {
          views.add(
              new View(Scope.of(instance), choices, plot, caption)
                  .withRemarks(unsolved(selection), unrecorded(selection))
                  .withCaveats(study, List.of(instance), measure)
                  .printedIf(isPrinted && isLogarithmic && norm.equals(usual), "convergence"));
        }
      }
    }
    return views;
  }

  private static Axis across(Measure measure, boolean isLogarithmic, double quickest) {
    String key = Wording.column(measure);
    if (isLogarithmic) {
      return new Axis(key, Wording.axisTitle(measure), Axis.Kind.LOG10)
          .from(SHOWN_OF_QUICKEST * quickest, null);
    }
    return new Axis(key, Wording.axisTitle(measure), Axis.Kind.LINEAR).spanning(0.0);
  }

  /** The solved curves decide how far up it goes, but one that diverges is seen to leave. */
  private static Axis up(Norm norm, List<Trace> traces) {
    double highest = highest(norm, traces, 1);
    double limit = Math.min(HEADROOM * highest(norm, traces, 2), MOST_HEADROOM * highest);
    Axis axis = new Axis(norm.key(), norm.title(), Axis.Kind.LOG10).from(0, "0");
    return highest > 0 ? axis.upTo(limit, null) : axis;
  }

  /** Looks at the solved curves, and at the first few points of the others. */
  private static double highest(Norm norm, List<Trace> traces, int ofUnsolved) {
    return traces.stream()
        .flatMap(
            trace ->
                trace.history().stream()
                    .flatMap(point -> Stream.ofNullable(norm.valueAt().apply(point)))
                    .limit(trace.isSolved() ? Long.MAX_VALUE : ofUnsolved))
        .reduce(0.0, Math::max);
  }

  private Series series(Trace trace, Measure measure, Norm norm) {
    double cost = trace.isSolved() ? end(trace, measure) : Double.MAX_VALUE;
    Series series =
        new Series(
            study.labels().label(trace.tuned()),
            study.contenderOf(trace.setting()),
            Series.Shape.LINE,
            cost);
    for (Measure along : Measure.values()) {
      series = series.with(Wording.column(along), trace.history(), point -> cost(point, along));
    }
    return series.with(norm.key(), trace.history(), norm.valueAt());
  }

  private Remark unsolved(Selection selection) {
    return new Remark(
        "Not solved",
        selection.traces().stream()
            .filter(trace -> !trace.isSolved())
            .map(trace -> Remark.Mention.of(study, trace.setting(), selection.showsAll()))
            .toList());
  }

  private Remark unrecorded(Selection selection) {
    Set<Setting> drawn =
        selection.traces().stream().map(Trace::setting).collect(Collectors.toSet());
    return new Remark(
        "Without a recorded curve",
        selection.instance().best(selection.measure()).stream()
            .filter(entry -> !entry.isSkipped() && !drawn.contains(entry.setting()))
            .map(entry -> study.contenderOf(entry.setting()))
            .map(Remark.Mention::new)
            .toList());
  }
}
