package mdspm.report.charts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mdspm.model.Measure;
import mdspm.report.charts.picture.Cell;
import mdspm.report.charts.picture.Grid;
import mdspm.report.charts.picture.Heading;
import mdspm.report.study.BestBlock;
import mdspm.report.study.Contender;
import mdspm.report.study.Instance;
import mdspm.report.study.Study;
import mdspm.text.Text;

/** A map of the best m, with a row for each problem and a column for each guess. */
record BestBlockChart(Study study) implements Chart {
  /** From the least m to the largest. */
  private static final List<String> COLOURS =
      List.of("#fde725", "#90d743", "#35b779", "#21918c", "#31688e", "#443983", "#440154");

  /** A longer run of neighbouring values that tie is given by its ends. */
  private static final int MAX_LISTED = 4;

  @Override
  public Introduction introduction() {
    return new Introduction(
        "best-m",
        "The best m",
        "A coloured cell has the one m that beats all the others. A hatched cell has those that no other beats."
            + " With a question mark, a run with another m was not solved, and might still be the best.",
        "");
  }

  @Override
  public List<View> views() {
    List<View> views = new ArrayList<>();
    List<Contender> withChoice =
        study.contenders().stream()
            .filter(
                contender ->
                    study.instances().stream()
                        .anyMatch(
                            instance ->
                                instance.bestBlocks().stream()
                                    .anyMatch(
                                        best ->
                                            best.contender().equals(contender.name())
                                                && !best.unbeaten().isEmpty())))
            .sorted(study.subjectsFirst())
            .toList();
    for (Contender contender : withChoice) {
      for (Measure measure : BestBlock.MEASURES) {
        boolean isFirst = contender.equals(withChoice.get(0));
        if (study.instances().stream()
            .anyMatch(instance -> !instance.bestBlocks(contender, measure).isEmpty())) {
          views.add(view(contender, measure).printedIf(isFirst, "best-m-" + measure));
        }
      }
    }
    return views;
  }

  private View view(Contender contender, Measure measure) {
    List<Instance> instances =
        study.instances().stream()
            .filter(instance -> !instance.bestBlocks(contender, measure).isEmpty())
            .toList();
    List<BestBlock> all =
        instances.stream()
            .flatMap(instance -> instance.bestBlocks(contender, measure).stream())
            .toList();
    List<String> guesses = all.stream().map(BestBlock::guess).distinct().toList();
    List<Long> tried =
        all.stream().flatMap(best -> best.tried().stream()).distinct().sorted().toList();
    List<Grid.Row> rows = new ArrayList<>();
    for (Instance instance : instances) {
      Map<String, Cell> cells = new HashMap<>();
      instance
          .bestBlocks(contender, measure)
          .forEach(best -> cells.put(best.guess(), cell(best, tried)));
      rows.add(
          Grid.Row.of(
              instance.names().title(),
              guesses.stream().map(guess -> cells.getOrDefault(guess, Cell.EMPTY)).toList()));
    }
    List<Heading> columns =
        guesses.stream()
            .map(guess -> new Heading(guess, "", guess, Heading.Kind.NUMBER, contender))
            .toList();
    return new View(
        Scope.of(Scope.Kind.ALL, instances),
        List.of(
            new Choice("Method", contender.label(), false, contender),
            Choice.cost(measure, study.usualMeasure())),
        new Grid("", "", columns, rows),
        "The best m of %s in %s, among %s, %s."
            .formatted(
                contender.label(), measure, among(tried), Wording.conditions(guesses, instances)),
        all.stream().anyMatch(best -> best.unbeaten().size() > 1)
            ? "Several values in a cell tie."
            : "",
        all.stream().anyMatch(BestBlock::isOpen)
            ? "? marks an unsolved run that might still be the best."
            : "");
  }

  private static String among(List<Long> tried) {
    return tried.size() <= 2 * MAX_LISTED
        ? Text.list(tried.stream().map(String::valueOf).toList(), "and")
        : "%d values from %d to %d"
            .formatted(tried.size(), tried.get(0), tried.get(tried.size() - 1));
  }

  private static Cell cell(BestBlock best, List<Long> tried) {
    List<Long> unbeaten = best.unbeaten();
    if (unbeaten.isEmpty()) {
      return new Cell("?", Cell.Tone.FAILED);
    }
    if (unbeaten.size() > 1 || best.isOpen()) {
      return new Cell(values(best) + (best.isOpen() ? " ?" : ""), Cell.Tone.TIE);
    }
    int shade = tried.indexOf(unbeaten.get(0)) * (COLOURS.size() - 1) / (tried.size() - 1);
    return new Cell(values(best), Cell.Tone.BEST, "", List.of(), COLOURS.get(shade), null);
  }

  /** Returns a text such as "4", "2, 4" or "1, 2, …, 16". */
  static String values(BestBlock best) {
    List<Long> unbeaten = best.unbeaten();
    return unbeaten.size() > MAX_LISTED && Collections.indexOfSubList(best.tried(), unbeaten) >= 0
        ? unbeaten.get(0) + ", " + unbeaten.get(1) + ", …, " + unbeaten.get(unbeaten.size() - 1)
        : unbeaten.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
