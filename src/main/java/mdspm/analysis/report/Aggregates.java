package mdspm.analysis.report;

import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.analysis.tables.Parallel;
import mdspm.analysis.tables.Records;
import mdspm.analysis.tables.Resources;
import mdspm.analysis.tables.Views;
import mdspm.analysis.verdicts.Verdict;
import mdspm.solver.method.Registration;
import mdspm.solver.method.Registry;
import mdspm.store.schema.Table;
import mdspm.text.Text;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * What the report and the closing summary show. Spark aggregates it, and its size is bounded
 * however many runs there are.
 */
public final class Aggregates {
  private static final int MAX_CELLS = 4000;
  private static final int MAX_SETTINGS = 80;
  private static final int MAX_FINDINGS = 100_000;
  private static final int MAX_CURVE_PROBLEMS = 20;
  private static final int MAX_CURVE_SETTINGS = 16;

  /** More problems than this are thinned by hash before the driver sees them. */
  private static final int MAX_CANDIDATES = 20_000;

  /** The built-in methods with their words, in the order of tables and legends. */
  private static final List<String> KINDS =
      Registry.builtIn().stream()
          .flatMap(
              method ->
                  method.samples(1).stream()
                      .map(sample -> Registration.kind(method.name(), sample)))
          .toList();

  private static final Comparator<Cell.Setting> SETTING_ORDER =
      Comparator.<Cell.Setting>comparingInt(
              setting -> Math.floorMod(KINDS.indexOf(setting.kind()), KINDS.size() + 1))
          .thenComparing(Cell.Setting::kind)
          .thenComparing(Cell.Setting::m, nullsFirst(naturalOrder()))
          .thenComparing(Cell.Setting::ijGap, nullsFirst(naturalOrder()))
          .thenComparing(Cell.Setting::omega, nullsFirst(naturalOrder()))
          .thenComparing(Cell.Setting::setting, Labels.NATURAL_ORDER);

  private static final Comparator<Cell> INSTANCE_ORDER =
      Comparator.comparing((Cell cell) -> cell.problem().family(), Labels.NATURAL_ORDER)
          .thenComparing(cell -> cell.instance().criterion())
          .thenComparing(cell -> -cell.instance().tolerance())
          .thenComparing(cell -> cell.instance().maxIterations())
          .thenComparing(cell -> cell.instance().stopCheck())
          .thenComparing(cell -> cell.problem().n())
          .thenComparing(cell -> cell.instance().problemId());

  /** A row of outcomes.sql. */
  record Outcome(
      String status,
      boolean suspect,
      @Nullable String warnings,
      @Nullable String cpuModel,
      @Nullable String appVersion,
      long runs,
      @Nullable Double cpuSeconds,
      @Nullable Double searchSeconds,
      @Nullable String message,
      @Nullable Boolean messageVaries,
      @Nullable String example) {}

  /** A row of profile.sql. */
  record ProfileStep(String setting, String measure, @Nullable Long step, long runs) {}

  /** A row of curves.sql. */
  record CurvePoint(Curve curve, Point point) {}

  record Curve(
      Instance instance,
      String setting,
      String guess,
      @Nullable Double guessParam,
      @Nullable String guessFile,
      int guessRank) {}

  record Point(
      double exactIterations,
      long updates,
      @Nullable Double seconds,
      @Nullable Double stepInf,
      @Nullable Double relativeResidual,
      @Nullable Double errorInf,
      @Nullable Double errorANorm) {}

  /** The settings shown, and one cell of each instance shown, in order. */
  final List<Cell.Setting> settings;

  final List<Cell> instances;
  final List<Cell> cells;

  final List<String> subjects;

  /**
   * On every problem: the subjects against the best ij_gap and all others, and whoever may be the
   * quickest. On the problems shown, also the subjects against each other rival.
   */
  final List<Finding> findings;

  final List<Outcome> outcomes;
  final List<ProfileStep> profile;
  final List<CurvePoint> curves;

  /** Says what was left out. */
  final List<String> sampling = new ArrayList<>();

  private final Views views;

  /** A null subject stands for the usual ones. */
  public Aggregates(Views views, @Nullable String subject) {
    this.views = views;
    CompletableFuture<List<Row>> endings = collect(() -> query("outcomes"));

    Dataset<Row> summary = views.table(Table.SUMMARY);
    List<Cell> whole = Records.of(summary.takeAsList(MAX_CELLS + 1), Cell.class);
    boolean fits = whole.size() <= MAX_CELLS;
    List<Cell.Setting> allSettings =
        distinct(fits ? whole : candidates(summary, "setting"), Cell::settingName)
            .map(Cell::setting)
            .sorted(SETTING_ORDER)
            .toList();
    List<Cell> allInstances =
        distinct(fits ? whole : candidates(summary, Instance.COLUMNS), Cell::instance)
            .sorted(INSTANCE_ORDER)
            .toList();
    settings = Sample.byGroup(allSettings, Cell.Setting::kind, MAX_SETTINGS);
    instances = sample(allInstances, fits ? MAX_CELLS : MAX_CELLS / Math.max(1, settings.size()));
    if (settings.size() < allSettings.size() || instances.size() < allInstances.size()) {
      sampling.add(
          "The table and the charts show "
              + share(instances, allInstances, "problem")
              + " and "
              + share(settings, allSettings, "setting")
              + ", evenly spaced. The answer, the profiles and the failures count every problem.");
    }

    Filter shown = new Filter(instances, settings);
    subjects = Subjects.among(allSettings, subject);
    CompletableFuture<List<Row>> verdicts = collect(this::chooseVerdicts);
    CompletableFuture<List<Row>> steps =
        collect(() -> query("profile").where(col("setting").isin(shown.settings().toArray())));
    CompletableFuture<List<Row>> histories = collect(this::chooseCurves);
    cells =
        fits
            ? whole.stream()
                .filter(cell -> shown.keeps(cell.instance(), cell.settingName()))
                .toList()
            : Records.of(summary.filter(shown).collectAsList(), Cell.class);
    profile = Records.of(steps.join(), ProfileStep.class);
    curves = Records.of(histories.join(), CurvePoint.class);
    outcomes = Records.of(endings.join(), Outcome.class);
    findings = Records.of(verdicts.join(), Finding.class);
    if (findings.size() == MAX_FINDINGS) {
      sampling.add(
          "There are too many problems for the answer and the map, which cover only some of them.");
    }
  }

  private Dataset<Row> chooseVerdicts() {
    Object[] shown = instances.stream().map(cell -> cell.instance().problemId()).toArray();
    Column isHeadline = col("rival").isin(Finding.BEST_GAP, Verdict.ALL_OTHERS);
    return views
        .table(Table.VERDICTS)
        .where(
            col("contender")
                .isin(subjects.toArray())
                .and(isHeadline.or(col("problem_id").isin(shown)))
                .or(expr("rival = '*' AND measure = 'time' AND verdict <> 'loses'")))
        .selectExpr(Records.columns(Finding.class))
        .limit(MAX_FINDINGS);
  }

  private Dataset<Row> chooseCurves() {
    List<Cell> problems = sample(instances, MAX_CURVE_PROBLEMS);
    List<Cell.Setting> methods = Sample.byGroup(settings, Cell.Setting::kind, MAX_CURVE_SETTINGS);
    if (problems.size() < instances.size() || methods.size() < settings.size()) {
      sampling.add(
          "Convergence curves are kept for %s and %s."
              .formatted(
                  Text.count(problems.size(), "problem"), Text.count(methods.size(), "setting")));
    }
    views
        .table(Table.RUNS)
        .selectExpr(
            (Instance.COLUMNS
                    + ", run_id, setting, guess, guess_param, guess_file, guess_id, guess_passes, method_seconds, updates")
                .split(", "))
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

  static List<Cell> sample(List<Cell> instances, int limit) {
    return Sample.byGroup(instances, cell -> cell.problem().family(), limit);
  }

  private static List<Cell> candidates(Dataset<Row> summary, String key) {
    Dataset<Row> some =
        summary
            .dropDuplicates(key.split(", "))
            .orderBy(expr("hash(" + key + ")"))
            .limit(MAX_CANDIDATES);
    return Records.of(some.collectAsList(), Cell.class);
  }

  private static Stream<Cell> distinct(List<Cell> cells, Function<Cell, Object> key) {
    Set<Object> seen = new HashSet<>();
    return cells.stream().filter(cell -> seen.add(key.apply(cell)));
  }

  private static String share(List<?> part, List<?> all, String noun) {
    String bound = all.size() == MAX_CANDIDATES ? "at least " : "";
    return Text.grouped(part.size()) + " of " + bound + Text.count(all.size(), noun);
  }

  private record Filter(Set<Instance> instances, Set<String> settings)
      implements FilterFunction<Row> {
    Filter(List<Cell> instances, List<Cell.Setting> settings) {
      this(
          instances.stream().map(Cell::instance).collect(Collectors.toSet()),
          settings.stream().map(Cell.Setting::setting).collect(Collectors.toSet()));
    }

    boolean keeps(Instance instance, String setting) {
      return settings.contains(setting) && instances.contains(instance);
    }

    @Override
    public boolean call(Row row) {
      return keeps(Instance.of(row), row.getAs("setting"));
    }
  }
}
