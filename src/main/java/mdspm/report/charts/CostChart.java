package mdspm.report.charts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import mdspm.model.Measure;
import mdspm.model.Setting;
import mdspm.report.charts.picture.Cell;
import mdspm.report.charts.picture.Heading;
import mdspm.report.charts.picture.Listing;
import mdspm.report.charts.picture.Numerals;
import mdspm.report.study.Contender;
import mdspm.report.study.Entry;
import mdspm.report.study.Instance;
import mdspm.report.study.MethodLabels;
import mdspm.report.study.Study;
import mdspm.text.Text;
import org.apache.commons.lang3.StringUtils;

/** The paper's table: what each setting costs on each problem, beside the counts that it prints. */
public record CostChart(Study study, MethodLabels naming) implements Chart {
  /** With more settings than this, a printed table has one column for each contender. */
  private static final int MAX_PRINTED_SETTINGS = 12;

  private static final String PRINTED =
      " In brackets are the iterations that the paper prints. Ours follow its algorithms as they are written, and differ because its counts for"
          + " mD-SPM on the two examples are each one lower, and because its PDE matrices cannot be rebuilt from its text.";

  @Override
  public Introduction introduction() {
    return new Introduction(
        "table",
        "Costs",
        "The least in each line is bold; in time that alone is no verdict."
            + (hasPrinted() ? PRINTED : ""),
        "");
  }

  private boolean hasPrinted() {
    return study.instances().stream()
        .anyMatch(
            instance ->
                instance.entries().stream()
                    .anyMatch(entry -> instance.printedIterations(entry.setting()).isPresent()));
  }

  @Override
  public List<View> views() {
    if (study.instances().isEmpty()) {
      return List.of();
    }
    boolean hasPrinted = hasPrinted();
    List<Boolean> breadths = Choice.breadths(study);
    boolean printsAll = breadths.contains(true) && study.settings().size() <= MAX_PRINTED_SETTINGS;
    List<View> views = new ArrayList<>();
    for (Measure measure : Choice.MEASURES) {
      for (boolean showsAll : breadths) {
        List<Choice> choices =
            List.of(
                Choice.cost(measure, hasPrinted ? Measure.ITERATIONS : study.usualMeasure()),
                Choice.settings(showsAll).usualIf(showsAll == hasPrinted));
        Listing costs = table(measure, showsAll);
        Listing table = ConditionColumn.add(costs, study.instances(), costs.columns().size());
        views.add(
            new View(
                    Scope.of(Scope.Kind.ALL, study.instances()),
                    choices,
                    table,
                    caption(measure, showsAll),
                    ConditionColumn.key(table),
                    measure == Measure.ITERATIONS
                        ? "The work of an iteration differs between methods."
                        : "")
                .withCaveats(study, study.instances(), measure)
                .printedIf(measure == Measure.ITERATIONS && showsAll == printsAll, "iterations"));
      }
    }
    return views;
  }

  public boolean hasSeveralGuesses() {
    return study.instances().stream().anyMatch(instance -> instance.guesses().size() > 1);
  }

  private String caption(Measure measure, boolean showsAll) {
    String cost =
        hasSeveralGuesses() ? "Median " + measure : StringUtils.capitalize(measure.toString());
    boolean hasChoice = !showsAll && Choice.breadths(study).contains(true);
    return cost
        + (hasChoice ? " of each method at its best setting, " : " ")
        + Wording.conditions(study.instances())
        + ".";
  }

  /** Has a column for each setting, or else one for each contender at its best. */
  public Listing table(Measure measure, boolean showsAll) {
    boolean isBySetting = showsAll || !Choice.breadths(study).contains(true);
    Function<Setting, Object> columnOf = setting -> isBySetting ? setting : setting.contender();
    Map<Object, Heading> headings = new LinkedHashMap<>();
    for (Setting setting : study.settings(isBySetting)) {
      Contender contender = study.contenderOf(setting);
      if (setting.isComparedIn(measure)) {
        String key = measure + " " + (isBySetting ? keyLabel(setting) : contender.label());
        String title = isBySetting ? naming.values(List.of(setting)) : "";
        headings.putIfAbsent(
            columnOf.apply(setting),
            new Heading(
                key, naming.contender(contender.name()), title, Heading.Kind.NUMBER, contender));
      }
    }
    List<Listing.Line> lines = new ArrayList<>();
    for (Instance instance : study.instances()) {
      List<Entry> entries = isBySetting ? instance.entries() : instance.best(measure);
      double least =
          entries.stream()
              .map(entry -> entry.median(measure))
              .filter(Objects::nonNull)
              .min(Double::compare)
              .orElse(0.0);
      Map<Object, Cell> cells = new HashMap<>();
      entries.forEach(
          entry ->
              cells.put(
                  columnOf.apply(entry.setting()),
                  cell(instance, entry, measure, least, isBySetting)));
      lines.add(
          new Listing.Line(
              instance.names(),
              headings.keySet().stream()
                  .map(column -> cells.getOrDefault(column, Cell.EMPTY))
                  .toList(),
              null));
    }
    return new Listing(List.copyOf(headings.values()), lines);
  }

  /** Edited figures find their columns by this, so it names an omega of 1 only for SOR. */
  private String keyLabel(Setting setting) {
    boolean namesOmega = setting.isRelaxed() || setting.isBuiltIn("gauss_seidel");
    return study.labels().label(List.of(setting), namesOmega ? "" : Setting.OMEGA);
  }

  private Cell cell(
      Instance instance, Entry entry, Measure measure, double least, boolean isBySetting) {
    Double cost = entry.median(measure);
    if (cost == null) {
      return new Cell(
          entry.solved() > 0 || entry.failure() == null ? "no time" : failure(entry.failure()),
          Cell.Tone.FAILED);
    }
    String text =
        amount(cost, measure)
            + (entry.solved() < entry.runs()
                ? " (" + entry.solved() + "/" + entry.runs() + ")"
                : "");
    Optional<Long> printed =
        measure == Measure.ITERATIONS
            ? instance.printedIterations(entry.setting())
            : Optional.empty();
    List<String> values =
        isBySetting
            ? study.labels().valuesOf(entry.tuned(), entry.found().keySet())
            : study.labels().values(List.of(entry.tuned()), "");
    return new Cell(text, cost == least ? Cell.Tone.BEST : Cell.Tone.PLAIN)
        .withAside(printed.map(count -> "[" + count + "]").orElse(""))
        .withDetail(values);
  }

  private static String failure(Entry.Failure failure) {
    return switch (failure.outcome()) {
      case "max_iterations", "timeout" -> "cut off";
      default -> failure.outcome();
    };
  }

  private static String amount(double cost, Measure measure) {
    return switch (measure) {
      case TIME -> Numerals.seconds(cost);
      case UPDATES -> Text.grouped(Math.round(cost));
      case ITERATIONS ->
          String.format(Locale.ROOT, cost < 1 ? "%.2g" : "%.1f", cost).replaceFirst("\\.0$", "");
    };
  }
}
