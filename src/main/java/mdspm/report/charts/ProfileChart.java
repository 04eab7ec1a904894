package mdspm.report.charts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import mdspm.model.Measure;
import mdspm.report.charts.picture.Axis;
import mdspm.report.charts.picture.Plot;
import mdspm.report.charts.picture.Series;
import mdspm.report.study.Study;
import mdspm.report.study.Totals;
import mdspm.text.Text;

/** Performance profiles, after Dolan and Moré. All the curves are over one set of cases. */
record ProfileChart(Study study) implements Chart {
  @Override
  public Introduction introduction() {
    return new Introduction(
        "profile",
        "Performance profiles",
        "After Dolan and Moré. A case is a problem with one guess and stop rule. A case that a method has not solved counts against it,"
            + " whatever the reason. τ is rounded up to an eighth of a doubling.",
        "");
  }

  @Override
  public List<View> views() {
    Measure usual = study.usualMeasure();
    List<View> views = new ArrayList<>();
    for (boolean showsAll :
        study.settings().size() < 2 ? List.<Boolean>of() : Choice.breadths(study)) {
      for (Measure measure : Choice.MEASURES) {
        List<Totals.Solver> solvers =
            study.settings(showsAll).stream()
                .filter(setting -> setting.isComparedIn(measure))
                .map(setting -> new Totals.Solver(setting.contender(), showsAll ? setting : null))
                .distinct()
                .filter(solver -> study.totals().casesRun(solver) > 0)
                .toList();
        List<Choice> choices = List.of(Choice.settings(showsAll), Choice.cost(measure, usual));
        view(solvers, measure, choices)
            .map(view -> view.printedIf(!showsAll && measure == usual, "profile"))
            .ifPresent(views::add);
      }
    }
    return views;
  }

  private Optional<View> view(List<Totals.Solver> solvers, Measure measure, List<Choice> choices) {
    Totals totals = study.totals();
    Map<Totals.Solver, NavigableMap<Integer, Long>> counts = new LinkedHashMap<>();
    solvers.forEach(solver -> counts.put(solver, totals.casesByStep(solver, measure)));
    OptionalInt last =
        counts.values().stream()
            .filter(own -> !own.isEmpty())
            .mapToInt(NavigableMap::lastKey)
            .max();
    if (last.isEmpty()) {
      return Optional.empty();
    }
    int end = (last.getAsInt() / Totals.STEPS_A_DOUBLING + 1) * Totals.STEPS_A_DOUBLING;
    List<Series> series =
        solvers.stream()
            .map(solver -> series(solver, Objects.requireNonNull(counts.get(solver)), end))
            .toList();
    List<Remark.Mention> gaps =
        solvers.stream()
            .filter(solver -> totals.casesRun(solver) < totals.cases())
            .map(
                solver ->
                    new Remark.Mention(
                        study.contender(solver.contender()),
                        label(solver)
                            + " on "
                            + Text.grouped(totals.cases() - totals.casesRun(solver))))
            .toList();
    Plot plot =
        Plot.of(
            new Axis("ratio", "τ, the ratio to the best in " + measure, Axis.Kind.LOG2),
            new Axis("share", "share of the cases", Axis.Kind.LINEAR).spanning(0.0, 1.0),
            series);
    String caption =
        "Performance profiles: the share of %s solved within τ times the least %s, %s."
            .formatted(
                Text.count(totals.cases(), "case"), measure, Wording.conditions(study.instances()));
    boolean hasChoice = solvers.get(0).setting() == null && Choice.breadths(study).contains(true);
    return Optional.of(
        new View(
                Scope.of(Scope.Kind.ALL, study.instances()),
                choices,
                plot,
                caption,
                hasChoice ? "In each case a method has its best setting." : "")
            .withRemarks(new Remark("Never run, and so counted as unsolved", gaps))
            .withCaveats(study, study.instances(), measure));
  }

  private String label(Totals.Solver solver) {
    return solver.setting() == null
        ? study.labels().contender(solver.contender())
        : study.labels().label(solver.setting());
  }

  /** The area above a curve tells how weak it is. */
  private Series series(Totals.Solver solver, NavigableMap<Integer, Long> counts, int end) {
    double cases = (double) study.totals().cases();
    NavigableMap<Integer, Double> shares = new TreeMap<>(Map.of(0, 0.0));
    long solved = 0;
    double areaAbove = end;
    for (Map.Entry<Integer, Long> step : counts.entrySet()) {
      solved += step.getValue();
      shares.put(step.getKey(), solved / cases);
      areaAbove -= (end - step.getKey()) * (step.getValue() / cases);
    }
    shares.put(end, solved / cases);
    List<Integer> steps = List.copyOf(shares.keySet());
    return new Series(
            label(solver), study.contender(solver.contender()), Series.Shape.STEPS, areaAbove)
        .with("ratio", steps, step -> Math.pow(2, (double) step / Totals.STEPS_A_DOUBLING))
        .with("share", steps, shares::get);
  }
}
