package mdspm.report.study;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.Ids;
import mdspm.compare.Part;
import mdspm.compare.tables.Parallel;
import mdspm.compare.tables.Records;
import mdspm.compare.tables.Resources;
import mdspm.compare.tables.Views;
import mdspm.job.Job;
import mdspm.model.InstanceKey;
import mdspm.model.Setting;
import mdspm.model.StopRule;
import mdspm.solver.Stop;
import mdspm.store.schema.Table;
import mdspm.text.Text;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Asks Spark for what a study holds, and puts the parts together. */
public final class StudyReader {
  private static final int MAX_POINTS = 24_000;

  private record HistoryRow(String runId, Trace.Point point) {}

  private StudyReader() {}

  public static Study read(Views views, Question question) throws IOException {
    Job job = question.job();
    Dataset<Row> stored =
        job == null ? views.table(Table.RUNS) : onInstancesOf(job, views.table(Table.RUNS));
    Catalog listed = Catalog.of(stored);
    Dataset<Row> runs = listed.hasSeveralLimits() ? underHighestLimits(stored) : stored;
    Catalog catalog = listed.hasSeveralLimits() ? Catalog.of(runs) : listed;
    ProblemLabels problemLabels = new ProblemLabels(catalog.instances());
    Pairings pairings = Pairings.of(question, new ContenderIndex(catalog.settings()));
    List<Catalog.Item> picked = pick(catalog.instances(), question.problems(), problemLabels);
    Sampling sampling = Sampling.of(picked, catalog.settings(), pairings.subjects());
    CompletableFuture<List<OutcomeGroup>> outcomes =
        Parallel.start(() -> outcomes(job == null ? runs : ofJob(job, stored)));
    Digest digest =
        Digest.of(
            question.problems().isEmpty() ? runs : on(Catalog.keys(picked), runs),
            sampling,
            pairings,
            catalog.ambiguous());

    List<String> notes = new ArrayList<>(sampling.notes());
    Map<String, List<Trace.Point>> histories = histories(views, digest, notes);
    List<Setting> known = catalog.settingsWith(pairings.parts());
    Comparator<Setting> order = orderOf(known);
    List<Instance> instances = new ArrayList<>();
    for (Catalog.Item item : picked) {
      Findings findings = digest.findings().get(item.key());
      if (findings != null) {
        instances.add(instance(item, problemLabels.names(item), findings, histories, order));
      }
    }
    // A subject is listed even if the sample has none of its problems.
    List<Setting> settings =
        Stream.concat(
                instances.stream()
                    .flatMap(instance -> instance.allEntries().stream())
                    .map(Entry::setting),
                known.stream()
                    .filter(setting -> pairings.subjects().contains(setting.contender()))
                    .filter(setting -> setting.isCopy() || sampling.settings().contains(setting)))
            .distinct()
            .sorted(order)
            .toList();
    MethodLabels labels = new MethodLabels(catalog.settings(), pairings.parts());
    Map<String, Contender> contenders = contenders(catalog, pairings, settings, labels);
    return new Study(
        instances,
        List.copyOf(contenders.values()),
        pairings.subjects().stream()
            .flatMap(name -> Stream.ofNullable(contenders.get(name)))
            .toList(),
        pairings.baselines(),
        settings,
        labels,
        problemLabels,
        digest.totals(),
        outcomes.join(),
        notes);
  }

  private static Dataset<Row> underHighestLimits(Dataset<Row> runs) {
    runs.createOrReplaceTempView("under_all_limits");
    return runs.sparkSession()
        .sql(Resources.text("/mdspm/report/study/highest-limits.sql"))
        .withColumn("max_iterations", col("highest_limit"));
  }

  /** The catalog of a huge sweep may lack some settings, which then come last. */
  private static Comparator<Setting> orderOf(List<Setting> known) {
    Map<Setting, Integer> places = new HashMap<>();
    known.forEach(setting -> places.put(setting, places.size()));
    return Comparator.comparing((Setting setting) -> places.getOrDefault(setting, known.size()))
        .thenComparing(Setting::contender)
        .thenComparing(Setting.ORDER);
  }

  private static List<OutcomeGroup> outcomes(Dataset<Row> runs) {
    runs.createOrReplaceTempView("counted");
    Dataset<Row> rows = runs.sparkSession().sql(Resources.text("/mdspm/report/study/outcomes.sql"));
    return Records.of(rows.collectAsList(), OutcomeGroup.class).stream()
        .sorted(Comparator.comparing(outcome -> -outcome.runs()))
        .toList();
  }

  private static Dataset<Row> ofJob(Job job, Dataset<Row> runs) {
    long[] ids = IntStream.range(0, job.size()).mapToLong(job.ids()::run).sorted().toArray();
    return runs.filter(
        (FilterFunction<Row>)
            row ->
                Arrays.binarySearch(ids, HexFormat.fromHexDigitsToLong(row.<String>getAs("run_id")))
                    >= 0);
  }

  private static Dataset<Row> onInstancesOf(Job job, Dataset<Row> runs) {
    Set<InstanceKey> keys = new HashSet<>();
    for (Stop stop : job.stops()) {
      StopRule rule = StopRule.of(stop);
      job.problems().forEach(problem -> keys.add(new InstanceKey(Ids.hex(problem.id()), rule)));
    }
    return on(keys, runs);
  }

  /** Keeps the rows on one or more instances, whatever their limit of iterations. */
  private static Dataset<Row> on(Set<InstanceKey> keys, Dataset<Row> runs) {
    return keys.stream()
        .collect(
            Collectors.groupingBy(
                InstanceKey::stop, Collectors.mapping(InstanceKey::problemId, Collectors.toList())))
        .entrySet()
        .stream()
        .map(ids -> hasStop(ids.getKey()).and(col("problem_id").isin(ids.getValue().toArray())))
        .reduce(Column::or)
        .map(runs::where)
        .orElseThrow();
  }

  private static Column hasStop(StopRule stop) {
    return col("criterion")
        .equalTo(stop.criterion())
        .and(col("tolerance").equalTo(stop.tolerance()))
        .and(col("stop_check").equalTo(stop.stopCheck()));
  }

  private static List<Catalog.Item> pick(
      List<Catalog.Item> all, List<String> texts, ProblemLabels labels) {
    for (String text : texts) {
      if (all.stream().noneMatch(item -> labels.names(item).matches(text))) {
        List<String> some =
            Catalog.sample(all, 4).stream()
                .map(item -> Text.quote(labels.names(item).name()))
                .toList();
        throw new BadInputException(
            "--problem: no problem's name has %s; the names are like %s"
                .formatted(Text.quote(text), String.join(", ", some)));
      }
    }
    return all.stream()
        .filter(item -> texts.isEmpty() || texts.stream().anyMatch(labels.names(item)::matches))
        .toList();
  }

  /** Returns the history of each traced run that has one, by its id. */
  private static Map<String, List<Trace.Point>> histories(
      Views views, Digest digest, List<String> notes) {
    Object[] ids =
        digest.findings().values().stream()
            .flatMap(findings -> findings.traces().stream())
            .map(Trace::runId)
            .toArray();
    List<HistoryRow> rows =
        Records.of(
            views.table(Table.HISTORY).where(col("run_id").isin(ids)).collectAsList(),
            HistoryRow.class);
    Map<String, List<Trace.Point>> byRun =
        rows.stream()
            .sorted(Comparator.comparing(row -> row.point().exactIterations()))
            .collect(
                Collectors.groupingBy(
                    HistoryRow::runId,
                    HashMap::new,
                    Collectors.mapping(HistoryRow::point, Collectors.toList())));
    if (rows.size() > MAX_POINTS) {
      int limit = Math.max(2, MAX_POINTS / byRun.size());
      notes.add("Each convergence curve is thinned to " + limit + " points.");
      byRun.replaceAll((id, points) -> Sample.evenly(points, limit));
    }
    return byRun;
  }

  private static Instance instance(
      Catalog.Item item,
      ProblemNames names,
      Findings findings,
      Map<String, List<Trace.Point>> histories,
      Comparator<Setting> order) {
    return new Instance(
        item.problem(),
        item.stop(),
        names,
        findings.guesses(),
        findings.entries().stream().sorted(Comparator.comparing(Entry::setting, order)).toList(),
        findings.verdicts(),
        findings.bestBlocks(),
        findings.traces().stream()
            .sorted(
                Comparator.comparing((Trace trace) -> findings.guesses().indexOf(trace.guess()))
                    .thenComparing(Trace::setting, order))
            .map(trace -> trace.with(histories.getOrDefault(trace.runId(), List.of())))
            .toList());
  }

  /** A contender's colour does not depend on which of the others are shown. */
  private static Map<String, Contender> contenders(
      Catalog catalog, Pairings pairings, List<Setting> shown, MethodLabels labels) {
    Map<String, String> colours =
        Palette.colours(Stream.concat(catalog.settings().stream(), shown.stream()).toList());
    Map<String, String> wholes =
        pairings.parts().stream().collect(Collectors.toMap(Part::name, Part::contender));
    Map<String, Contender> contenders = new LinkedHashMap<>();
    for (Setting setting : shown) {
      String name = setting.contender();
      String label = labels.contender(name);
      String stem = label.equals(Text.printable(name)) ? name : setting.title();
      contenders.putIfAbsent(
          name,
          new Contender(
              name,
              label,
              stem,
              Objects.requireNonNull(colours.get(name)),
              contenders.size(),
              wholes.getOrDefault(name, name)));
    }
    return contenders;
  }
}
