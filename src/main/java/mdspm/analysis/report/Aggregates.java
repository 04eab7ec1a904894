package mdspm.analysis.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import mdspm.analysis.tables.Parallel;
import mdspm.analysis.tables.Resources;
import mdspm.analysis.tables.Views;
import mdspm.solver.method.Registration;
import mdspm.solver.method.Registry;
import mdspm.store.schema.Table;
import mdspm.text.Text;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/**
 * What the report and the closing summary show. Spark aggregates it, and its size is bounded
 * however many runs there are.
 */
public final class Aggregates {
  private static final int MAX_CELLS = 4000;
  private static final int MAX_CONTESTS_A_CELL = 20;
  private static final int MAX_SETTINGS = 80;
  private static final int MAX_LEADERS = 60_000;
  private static final int MAX_CURVE_PROBLEMS = 20;
  private static final int MAX_CURVE_SETTINGS = 16;

  /** More problems than this are thinned by hash before the driver sees them. */
  private static final int MAX_CANDIDATES = 20_000;

  /** The built-in methods and their selections, in the order of their colours. */
  static final List<String> KINDS =
      Registry.builtIn().stream()
          .flatMap(
              method ->
                  method.samples(1).stream()
                      .map(sample -> Registration.kind(method.name(), sample)))
          .toList();

  private static final Comparator<Row> SETTING_ORDER =
      Comparator.<Row>comparingInt(
              row -> Math.floorMod(KINDS.indexOf(kindOf(row)), KINDS.size() + 1))
          .thenComparing(Aggregates::kindOf)
          .thenComparing(byNumber("m"))
          .thenComparing(byNumber("ij_gap"))
          .thenComparing(byNumber("omega"))
          .thenComparing(row -> row.getAs("setting"), Labels.NATURAL_ORDER);

  private static final Comparator<Row> INSTANCE_ORDER =
      Comparator.<Row, String>comparing(row -> row.getAs("family"), Labels.NATURAL_ORDER)
          .thenComparing(row -> row.<String>getAs("criterion"))
          .thenComparing(byNumber("tolerance").reversed())
          .thenComparing(byNumber("max_iterations"))
          .thenComparing(row -> row.<String>getAs("stop_check"))
          .thenComparing(byNumber("n"))
          .thenComparing(row -> row.<String>getAs("problem_id"));

  /** One row of {@code summary} for each setting shown, and for each instance shown, in order. */
  final List<Row> settings;

  final List<Row> instances;
  final List<Row> cells;

  /** The rows of contests.sql for the cells, and for the best setting on every problem. */
  final List<Row> contests;

  final List<Row> leaders;

  final List<Row> quickest;
  final List<Row> outcomes;
  final List<Row> profile;
  final List<Row> curves;

  /** Says what was left out. */
  final List<String> sampling = new ArrayList<>();

  private final Views views;

  public Aggregates(Views views) {
    this.views = views;
    CompletableFuture<List<Row>> winners = collect(() -> query("quickest").limit(MAX_LEADERS));
    CompletableFuture<List<Row>> endings = collect(() -> query("outcomes"));

    Dataset<Row> summary = views.table(Table.SUMMARY);
    List<Row> whole = summary.takeAsList(MAX_CELLS + 1);
    boolean fits = whole.size() <= MAX_CELLS;
    List<Row> allSettings =
        distinct(
            fits ? whole : candidates(summary, "setting"),
            row -> row.getAs("setting"),
            SETTING_ORDER);
    List<Row> allInstances =
        distinct(
            fits
                ? whole
                : candidates(
                    summary,
                    "problem_id",
                    "criterion",
                    "tolerance",
                    "max_iterations",
                    "stop_check"),
            Instance::of,
            INSTANCE_ORDER);
    settings = Sample.byGroup(allSettings, Aggregates::kindOf, MAX_SETTINGS);
    instances =
        Sample.byGroup(
            allInstances,
            row -> row.getAs("family"),
            fits ? MAX_CELLS : MAX_CELLS / Math.max(1, settings.size()));
    if (settings.size() < allSettings.size() || instances.size() < allInstances.size()) {
      sampling.add(
          "The table and the charts show "
              + share(instances, allInstances, "problem")
              + " and "
              + share(settings, allSettings, "setting")
              + ", evenly spaced. The answer, the profiles and the failures count every problem.");
    }

    Filter shown = new Filter(instances, settings);
    int mostContests = MAX_LEADERS + MAX_CONTESTS_A_CELL * MAX_CELLS;
    CompletableFuture<List<Row>> contestRows =
        collect(
            () ->
                fits
                    ? query("contests")
                    : query("contests").filter(new OrLeading(shown)).limit(mostContests));
    CompletableFuture<List<Row>> steps =
        collect(
            () ->
                query("profile").where(functions.col("setting").isin(shown.settings().toArray())));
    CompletableFuture<List<Row>> histories = collect(this::chooseCurves);
    cells =
        fits ? whole.stream().filter(shown::call).toList() : summary.filter(shown).collectAsList();
    profile = steps.join();
    curves = histories.join();
    outcomes = endings.join();
    quickest = winners.join();
    contests = contestRows.join().stream().filter(shown::call).toList();
    leaders = contestRows.join().stream().filter(row -> row.<Boolean>getAs("leads")).toList();
    if (quickest.size() == MAX_LEADERS || contestRows.join().size() == mostContests) {
      sampling.add(
          "There are too many problems for the answer and the map, which cover only some of them.");
    }
  }

  private Dataset<Row> chooseCurves() {
    List<Row> problems = Sample.byGroup(instances, row -> row.getAs("family"), MAX_CURVE_PROBLEMS);
    List<Row> methods = Sample.byGroup(settings, Aggregates::kindOf, MAX_CURVE_SETTINGS);
    if (problems.size() < instances.size() || methods.size() < settings.size()) {
      sampling.add(
          "Convergence curves are kept for "
              + Text.count(problems.size(), "problem")
              + " and "
              + Text.count(methods.size(), "setting")
              + ".");
    }
    views
        .table(Table.RUNS)
        .selectExpr(
            "run_id",
            "problem_id",
            "criterion",
            "tolerance",
            "max_iterations",
            "setting",
            "guess",
            "guess_param",
            "guess_id",
            "stop_check",
            "method_seconds",
            "updates")
        .filter(new Filter(problems, methods))
        .createOrReplaceTempView("chosen");
    return query("curves");
  }

  private Dataset<Row> query(String name) {
    return views.session().sql(Resources.sql("/mdspm/analysis/report/" + name + ".sql"));
  }

  private static CompletableFuture<List<Row>> collect(Supplier<Dataset<Row>> query) {
    return Parallel.start(() -> query.get().collectAsList());
  }

  private static List<Row> candidates(Dataset<Row> summary, String... key) {
    return summary
        .dropDuplicates(key)
        .orderBy(functions.expr("hash(" + String.join(", ", key) + ")"))
        .limit(MAX_CANDIDATES)
        .collectAsList();
  }

  private static List<Row> distinct(
      List<Row> rows, Function<Row, Object> key, Comparator<Row> order) {
    Map<Object, Row> first = new LinkedHashMap<>();
    rows.forEach(row -> first.putIfAbsent(key.apply(row), row));
    return first.values().stream().sorted(order).toList();
  }

  private static String share(List<Row> part, List<Row> all, String noun) {
    return Text.grouped(part.size())
        + " of "
        + (all.size() == MAX_CANDIDATES ? "at least " : "")
        + Text.count(all.size(), noun);
  }

  static String kindOf(Row setting) {
    String method = setting.getAs("method");
    String selection = setting.getAs("selection");
    return selection == null || setting.getAs("method_version") != null
        ? method
        : method + " " + selection;
  }

  private static Comparator<Row> byNumber(String column) {
    return Comparator.comparingDouble(
        row -> row.getAs(column) instanceof Number number ? number.doubleValue() : 0);
  }

  private record OrLeading(Filter shown) implements FilterFunction<Row> {
    @Override
    public boolean call(Row row) {
      return row.<Boolean>getAs("leads") || shown.call(row);
    }
  }

  private record Filter(Set<Instance> instances, Set<String> settings)
      implements FilterFunction<Row> {
    Filter(List<Row> instances, List<Row> settings) {
      this(
          instances.stream().map(Instance::of).collect(Collectors.toSet()),
          settings.stream().map(row -> row.<String>getAs("setting")).collect(Collectors.toSet()));
    }

    @Override
    public boolean call(Row row) {
      return settings.contains(row.<String>getAs("setting"))
          && instances.contains(Instance.of(row));
    }
  }
}
