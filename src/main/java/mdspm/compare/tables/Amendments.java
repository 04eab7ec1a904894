package mdspm.compare.tables;

import java.util.Arrays;
import java.util.List;
import mdspm.store.schema.Table;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Applies the journal's rows that are no runs, but bring new values for some columns of stored
 * runs.
 */
enum Amendments {
  /**
   * Only releases up to 1.3.0 timed a run that had not finished a step, and those times are wrong.
   */
  TIMES(
      Table.RETIMED,
      "status = '" + Table.RETIMED + "' AND exact_iterations > 0",
      "run_id, exact_iterations",
      "timed_at",
      "timed_at timed_by host cpu_model setup_seconds cpu_seconds method_seconds timings timing_margin timing_group probe_seconds awaits_timing"),

  /**
   * A stored run passes its problem's spectrum on to new ones. An estimate that had more time comes
   * first.
   */
  SPECTRA(
      Table.SPECTRUM,
      "spectrum_seconds IS NOT NULL",
      "problem_id",
      "coalesce(spectrum_limit_seconds, double('infinity'))",
      "lambda_min lambda_max spectrum_seconds spectrum_limit_seconds");

  private final String status;
  private final String chosenValues;
  private final String columns;

  /**
   * @param status marks the rows that are no runs
   * @param givers which rows give values
   * @param key the columns that the rows which give and take share
   * @param rank decides between givers, of which the highest counts
   */
  Amendments(String status, String givers, String key, String rank, String columns) {
    this.status = status;
    this.columns = columns;
    chosenValues =
        "max(CASE WHEN %s THEN struct(%s AS rank, %s) END) OVER (PARTITION BY %s) AS chosen"
            .formatted(givers, rank, columns.replace(" ", ", "), key);
  }

  /**
   * Takes the stored rows of {@code runs}, and returns them amended, less the rows of this kind.
   */
  Dataset<Row> applyTo(Dataset<Row> rows) {
    List<String> amended = List.of(columns.split(" "));
    String[] all =
        Arrays.stream(rows.columns())
            .map(
                name ->
                    amended.contains(name)
                        ? "if(chosen IS NULL, %1$s, chosen.%1$s) AS %1$s".formatted(name)
                        : name)
            .toArray(String[]::new);
    return rows.selectExpr("*", chosenValues)
        .where("status <> '%s'".formatted(status))
        .selectExpr(all);
  }
}
