package mdspm.compare.tables;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdspm.compare.Caveat;
import mdspm.compare.Judge;
import mdspm.compare.Naming;
import mdspm.compare.Ratio;
import mdspm.model.Measure;
import mdspm.model.Run;
import mdspm.model.Setting;
import mdspm.solver.Status;
import mdspm.store.schema.Table;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The runs on one problem under one stop rule, and the derived rows that the judge makes of them.
 */
final class JudgedRuns {
  private static final Function<@Nullable Object[], Run.Columns> COLUMNS =
      Records.reader(Run.Columns.class, Table.RUNS);

  /**
   * Each column of medians in {@code summary}, with the column of the solved runs that it is of.
   */
  private static final Map<String, String> MEDIANS =
      Map.of(
          "iterations_median",
          "exact_iterations",
          "updates_median",
          "updates",
          "cpu_seconds_median",
          "cpu_seconds",
          "method_seconds_median",
          "method_seconds");

  /** A search may find other values for these from each guess. */
  private static final List<String> SEARCHABLE =
      List.of("m", "ij_gap", "omega", "method_parameters");

  private record Judged(TableRow row, Run run) {}

  private final TableRow problem;
  private final List<Judged> all;
  private final Judge judge;

  JudgedRuns(TableRow problem, List<TableRow> rows, Function<String, Setting> settings) {
    this.problem = problem;
    List<Run> runs =
        Run.decode(rows.stream().map(row -> COLUMNS.apply(row.values)).toList(), settings);
    all =
        IntStream.range(0, rows.size())
            .mapToObj(k -> new Judged(rows.get(k), runs.get(k)))
            .toList();
    judge = new Judge(runs);
  }

  static <T> Collection<List<T>> groups(List<T> items, Function<T, Object> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static boolean isStudied(Setting setting) {
    return setting.isPlugIn() || setting.isBuiltIn("mdspm");
  }

  /** The paper's baseline has no omega. */
  private static boolean isGap(Setting setting) {
    return setting.isBuiltIn("dspm2d") && !setting.isRelaxed();
  }

  private TableRow rowOf(Table table, Judged one) {
    TableRow row = new TableRow(table);
    row.take(one.row());
    row.take(problem);
    row.set("contender", one.run().contender());
    return row;
  }

  Stream<TableRow> comparisons() {
    return groups(all, one -> one.run().guessId()).stream().flatMap(this::comparisons);
  }

  private Stream<TableRow> comparisons(List<Judged> fromOneGuess) {
    Judged bestGap =
        fromOneGuess.stream()
            .filter(one -> isGap(one.run().setting()) && one.run().isSolved())
            .min(
                Comparator.comparingDouble((Judged one) -> one.run().spent(Measure.ITERATIONS))
                    .thenComparing(one -> (Integer) one.row().get("ij_gap"))
                    .thenComparing(one -> one.row().text("run_id")))
            .orElse(null);
    Collection<List<Judged>> byMethod = groups(fromOneGuess, one -> one.run().setting().method());
    return fromOneGuess.stream()
        .filter(own -> isStudied(own.run().setting()))
        .flatMap(
            own ->
                byMethod.stream()
                    .filter(
                        others ->
                            !others
                                .get(0)
                                .run()
                                .setting()
                                .method()
                                .equals(own.run().setting().method()))
                    .flatMap(List::stream)
                    .map(other -> comparison(own, other, other.equals(bestGap))));
  }

  private TableRow comparison(Judged own, Judged other, boolean isBestGap) {
    TableRow row = rowOf(Table.COMPARISONS, own);
    row.takeBaseline(other.row());
    row.set("baseline_contender", other.run().contender());
    row.set("is_best_gap", isBestGap);
    for (Measure measure : Measure.values()) {
      describe(judge.ratio(own.run(), other.run(), measure), measure, row);
    }
    return row;
  }

  private static void describe(Ratio ratio, Measure measure, TableRow row) {
    String column = measure.speedupColumn();
    row.set(column, ratio.speedup());
    row.offer(column + "_bound", ratio.bound());
    if (ratio.speedup() != null) {
      row.offer(column + "_low", ratio.low());
      row.offer(column + "_high", ratio.high());
    }
  }

  Stream<TableRow> summary() {
    BiFunction<List<Run>, Measure, Ratio> overGaps = judge.against(JudgedRuns::isGap);
    return groups(all, one -> one.row().text("setting_json")).stream()
        .map(own -> summary(own, overGaps));
  }

  private TableRow summary(List<Judged> own, BiFunction<List<Run>, Measure, Ratio> overGaps) {
    TableRow row = rowOf(Table.SUMMARY, own.get(0));
    for (String column : SEARCHABLE) {
      List<Object> found =
          own.stream().flatMap(one -> Stream.ofNullable(one.row().get(column))).distinct().toList();
      row.set(column, found.size() == 1 ? found.get(0) : null);
    }
    row.set("n_runs", (long) own.size());
    for (Status status : Status.values()) {
      String word = Text.lower(status.name());
      row.set("n_" + word, own.stream().filter(one -> one.run().outcome().equals(word)).count());
    }
    List<Judged> solved = own.stream().filter(one -> one.run().isSolved()).toList();
    double[] iterations = sorted(solved, "iterations");
    if (iterations.length > 0) {
      row.set("iterations_min", (long) iterations[0]);
      row.set("iterations_max", (long) iterations[iterations.length - 1]);
    }
    MEDIANS.forEach((column, source) -> row.set(column, median(sorted(solved, source))));
    row.set("search_seconds_median", median(sorted(own, "search_seconds")));
    List<Run> compared =
        own.stream().map(Judged::run).filter(run -> isStudied(run.setting())).toList();
    for (Measure measure : Measure.values()) {
      describe(overGaps.apply(compared, measure), measure, row);
    }
    Ratio counts = overGaps.apply(compared, Measure.ITERATIONS);
    row.set("n_compared", counts.speedup() == null ? 0 : counts.guesses());
    row.set("n_bounded", counts.boundedGuesses());
    return row;
  }

  private static double[] sorted(List<Judged> runs, String column) {
    return runs.stream()
        .flatMap(one -> Stream.ofNullable((Number) one.row().get(column)))
        .mapToDouble(Number::doubleValue)
        .sorted()
        .toArray();
  }

  private static @Nullable Double median(double[] sorted) {
    return sorted.length == 0
        ? null
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  Stream<TableRow> verdicts() {
    // A setting with several seeds is named by its first.
    Map<Setting, String> labels = new HashMap<>();
    all.stream()
        .sorted(Comparator.comparingLong(one -> one.run().seed()))
        .forEach(one -> labels.putIfAbsent(one.run().setting(), one.row().text("setting")));
    // Most verdicts repeat the caveats of others, and wording them takes longer than judging.
    Map<Caveat, String> texts = new HashMap<>();
    Function<Caveat, String> wording =
        caveat -> texts.computeIfAbsent(caveat, any -> caveat.text(Naming.STORED));
    return judge.verdicts().stream()
        .map(
            verdict -> {
              TableRow row = rowOf(Table.VERDICTS, all.get(0));
              row.set("contender", verdict.contender());
              row.set("rival", verdict.rival());
              row.set("measure", verdict.measure().toString());
              row.set("setting", labels.get(verdict.setting()));
              row.set("rival_setting", labels.get(verdict.rivalSetting()));
              row.set("verdict", verdict.call().toString());
              row.set("speedup", verdict.speedup());
              row.set("low", verdict.low());
              row.set("high", verdict.high());
              row.set("n_guesses", verdict.guesses());
              row.set(
                  "caveat",
                  verdict.caveats().isEmpty()
                      ? null
                      : verdict.caveats().stream().map(wording).collect(Collectors.joining("; ")));
              return row;
            });
  }

  Stream<TableRow> standings() {
    return all.stream().filter(one -> !one.run().isSkipped()).map(this::standing);
  }

  private TableRow standing(Judged one) {
    TableRow row = rowOf(Table.STANDINGS, one);
    for (Measure measure : Measure.values()) {
      String column = measure + "_standing";
      boolean hasCost =
          one.run().setting().isComparedIn(measure)
              && !(measure == Measure.TIME && one.run().isUntimed());
      if (hasCost && Table.STANDINGS.has(column)) {
        row.set(column, judge.standing(one.run(), measure).toString());
      }
    }
    return row;
  }
}
