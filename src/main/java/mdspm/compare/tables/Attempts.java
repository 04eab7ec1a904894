package mdspm.compare.tables;

import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;

import mdspm.compare.tables.Contents.Rows;
import mdspm.solver.preconditioner.SetUpFailure;
import mdspm.store.schema.OldFormats;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Chooses among the rows of a run that was solved more than once, in one folder or in several. */
final class Attempts {
  private static final String IS_UNANSWERED =
      "status = 'error' OR status = 'skipped' AND startswith(message, '%s')"
          .formatted(SetUpFailure.TOO_LARGE);

  private Attempts() {}

  /** Numbers the rows by their folder. Between equal attempts, the lower number is kept. */
  static Rows fromFolder(int number, Rows rows) {
    return new Rows(
        rows.runs().withColumn("folder", lit(number)),
        rows.history().withColumn("folder", lit(number)),
        rows.historyRows());
  }

  /** Keeps one row for each run, and its history. All of them stay in the view {@code attempts}. */
  static Rows keepBest(Rows all) {
    all.runs()
        .withColumn("is_outdated", expr(OldFormats.IS_OUTDATED))
        .withColumn("is_unanswered", expr(IS_UNANSWERED))
        .createOrReplaceTempView("attempts");
    Dataset<Row> runs = all.runs().sparkSession().sql(Resources.text("best-attempts.sql"));
    Dataset<Row> keys =
        runs.selectExpr("run_id AS kept_id", "batch AS kept_batch", "folder AS kept_folder");
    Column isKept = expr("run_id = kept_id AND batch = kept_batch AND folder = kept_folder");
    Dataset<Row> superseded = all.history().join(keys, isKept, "left_anti");
    return new Rows(
        runs.drop("attempt", "is_outdated", "is_unanswered"),
        all.history().join(keys, isKept, "left_semi"),
        () -> all.historyRows().getAsLong() - superseded.count());
  }
}
