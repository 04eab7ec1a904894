package mdspm.analysis.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import mdspm.analysis.report.Study;
import mdspm.analysis.report.Study.Contender;
import mdspm.analysis.report.Study.Entry;
import mdspm.analysis.report.Study.Lead;
import mdspm.analysis.report.Study.Problem;
import mdspm.analysis.report.Study.Ruling;
import mdspm.analysis.report.Study.Setting;
import mdspm.analysis.report.Wording;
import mdspm.analysis.verdicts.Measure;
import mdspm.text.Text;

/** The table of verdicts, and the iterations in the paper's form. */
record Tables(Study study, Captions captions, List<Problem> problems, Comparator<Contender> order) {
  private static final int LONGEST_NAME = 32;

  /** With more settings than this, each contender has one column, for its best. */
  private static final int MAX_SETTINGS = 12;

  private static final int COLUMNS_A_TABLE = 9;
  private static final int MAX_TABLES = 3;

  /** The columns of one table, in its CSV and in its TeX. */
  private final class Columns {
    final Csv csv = new Csv();
    final List<String> names = new ArrayList<>();
    final List<String> styles = new ArrayList<>();

    Columns() {
      List<String> labels =
          Tex.clipped(problems.stream().map(Problem::label).toList(), LONGEST_NAME);
      add("problem", "problem", "l", problem -> labels.get(problems.indexOf(problem)));
      csv.numbers("n", problems.stream().map(Problem::n));
      names.add("n");
      styles.add("columns/n/.style={column name={$n$}, column type=r}");
    }

    void add(String name, String head, String alignment, Function<Problem, String> cell) {
      csv.texts(name, problems.stream().map(cell));
      names.add(name);
      styles.add(
          "columns/%s/.style={column name={%s}, column type=%s}".formatted(name, head, alignment));
    }

    Figure toFigure(String name, String caption) {
      return Figure.of(
          name,
          "table",
          csv,
          Map.of(
              "columns",
              String.join(",", names),
              "styles",
              String.join(",\n    ", styles),
              "caption",
              caption));
    }
  }

  Optional<Figure> verdicts(String name, Contender subject) {
    Predicate<Ruling> isShown = row -> row.contender().equals(subject) && row.isHeadline();
    List<Ruling> own = study.rulings().stream().filter(isShown).toList();
    if (own.isEmpty()) {
      return Optional.empty();
    }
    Columns columns = new Columns();
    boolean hasGap = own.stream().anyMatch(row -> row.rival() != null);
    for (Measure measure : hasGap ? List.of(Measure.UPDATES, Measure.TIME) : List.<Measure>of()) {
      columns.add(
          "gap-" + measure,
          "\\shortstack[r]{gap:\\\\" + measure + "}",
          "r",
          problem ->
              text(
                  own,
                  row ->
                      row.problem().equals(problem)
                          && row.rival() != null
                          && row.measure() == measure));
    }
    columns.add(
        "all-time",
        "\\shortstack[r]{all:\\\\time}",
        "r",
        problem -> text(own, row -> row.problem().equals(problem) && row.rival() == null));
    columns.add("quickest", "quickest", "l", this::quickest);
    String caption =
        captions.of(
            List.of(
                "The speed-up of %s over %sall other methods, each at its best setting."
                    .formatted(subject.label(), hasGap ? "the best ij_gap and over " : ""),
                "Above 1 it wins and below 1 it loses; ≈ is too close to call, and > or < gives a bound.",
                sampleNote()),
            problems,
            isShown);
    return Optional.of(columns.toFigure(name, caption));
  }

  private static String text(List<Ruling> rulings, Predicate<Ruling> test) {
    return rulings.stream()
        .filter(test)
        .findFirst()
        .map(row -> Wording.brief(row.text()).replace("×", ""))
        .orElse("");
  }

  private String quickest(Problem problem) {
    Optional<Lead> lead =
        study.leads().stream().filter(one -> one.problem().equals(problem)).findFirst();
    return Text.clip(
        lead.map(one -> Wording.leaders(one, Contender::label)).orElse(""), LONGEST_NAME);
  }

  private String sampleNote() {
    return problems.size() < study.problems().size()
        ? "The problems are an evenly spaced sample."
        : "";
  }

  /** A table that would be too wide goes on in further ones. */
  List<Figure> iterations() {
    boolean isBestOnly = study.settings().size() > MAX_SETTINGS;
    Map<String, List<Entry>> byLabel = new LinkedHashMap<>();
    study.entries().stream()
        .filter(
            entry ->
                problems.contains(entry.problem())
                    && (!isBestOnly || entry.bestIn().contains(Measure.ITERATIONS)))
        .sorted(
            Comparator.comparing(
                Entry::setting,
                Comparator.comparing(Setting::contender, order)
                    .thenComparing(study.settings()::indexOf)))
        .forEach(
            entry ->
                byLabel
                    .computeIfAbsent(
                        isBestOnly ? entry.setting().contender().label() : entry.setting().label(),
                        any -> new ArrayList<>())
                    .add(entry));
    Slugs slugs = new Slugs(byLabel.keySet().stream());
    String caption =
        captions.of(
            List.of(
                "Iterations"
                    + (isBestOnly ? " of each method at its best setting" : "")
                    + (study.entries().stream().anyMatch(entry -> entry.runs() > 1)
                        ? ", as the median over the solved guesses."
                        : "."),
                "An iteration of mD-SPM makes m·n updates and one of 2D-DSPM 2n, so the counts are no costs.",
                sampleNote()),
            problems,
            row ->
                row.measure() == Measure.ITERATIONS && study.subjects().contains(row.contender()));
    List<Figure> tables = new ArrayList<>();
    for (List<String> labels :
        Figures.split(List.copyOf(byLabel.keySet()), COLUMNS_A_TABLE, MAX_TABLES)) {
      Columns columns = new Columns();
      for (String label : labels) {
        List<Entry> own = byLabel.getOrDefault(label, List.of());
        columns.add(
            "iterations-" + slugs.of(label),
            "\\rotatebox{90}{"
                + Tex.text(Tex.clipped(labels, LONGEST_NAME).get(labels.indexOf(label)))
                + "}",
            "r",
            problem ->
                own.stream()
                    .filter(entry -> entry.problem().equals(problem))
                    .findFirst()
                    .map(Tables::count)
                    .orElse(""));
      }
      tables.add(columns.toFigure(Figures.numbered("iterations", tables.size()), caption));
    }
    return tables;
  }

  private static String count(Entry entry) {
    String text = Wording.iterations(entry);
    return switch (text) {
      case "skipped" -> "–";
      case "max_iterations", "timeout" -> "cut off";
      default -> text;
    };
  }
}
