package mdspm.analysis.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mdspm.analysis.query.TextTable;
import mdspm.analysis.verdicts.Measure;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/** The few tables that end a sweep on standard output. */
public final class ClosingSummary {
  private static final int MAX_LINES = 20;
  private static final int MAX_COLUMNS = 12;
  private static final int MAX_STRETCHES = 4;
  private static final int MAX_CAVEATS = 12;
  private static final int MAX_REASONS = 8;

  private final Aggregates aggregates;
  private final Labels labels;
  private final List<Cell> instances;
  private final Map<List<Object>, Cell> cells = new HashMap<>();
  private final List<String> caveats = new ArrayList<>();
  private final StringBuilder out = new StringBuilder();
  private boolean isCutShort;

  private ClosingSummary(Aggregates aggregates) {
    this.aggregates = aggregates;
    labels = new Labels(aggregates);
    instances = Aggregates.sample(aggregates.instances, MAX_LINES);
    isCutShort = instances.size() < aggregates.instances.size();
    aggregates.cells.forEach(cell -> cells.put(List.of(cell.instance(), cell.settingName()), cell));
  }

  public static String of(Aggregates aggregates) {
    ClosingSummary summary = new ClosingSummary(aggregates);
    boolean manyGuesses = aggregates.cells.stream().anyMatch(cell -> cell.counts().nRuns() > 1);
    summary.table(
        manyGuesses ? "Iterations, as the median over the solved guesses" : "Iterations",
        setting -> true,
        MAX_COLUMNS,
        ClosingSummary::iterations);
    Set<String> compared =
        aggregates.cells.stream()
            .filter(cell -> !speedups(cell).equals("-/-/-"))
            .map(Cell::settingName)
            .collect(Collectors.toSet());
    if (!compared.isEmpty()) {
      summary.table(
          "Speed-up over the best ij_gap in iterations / updates / time",
          setting -> compared.contains(setting.setting()),
          MAX_COLUMNS / 2,
          ClosingSummary::speedups);
    }
    summary.verdicts();
    if (summary.isCutShort) {
      summary.out.append("These tables are a sample; the report and the tables have more.\n");
    }
    summary.outcomes();
    return summary.out.toString();
  }

  private void table(
      String heading, Predicate<Cell.Setting> wanted, int limit, Function<Cell, String> text) {
    List<Cell.Setting> all = aggregates.settings.stream().filter(wanted).toList();
    List<String> settings =
        Sample.byGroup(all, Cell.Setting::kind, limit).stream().map(Cell.Setting::setting).toList();
    isCutShort |= settings.size() < all.size();
    // The method goes above its parameters, which keeps the columns narrow.
    List<List<String>> lines = new ArrayList<>();
    lines.add(line("", settings, setting -> setting.split(" ", 2)[0]));
    lines.add(line("problem", settings, setting -> (setting + " ").split(" ", 2)[1].strip()));
    for (Cell instance : instances) {
      lines.add(
          line(
              Text.printable(labels.title(instance)),
              settings,
              setting -> {
                Cell cell = cells.get(List.of(instance.instance(), setting));
                return cell == null ? "" : text.apply(cell);
              }));
    }
    TextTable table = new TextTable(lines, column -> column > 0);
    out.append(heading).append('\n');
    lines.forEach(line -> out.append(table.format(line)).append('\n'));
    out.append('\n');
  }

  private static List<String> line(
      String first, List<String> settings, Function<String, String> text) {
    List<String> line = new ArrayList<>(List.of(first));
    settings.forEach(setting -> line.add(text.apply(setting)));
    return line;
  }

  private static String iterations(Cell cell) {
    long solved = cell.counts().solved();
    if (solved == 0) {
      return cell.counts().commonestFailure();
    }
    long runs = cell.counts().nRuns();
    double value = Objects.requireNonNull(cell.costs().iterationsMedian());
    String median =
        String.format(Locale.ROOT, value < 1 ? "%.2g" : "%.1f", value).replaceFirst("\\.0$", "");
    return solved == runs ? median : median + " (" + solved + "/" + runs + ")";
  }

  private static String speedups(Cell cell) {
    Cell.Speedups over = cell.speedups();
    return String.join(
        "/",
        speedup(over.iterationSpeedup(), over.iterationSpeedupBound()),
        speedup(over.updateSpeedup(), over.updateSpeedupBound()),
        speedup(over.timeSpeedup(), over.timeSpeedupBound()));
  }

  private static String speedup(@Nullable Double figure, @Nullable Double bound) {
    return figure != null ? Labels.ratio(figure) : bound != null ? ">" + Labels.ratio(bound) : "-";
  }

  private void verdicts() {
    List<Answers.Answer> answers = Answers.of(aggregates, labels);
    if (answers.isEmpty()) {
      return;
    }
    isCutShort |= answers.size() > MAX_LINES;
    out.append("In time, each at its best setting, with the range that a verdict rests on\n");
    for (Answers.Answer answer : Sample.evenly(answers, MAX_LINES)) {
      out.append(answer.subject() + " on " + Text.printable(answer.family()) + "\n");
      lines("best ij_gap", describe(answer.overBestGap().getOrDefault(Measure.TIME, List.of())));
      lines("all others", describe(answer.overAllOthers()));
      lines("quickest", answer.quickest());
    }
    for (int k = 0; k < caveats.size(); k++) {
      out.append("[" + (k + 1) + "] " + caveats.get(k) + "\n");
    }
    out.append('\n');
  }

  private void lines(String label, List<String> lines) {
    isCutShort |= lines.size() > MAX_STRETCHES;
    for (int k = 0; k < Math.min(MAX_STRETCHES, lines.size()); k++) {
      out.append(String.format(Locale.ROOT, "  %-13s%s\n", k == 0 ? label : "", lines.get(k)));
    }
  }

  private List<String> describe(List<Answers.Stretch> stretches) {
    isCutShort |= stretches.size() > MAX_STRETCHES;
    return stretches.stream()
        .limit(MAX_STRETCHES)
        .map(
            stretch ->
                stretch.claim()
                    + (stretch.evidence().isEmpty() ? "" : " (" + stretch.evidence() + ")")
                    + footnotes(stretch.caveats()))
        .toList();
  }

  /** Each caveat is printed once, below. A star stands for those that find no room there. */
  private String footnotes(List<String> own) {
    own.stream()
        .filter(caveat -> !caveats.contains(caveat) && caveats.size() < MAX_CAVEATS)
        .forEach(caveats::add);
    List<Integer> places = own.stream().map(caveats::indexOf).distinct().sorted().toList();
    isCutShort |= places.contains(-1);
    return places.isEmpty()
        ? ""
        : places.stream()
            .map(place -> place < 0 ? "*" : String.valueOf(place + 1))
            .collect(Collectors.joining(", ", " [", "]"));
  }

  private void outcomes() {
    Map<String, Long> unsolved = new TreeMap<>();
    List<String> reasons = new ArrayList<>();
    long total = 0;
    long suspect = 0;
    for (Aggregates.Outcome group : aggregates.outcomes) {
      long runs = group.runs();
      String status = group.status();
      total += runs;
      suspect += group.suspect() ? runs : 0;
      if (!status.equals("converged")) {
        unsolved.merge(status, runs, Long::sum);
      }
      if (status.equals("error") || group.suspect()) {
        reasons.add(
            "  "
                + (status.equals("error") ? status : "suspect")
                + ": "
                + group.example()
                + (runs > 1 ? " and " + Text.grouped(runs - 1) + " more" : "")
                + ": "
                + group.message());
      }
    }
    long converged = total - unsolved.values().stream().mapToLong(Long::longValue).sum();
    long skipped = Objects.requireNonNullElse(unsolved.remove("skipped"), 0L);
    String kinds =
        unsolved.entrySet().stream()
            .map(kind -> Text.grouped(kind.getValue()) + " " + kind.getKey())
            .collect(Collectors.joining(", ", " (", ")"));
    out.append(
        Text.count(total, "run")
            + ": "
            + Text.grouped(converged)
            + " converged, "
            + Text.grouped(suspect)
            + " of them suspect; "
            + Text.grouped(total - converged - skipped)
            + " did not converge"
            + (unsolved.isEmpty() ? "" : kinds)
            + (skipped > 0 ? "; " + Text.grouped(skipped) + " skipped" : "")
            + ".\n");
    reasons.stream()
        .sorted()
        .limit(MAX_REASONS)
        .forEach(reason -> out.append(Text.printable(reason)).append('\n'));
  }
}
