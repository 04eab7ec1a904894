package mdspm.compare.tables;

import static org.apache.spark.sql.functions.col;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import mdspm.model.Run;
import mdspm.model.Setting;
import mdspm.store.schema.Table;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The rows that one problem has in each table but {@code history}. They depend on no other problem.
 */
final class ProblemRows {
  private final List<TableRow> runs;

  /** The columns of {@code runs} that describe the problem. */
  private final TableRow problem = new TableRow(Table.RUNS);

  private final List<JudgedRuns> instances;

  ProblemRows(List<TableRow> runs) {
    this.runs = runs;
    Table.PROBLEMS.columns().stream()
        .map(column -> column.name())
        .filter(Table.RUNS::has)
        .forEach(this::agreeOn);
    List<Setting> settings =
        runs.stream().map(run -> run.text("setting_json")).distinct().map(Setting::ofJson).toList();
    Function<String, Setting> decoder = Run.settings(Setting.namesOfSeveralVersions(settings));
    instances =
        JudgedRuns.groups(runs, run -> run.text("stop_id")).stream()
            .map(own -> new JudgedRuns(problem, own, decoder))
            .toList();
  }

  /**
   * One problem may be spelled in two ways, and a run that failed early lacks the matrix's facts.
   */
  private void agreeOn(String column) {
    int place = Table.RUNS.place(column);
    for (TableRow run : runs) {
      Object known = problem.values[place];
      boolean isEarlier =
          known instanceof String a && run.values[place] instanceof String b && b.compareTo(a) < 0;
      if (known == null || isEarlier) {
        problem.values[place] = run.values[place];
      }
    }
  }

  Stream<TableRow> of(Table table) {
    return switch (table) {
      case RUNS -> runs.stream();
      case HISTORY -> Stream.empty();
      case PROBLEMS -> Stream.of(problemRow());
      case COMPARISONS -> instances.stream().flatMap(JudgedRuns::comparisons);
      case SUMMARY -> instances.stream().flatMap(JudgedRuns::summary);
      case VERDICTS -> instances.stream().flatMap(JudgedRuns::verdicts);
      case STANDINGS -> instances.stream().flatMap(JudgedRuns::standings);
    };
  }

  private TableRow problemRow() {
    TableRow row = new TableRow(Table.PROBLEMS);
    row.take(problem);
    if (row.get("lambda_min") instanceof Double least
        && least > 0
        && row.get("lambda_max") instanceof Double largest) {
      row.set("condition", largest / least);
    }
    return row;
  }

  /** Puts the runs of each problem together, in one of so many partitions. */
  static Dataset<Row> cluster(Dataset<Row> runs, int partitions) {
    return runs.repartition(partitions, col("problem_id")).sortWithinPartitions("problem_id");
  }

  /** Walks through a partition of {@link #cluster}. */
  static Stream<ProblemRows> in(Iterator<Row> partition) {
    TableRow[] previous = {new TableRow(Table.RUNS)};
    Function<Row, TableRow> compact = row -> previous[0] = sharing(previous[0], row);
    return Groups.of(partition, compact, run -> run.text("problem_id")).map(ProblemRows::new);
  }

  /** Most values repeat those of the row before, and sharing them saves memory. */
  private static TableRow sharing(TableRow previous, Row row) {
    TableRow run = new TableRow(Table.RUNS);
    for (int k = 0; k < run.values.length; k++) {
      run.values[k] =
          Objects.equals(row.get(k), previous.values[k]) ? previous.values[k] : row.get(k);
    }
    return run;
  }
}
