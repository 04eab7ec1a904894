package mdspm.report.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mdspm.compare.Verdict;
import mdspm.model.Measure;
import mdspm.report.charts.picture.Cell;
import mdspm.report.charts.picture.Heading;
import mdspm.report.charts.picture.Listing;
import mdspm.report.study.Contender;
import mdspm.report.study.Instance;
import mdspm.report.study.MethodLabels;
import mdspm.report.study.Study;

/** The answer: on each problem, the subject's speed-up over its baseline and over all others. */
public record VerdictChart(Study study, MethodLabels naming) implements Chart {
  @Override
  public Introduction introduction() {
    return new Introduction(
        "answer",
        "",
        "A speed-up is the rival's cost divided by the subject's, each at its best setting, as a geometric mean over the guesses"
            + " that both ran from. Time is that of the method alone. A cost is a range, and a win needs the whole range of the ratio above 1."
            + " A run that was cut off costs at least what it had spent, which gives a bound and no figure. An iteration of mD-SPM makes"
            + " n·m updates and one of 2D-DSPM makes 2n, so iterations alone favour a large m. Beside each figure is the subject's setting, or the span"
            + " of its settings where the best depends on the guess.",
        "");
  }

  @Override
  public List<View> views() {
    return study.contenders().stream().flatMap(subject -> view(subject).stream()).toList();
  }

  /** Returns nothing if no two contenders met on any problem. */
  public Optional<View> view(Contender subject) {
    List<Instance> judged =
        study.instances().stream().filter(instance -> !instance.verdicts().isEmpty()).toList();
    if (judged.isEmpty()) {
      return Optional.empty();
    }
    Optional<Contender> baseline =
        study
            .baselineOf(subject)
            .filter(
                rival ->
                    judged.stream()
                        .flatMap(instance -> instance.verdictsOf(subject).stream())
                        .anyMatch(verdict -> verdict.rival().equals(rival.name())));
    Listing table =
        ConditionColumn.add(
            new Listing(
                headings(baseline),
                judged.stream().map(instance -> line(instance, subject, baseline)).toList()),
            judged,
            0);
    List<Cell> cells = table.lines().stream().flatMap(line -> line.cells().stream()).toList();
    String caption =
        "Speed-up of %s over %sall other methods, %s."
            .formatted(
                subject.label(),
                baseline.map(rival -> Wording.asBaseline(study, rival) + ", and over ").orElse(""),
                Wording.conditions(study, subject));
    return Optional.of(
        new View(
                Scope.of(Scope.Kind.ALL, judged),
                List.of(),
                table,
                caption,
                Wording.sharedValues(study, subject),
                VerdictCells.key(cells),
                ConditionColumn.key(table))
            .about(subject)
            .withCaveats(cells.stream().flatMap(cell -> cell.caveats().stream()))
            .printedIf(cells.stream().anyMatch(cell -> cell.verdict() != null), "verdicts"));
  }

  private List<Heading> headings(Optional<Contender> baseline) {
    List<Heading> headings = new ArrayList<>();
    baseline.ifPresent(
        rival -> {
          String group = "speed-up over " + Wording.asBaseline(study, rival);
          for (Measure measure : Measure.values()) {
            Heading.Kind kind = measure == Measure.TIME ? Heading.Kind.BAR : Heading.Kind.NUMBER;
            headings.add(new Heading("gap-" + measure, group, measure.toString(), kind, null));
          }
        });
    boolean isAlone = baseline.isEmpty();
    headings.add(
        new Heading(
            "all-time",
            isAlone ? "speed-up over all" : "over all",
            "time",
            isAlone ? Heading.Kind.BAR : Heading.Kind.NUMBER,
            null));
    headings.add(new Heading("quickest", "", "quickest of all", Heading.Kind.TEXT, null));
    return headings;
  }

  private Listing.Line line(Instance instance, Contender subject, Optional<Contender> baseline) {
    VerdictCells maker = new VerdictCells(study, naming, instance);
    List<Verdict> own = instance.verdictsOf(subject);
    List<Cell> cells = new ArrayList<>();
    baseline.ifPresent(
        rival -> {
          for (Measure measure : Measure.values()) {
            Cell absent =
                measure == Measure.TIME ? maker.absence(subject, rival.name()) : Cell.EMPTY;
            cells.add(find(own, rival.name(), measure).map(maker::of).orElse(absent));
          }
        });
    Cell absent = baseline.isEmpty() ? maker.absence(subject, Verdict.ALL_OTHERS) : Cell.EMPTY;
    cells.add(find(own, Verdict.ALL_OTHERS, Measure.TIME).map(maker::of).orElse(absent));
    cells.add(maker.quickest());
    return new Listing.Line(
        instance.names(), cells, own.isEmpty() ? null : againstEach(subject, own, maker));
  }

  private static Optional<Verdict> find(List<Verdict> verdicts, String rival, Measure measure) {
    return verdicts.stream()
        .filter(verdict -> verdict.rival().equals(rival) && verdict.measure() == measure)
        .findFirst();
  }

  private Listing againstEach(Contender subject, List<Verdict> own, VerdictCells maker) {
    List<Heading> headings = new ArrayList<>(List.of(new Heading("against", Heading.Kind.TEXT)));
    Choice.MEASURES.forEach(
        measure -> headings.add(new Heading(measure.toString(), Heading.Kind.TEXT)));
    List<Listing.Line> lines = new ArrayList<>();
    for (String rival :
        own.stream()
            .map(Verdict::rival)
            .distinct()
            .sorted(VerdictCells.rivalOrder(study, subject))
            .toList()) {
      List<Cell> cells = new ArrayList<>(List.of(new Cell(Wording.rival(study, subject, rival))));
      Choice.MEASURES.forEach(
          measure ->
              cells.add(
                  find(own, rival, measure)
                      .map(verdict -> maker.of(verdict).withAside(""))
                      .orElse(Cell.EMPTY)));
      lines.add(new Listing.Line(cells));
    }
    return new Listing(headings, lines);
  }
}
