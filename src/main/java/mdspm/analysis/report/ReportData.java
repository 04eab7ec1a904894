package mdspm.analysis.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mdspm.analysis.tables.Json;
import mdspm.analysis.tables.PrintedCounts;
import mdspm.store.Submissions;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The findings as the JSON that the report's script reads. Long lists are arrays, to save room. */
final class ReportData {
  private static final int MAX_CURVE_POINTS = 24_000;
  private static final int MAX_ANSWERS = 400;
  private static final int MAX_OUTCOMES = 300;
  private static final int MAX_TEXT = 20_000;
  private static final MathContext DIGITS = new MathContext(5);
  private static final MathContext COUNT_DIGITS = new MathContext(13);

  private final Aggregates aggregates;
  private final Labels labels;
  private final List<String> sampling;
  private final Map<Object, Integer> positions = new HashMap<>();

  /**
   * Where some run has only cpu_seconds, that is shown for all, so that like stands beside like.
   */
  private final Set<Instance> timedWithTests;

  ReportData(Aggregates aggregates) {
    this.aggregates = aggregates;
    labels = new Labels(aggregates);
    sampling = new ArrayList<>(aggregates.sampling);
    timedWithTests =
        aggregates.cells.stream()
            .filter(cell -> Labels.solved(cell) > 0 && cell.getAs("method_seconds_median") == null)
            .map(Instance::of)
            .collect(Collectors.toSet());
    for (int k = 0; k < aggregates.settings.size(); k++) {
      positions.put(aggregates.settings.get(k).getAs("setting"), k);
    }
    for (int k = 0; k < aggregates.instances.size(); k++) {
      positions.put(Instance.of(aggregates.instances.get(k)), k);
    }
  }

  String toJson(String title, List<String> partial, List<Submissions.Submission> submissions) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("title", title);
    data.put("partial", partial);
    data.put(
        "stops", aggregates.instances.stream().map(Labels::criterion).distinct().limit(5).toList());
    data.put(
        "settings",
        aggregates.settings.stream()
            .map(
                row ->
                    list(
                        row.getAs("setting"),
                        Aggregates.kindOf(row),
                        row.getAs("m"),
                        row.getAs("ij_gap"),
                        row.getAs("omega"),
                        row.getAs("method_seed"),
                        row.getAs("method_parameters")))
            .toList());
    data.put(
        "problems",
        aggregates.instances.stream()
            .map(
                row ->
                    list(
                        labels.title(row),
                        labels.family(row),
                        row.getAs("n"),
                        labels.group(row),
                        numbers(row),
                        row.getAs("parameters"),
                        row.getAs("stop_check")))
            .toList());
    data.put("cells", aggregates.cells.stream().map(this::cell).toList());
    data.put("kinds", Aggregates.KINDS);
    data.put("answers", answers());
    data.put("contests", aggregates.contests.stream().map(this::contest).toList());
    data.put(
        "profile",
        aggregates.profile.stream()
            .map(
                row ->
                    list(setting(row), row.getAs("measure"), row.getAs("step"), row.getAs("runs")))
            .toList());
    data.put("curves", curves());
    data.put("outcomes", outcomes());
    data.put(
        "submissions",
        submissions.stream()
            .map(job -> list(job.time(), job.fileName(), cut(job.job()), job.environment()))
            .toList());
    data.put("sampling", sampling);
    return Json.write(data);
  }

  private List<@Nullable Object> cell(Row row) {
    return list(
        positions.get(Instance.of(row)),
        setting(row),
        row.getAs("n_runs"),
        Labels.solved(row),
        Labels.solved(row) < row.<Long>getAs("n_runs") ? Labels.failure(row) : null,
        PrintedCounts.of(row).orElse(null),
        row.getAs("iterations_min"),
        rounded(row, "iterations_median", COUNT_DIGITS),
        row.getAs("iterations_max"),
        row.getAs("updates_median"),
        rounded(
            row,
            timedWithTests.contains(Instance.of(row))
                ? "cpu_seconds_median"
                : "method_seconds_median"));
  }

  private static Map<String, Object> numbers(Row problem) {
    Map<String, Object> numbers = new LinkedHashMap<>();
    for (String column :
        List.of("n", "dimension", "length", "noise", "problem_seed", "tolerance")) {
      if (problem.getAs(column) instanceof Number number) {
        numbers.put(column, number);
      }
    }
    return numbers;
  }

  private List<Answers.Answer> answers() {
    List<Answers.Answer> answers = Answers.of(aggregates, labels);
    if (answers.size() > MAX_ANSWERS) {
      sampling.add("The answer is cut off after " + MAX_ANSWERS + " lines.");
    }
    return answers.subList(0, Math.min(MAX_ANSWERS, answers.size()));
  }

  private List<@Nullable Object> contest(Row row) {
    Verdict verdict = Verdict.of(row);
    boolean hasInterval = verdict.isMeasured() && row.<Boolean>getAs("has_interval");
    return list(
        positions.get(Instance.of(row)),
        setting(row),
        row.getAs("baseline"),
        row.getAs("measure"),
        verdict,
        verdict.isBound()
            ? rounded(row, "bound")
            : verdict.isMeasured() ? rounded(row, "ratio") : null,
        hasInterval ? rounded(row, "low") : null,
        hasInterval ? rounded(row, "high") : null,
        row.getAs("error_digits") instanceof Double digits && Math.abs(digits) >= 1
            ? Math.round(digits)
            : 0,
        row.<Boolean>getAs("is_control") ? 1 : 0);
  }

  private List<Map<String, @Nullable Object>> outcomes() {
    if (aggregates.outcomes.size() > MAX_OUTCOMES) {
      sampling.add("Only the " + MAX_OUTCOMES + " commonest outcomes are counted.");
    }
    return aggregates.outcomes.stream()
        .sorted(Comparator.comparing(row -> -row.<Long>getAs("runs")))
        .limit(MAX_OUTCOMES)
        .map(Json::fields)
        .toList();
  }

  private List<List<@Nullable Object>> curves() {
    Map<List<Object>, List<Row>> byRun =
        aggregates.curves.stream()
            .collect(Collectors.groupingBy(row -> List.of(Instance.of(row), row.getAs("setting"))));
    int limit =
        aggregates.curves.size() <= MAX_CURVE_POINTS
            ? Integer.MAX_VALUE
            : MAX_CURVE_POINTS / byRun.size();
    if (limit < Integer.MAX_VALUE) {
      sampling.add("Each convergence curve is thinned to " + limit + " points.");
    }
    List<List<@Nullable Object>> curves = new ArrayList<>();
    for (List<Row> rows : byRun.values()) {
      rows.sort(Comparator.comparing(row -> row.<Double>getAs("exact_iterations")));
      Row first = rows.get(0);
      List<List<@Nullable Object>> points =
          Sample.evenly(rows, limit).stream()
              .map(
                  row ->
                      list(
                          rounded(row, "exact_iterations", COUNT_DIGITS),
                          row.getAs("updates"),
                          rounded(row, "seconds"),
                          rounded(row, "step_inf"),
                          rounded(row, "relative_residual"),
                          rounded(row, "error_inf"),
                          rounded(row, "error_a_norm")))
              .toList();
      curves.add(
          list(
              positions.get(Instance.of(first)),
              setting(first),
              first.getAs("guess"),
              first.getAs("guess_param"),
              points));
    }
    return curves;
  }

  private @Nullable Integer setting(Row row) {
    return positions.get(row.getAs("setting"));
  }

  private static @Nullable BigDecimal rounded(Row row, String column) {
    return rounded(row, column, DIGITS);
  }

  private static @Nullable BigDecimal rounded(Row row, String column, MathContext digits) {
    return row.getAs(column) instanceof Double value && Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(digits)
        : null;
  }

  private static String cut(String text) {
    return text.length() <= MAX_TEXT
        ? text
        : text.substring(0, MAX_TEXT) + "\n# The rest is in the result folder, under jobs/.";
  }

  private static List<@Nullable Object> list(@Nullable Object... values) {
    return Arrays.asList(values);
  }
}
