package mdspm.report.study;

import static org.apache.spark.sql.functions.expr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import mdspm.compare.Part;
import mdspm.compare.tables.Parallel;
import mdspm.compare.tables.Records;
import mdspm.model.InstanceKey;
import mdspm.model.Problem;
import mdspm.model.Setting;
import mdspm.model.StopRule;
import mdspm.solver.method.Registration;
import mdspm.solver.method.Registry;
import mdspm.text.NaturalOrder;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The instances and the settings that some runs have, in the order in which they are shown.
 *
 * @param ambiguous the names that jobs have given to several versions of a plug-in
 */
record Catalog(List<Item> instances, List<Setting> settings, Set<String> ambiguous) {
  /** More than this are thinned by hash before the driver sees them. */
  static final int MAX_LISTED = 20_000;

  private static final Comparator<Item> INSTANCE_ORDER =
      Comparator.comparing((Item item) -> item.problem().family().label(), NaturalOrder.OF_NAMES)
          .thenComparing(item -> item.stop().criterion())
          .thenComparing(item -> -item.stop().tolerance())
          .thenComparing(item -> item.stop().stopCheck())
          .thenComparing(item -> item.problem().n())
          .thenComparing(item -> item.problem().id());

  /** The built-in methods with their words, in the order of tables and legends. */
  private static final List<String> KINDS =
      Registry.builtIn().stream()
          .flatMap(
              method ->
                  method.samples(1).stream()
                      .map(sample -> Registration.kind(method.name(), sample)))
          .toList();

  /** An instance, before anything is known of its runs. */
  record Item(Problem problem, StopRule stop) {
    InstanceKey key() {
      return new InstanceKey(problem.id(), stop);
    }
  }

  private record InstanceRow(Problem.Columns problem, StopRule stop) {}

  private record SettingRow(String settingJson) {}

  static Catalog of(Dataset<Row> runs) {
    CompletableFuture<List<SettingRow>> settingRows =
        Parallel.start(() -> list(runs, SettingRow.class, List.of("setting_json")));
    // One problem may be spelled in two ways, and the spelling that sorts first stands for it.
    Set<InstanceKey> seen = new HashSet<>();
    List<Item> instances =
        list(runs, InstanceRow.class, Records.columns(InstanceRow.class)).stream()
            .map(row -> new Item(row.problem().decode(), row.stop()))
            .sorted(INSTANCE_ORDER)
            .filter(item -> seen.add(item.key()))
            .toList();
    List<Setting> settings =
        settingRows.join().stream()
            .map(row -> Setting.ofJson(row.settingJson()).withoutSeed())
            .toList();
    Set<String> ambiguous = Setting.namesOfSeveralVersions(settings);
    return new Catalog(
        instances,
        inOrder(settings.stream().map(setting -> setting.toldApart(ambiguous)).toList()),
        ambiguous);
  }

  /** Returns one row for each value of the key. */
  private static <R> List<R> list(Dataset<Row> runs, Class<R> type, List<String> key) {
    Dataset<Row> rows =
        runs.selectExpr(Records.columns(type).toArray(String[]::new))
            .dropDuplicates(key.toArray(String[]::new))
            .orderBy(expr("hash(" + String.join(", ", key) + ")"))
            .limit(MAX_LISTED);
    return Records.of(rows.collectAsList(), type);
  }

  /** Sorts the contenders by their first kinds. */
  private static List<Setting> inOrder(List<Setting> settings) {
    Map<String, Integer> places =
        settings.stream()
            .collect(Collectors.toMap(Setting::contender, Catalog::placeOfKind, Math::min));
    return settings.stream()
        .sorted(
            Comparator.comparing((Setting setting) -> places.getOrDefault(setting.contender(), 0))
                .thenComparing(Setting::contender, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Setting::contender)
                .thenComparing(Catalog::placeOfKind)
                .thenComparing(Setting.ORDER))
        .distinct()
        .toList();
  }

  private static int placeOfKind(Setting setting) {
    return setting.isPlugIn() || !KINDS.contains(setting.kind())
        ? KINDS.size()
        : KINDS.indexOf(setting.kind());
  }

  /** Returns the settings, with the copies for each part before those of its contender. */
  List<Setting> settingsWith(List<Part> parts) {
    List<Setting> all = new ArrayList<>();
    settings.stream()
        .collect(Collectors.groupingBy(Setting::contender, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(
            own -> {
              parts.forEach(
                  part -> own.stream().filter(part::includes).map(part::copy).forEach(all::add));
              all.addAll(own);
            });
    return all;
  }

  boolean hasSeveralLimits() {
    return instances.stream().map(item -> item.stop().maxIterations()).distinct().count() > 1;
  }

  static List<Item> sample(List<Item> items, int limit) {
    return Sample.byGroup(items, item -> item.problem().family().label(), limit);
  }

  static Set<InstanceKey> keys(List<Item> items) {
    return items.stream().map(Item::key).collect(Collectors.toSet());
  }
}
