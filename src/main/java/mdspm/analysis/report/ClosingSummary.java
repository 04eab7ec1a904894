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
import java.util.stream.Stream;
import mdspm.analysis.query.TextTable;
import mdspm.text.Text;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The few tables that end a sweep on standard output. */
public final class ClosingSummary {
  private static final int MAX_LINES = 20;
  private static final int MAX_COLUMNS = 12;
  private static final int MAX_STRETCHES = 4;
  private static final int MAX_REASONS = 8;

  private final Aggregates aggregates;
  private final Labels labels;
  private final List<Cell> instances;
  private final Map<List<Object>, Cell> cells = new HashMap<>();
  private final Map<List<Object>, Row> contests = new HashMap<>();
  private final StringBuilder out = new StringBuilder();
  private boolean isCutShort;

  private ClosingSummary(Aggregates aggregates) {
    this.aggregates = aggregates;
    labels = new Labels(aggregates);
    instances = Aggregates.sample(aggregates.instances, MAX_LINES);
    isCutShort = instances.size() < aggregates.instances.size();
    aggregates.cells.forEach(cell -> cells.put(List.of(cell.instance(), cell.settingName()), cell));
    aggregates.contests.stream()
        .filter(row -> row.getAs("baseline").equals(Answers.BEST_GAP))
        .forEach(
            row ->
                contests.put(
                    List.of(Instance.of(row), row.getAs("setting"), row.getAs("measure")), row));
  }

  public static String of(Aggregates aggregates) {
    ClosingSummary summary = new ClosingSummary(aggregates);
    boolean manyGuesses = aggregates.cells.stream().anyMatch(cell -> cell.counts().nRuns() > 1);
    summary.table(
        manyGuesses ? "Iterations, as the median over the solved guesses" : "Iterations",
        setting -> true,
        MAX_COLUMNS,
        ClosingSummary::iterations);
    if (summary.contests.values().stream()
        .anyMatch(contest -> Verdict.of(contest) != Verdict.NONE)) {
      Set<String> studied =
          summary.contests.values().stream()
              .map(contest -> contest.<String>getAs("setting"))
              .collect(Collectors.toSet());
      summary.table(
          "Speed-up over the best ij_gap in iterations / updates / time (? is too close to call)",
          setting -> studied.contains(setting.setting()),
          MAX_COLUMNS / 2,
          summary::speedups);
      summary.verdicts();
    }
    if (summary.isCutShort) {
      summary.out.append(
          "These tables are a sample; the report and the summary table have more.\n");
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

  private String speedups(Cell cell) {
    return Stream.of("iterations", "updates", "time")
        .map(
            measure -> speedup(contests.get(List.of(cell.instance(), cell.settingName(), measure))))
        .collect(Collectors.joining("/"));
  }

  private static String speedup(@Nullable Row contest) {
    if (contest == null) {
      return "-";
    }
    Verdict verdict = Verdict.of(contest);
    if (verdict.isBound()) {
      return ">" + Labels.ratio(contest.<Double>getAs("bound"));
    }
    if (verdict.isMeasured()) {
      return Labels.ratio(contest.<Double>getAs("ratio")) + (verdict == Verdict.CLOSE ? "?" : "");
    }
    return verdict == Verdict.MIXED ? "mixed" : "-";
  }

  private void verdicts() {
    List<Answers.Answer> answers =
        Answers.of(aggregates, labels).stream()
            .filter(answer -> !answer.overBestGap().getOrDefault("time", List.of()).isEmpty())
            .toList();
    isCutShort |= answers.size() > MAX_LINES;
    out.append("In time, at the best setting (95% intervals in brackets)\n");
    boolean timedOnce = false;
    for (Answers.Answer answer : Sample.evenly(answers, MAX_LINES)) {
      List<Answers.Stretch> stretches = answer.overBestGap().getOrDefault("time", List.of());
      isCutShort |= stretches.size() > MAX_STRETCHES;
      String name = Text.printable(answer.family()) + ": ";
      for (Answers.Stretch stretch :
          stretches.subList(0, Math.min(MAX_STRETCHES, stretches.size()))) {
        String details =
            Stream.of(stretch.evidence(), stretch.caveat())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
        out.append(
            name
                + answer.method()
                + " "
                + stretch.claim()
                + (details.isEmpty() ? "" : " (" + details + ")")
                + "\n");
        name = " ".repeat(name.length());
        timedOnce |= stretch.caveat().contains(Answers.TIMED_ONCE);
      }
    }
    out.append(
        timedOnce
            ? "Where runs were timed once, only a factor above 3 is called; 'repeats: auto' gives intervals.\n\n"
            : "\n");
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
