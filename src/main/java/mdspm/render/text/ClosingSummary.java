package mdspm.render.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdspm.compare.Caveat;
import mdspm.compare.Naming;
import mdspm.model.Measure;
import mdspm.report.charts.CostChart;
import mdspm.report.charts.VerdictChart;
import mdspm.report.charts.View;
import mdspm.report.charts.Wording;
import mdspm.report.charts.picture.Cell;
import mdspm.report.charts.picture.Heading;
import mdspm.report.charts.picture.Listing;
import mdspm.report.study.Contender;
import mdspm.report.study.OutcomeGroup;
import mdspm.report.study.Sample;
import mdspm.report.study.Study;
import mdspm.text.Text;

/** What ends a sweep on standard output. It has the names that SQL needs, and not their labels. */
public final class ClosingSummary {
  private static final int MAX_LINES = 20;
  private static final int MAX_COLUMNS = 20;
  private static final int MAX_SUBJECTS = 3;
  private static final int MAX_CAVEATS = 6;
  private static final int MAX_REASONS = 4;

  /** Stands in the notes for the caveats that find no room below. */
  private static final String FURTHER = "*";

  private final Study study;
  private final StringBuilder out = new StringBuilder();
  private boolean isCutShort;

  private ClosingSummary(Study study) {
    this.study = study;
    isCutShort = !study.sampling().isEmpty();
  }

  public static String of(Study study) {
    ClosingSummary summary = new ClosingSummary(study);
    List<Contender> subjects = study.subjects().stream().limit(MAX_SUBJECTS).toList();
    VerdictChart chart = new VerdictChart(study, study.labels().asStored());
    List<View> answers =
        subjects.stream().flatMap(subject -> chart.view(subject).stream()).toList();
    summary.isCutShort |= subjects.size() < study.subjects().size();
    summary.iterations(answers.isEmpty());
    summary.verdicts(answers);
    if (summary.isCutShort) {
      summary.out.append("This is a sample; the report and the tables have more.\n");
    }
    summary.outcomes();
    return summary.out.toString();
  }

  /** The paper's table, if it fits whole. If no verdict follows, as much of it as fits. */
  private void iterations(boolean isAllThereIs) {
    CostChart chart = new CostChart(study, study.labels().asStored());
    Listing whole = chart.table(Measure.ITERATIONS, true);
    List<Integer> all = IntStream.range(0, whole.columns().size()).boxed().toList();
    for (int count = Math.min(MAX_COLUMNS, all.size()); count > 0; count--) {
      boolean isWhole = count == all.size() && whole.lines().size() <= MAX_LINES;
      if (!isWhole && !isAllThereIs) {
        return;
      }
      List<Integer> places =
          Sample.byGroup(all, place -> whole.columns().get(place).group(), count);
      List<String> lines = ConsoleTable.format(whole.sampled(MAX_LINES).withColumns(places));
      if (ConsoleTable.fits(lines)) {
        isCutShort |= !isWhole;
        out.append(
            chart.hasSeveralGuesses()
                ? "Iterations, as the median over the solved guesses\n"
                : "Iterations\n");
        out.append(String.join("\n", lines)).append("\n\n");
        return;
      }
    }
  }

  private void verdicts(List<View> answers) {
    if (answers.isEmpty()) {
      return;
    }
    List<Listing> tables = new ArrayList<>();
    for (View answer : answers) {
      Listing whole = (Listing) answer.picture();
      tables.add(whole.sampled(MAX_LINES / answers.size()));
      isCutShort |= whole.lines().size() > MAX_LINES / answers.size();
    }
    List<Caveat> caveats =
        Caveat.distinct(
            tables.stream()
                .flatMap(table -> table.lines().stream())
                .flatMap(ClosingSummary::caveats));
    List<Caveat> notes = caveats.stream().limit(MAX_CAVEATS).toList();
    for (int k = 0; k < answers.size(); k++) {
      View answer = answers.get(k);
      out.append(k == 0 ? "" : "\n")
          .append(
              Paragraph.of("", Wording.answer(study, Objects.requireNonNull(answer.subject()))));
      ConsoleTable.format(withNotes(tables.get(k), notes))
          .forEach(line -> out.append(line).append('\n'));
    }
    for (int k = 0; k < notes.size(); k++) {
      out.append(Paragraph.of("[" + (k + 1) + "] ", notes.get(k).text(Naming.STORED)));
    }
    if (notes.size() < caveats.size()) {
      out.append(
          Paragraph.of(
              "[" + FURTHER + "] ",
              Text.count(caveats.size() - notes.size(), "further caveat") + ", in the report"));
    }
    out.append('\n');
  }

  private static Stream<Caveat> caveats(Listing.Line line) {
    return line.cells().stream().flatMap(cell -> cell.caveats().stream());
  }

  private static Listing withNotes(Listing table, List<Caveat> notes) {
    if (notes.isEmpty()) {
      return table;
    }
    List<Heading> columns = new ArrayList<>(table.columns());
    columns.add(new Heading("notes", Heading.Kind.TEXT));
    List<Listing.Line> lines = new ArrayList<>();
    for (Listing.Line line : table.lines()) {
      String marks =
          caveats(line)
              .map(
                  caveat ->
                      IntStream.range(0, notes.size())
                          .filter(k -> notes.get(k).includes(caveat))
                          .findFirst()
                          .orElse(notes.size()))
              .distinct()
              .sorted()
              .map(place -> place < notes.size() ? String.valueOf(place + 1) : FURTHER)
              .collect(Collectors.joining(","));
      lines.add(
          new Listing.Line(
              line.problem(),
              Stream.concat(line.cells().stream(), Stream.of(new Cell(marks))).toList(),
              null));
    }
    return new Listing(columns, lines);
  }

  private void outcomes() {
    Map<String, Long> byStatus =
        study.outcomes().stream()
            .collect(
                Collectors.groupingBy(
                    OutcomeGroup::status,
                    TreeMap::new,
                    Collectors.summingLong(OutcomeGroup::runs)));
    long total = study.outcomes().stream().mapToLong(OutcomeGroup::runs).sum();

    long converged = Objects.requireNonNullElse(byStatus.remove("converged"), 0L);
    long skipped = Objects.requireNonNullElse(byStatus.remove("skipped"), 0L);
    String kinds =
        byStatus.entrySet().stream()
            .map(kind -> Text.grouped(kind.getValue()) + " " + kind.getKey())
            .collect(Collectors.joining(", ", " (", ")"));
    out.append(
        Paragraph.of(
            "",
            "%s: %s converged; %s did not%s%s."
                .formatted(
                    Text.count(total, "run"),
                    Text.grouped(converged),
                    Text.grouped(total - converged - skipped),
                    byStatus.isEmpty() ? "" : kinds,
                    skipped > 0 ? "; " + Text.grouped(skipped) + " skipped" : "")));
    study.outcomes().stream()
        .filter(outcome -> Set.of("suspect", "error").contains(outcome.status()))
        .map(this::describe)
        .sorted()
        .limit(MAX_REASONS)
        .forEach(reason -> out.append(Paragraph.of("  ", reason)));
  }

  private String describe(OutcomeGroup outcome) {
    String others = outcome.runs() > 1 ? " and " + Text.grouped(outcome.runs() - 1) + " more" : "";
    return "%s: %s, %s%s: %s"
        .formatted(
            outcome.status(),
            study.problemLabels().name(outcome),
            study.labels().asStored().setting(outcome),
            others,
            outcome.message());
  }
}
