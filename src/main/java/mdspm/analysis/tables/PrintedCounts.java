package mdspm.analysis.tables;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The iteration counts that the paper prints, from data/printed-counts.csv. */
public final class PrintedCounts {
  private static final List<Row> ROWS =
      Resources.text("printed-counts.csv")
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .map(
              cells ->
                  RowFactory.create(
                      cells[0],
                      cells[1].isEmpty() ? null : Integer.valueOf(cells[1]),
                      Long.valueOf(cells[2]),
                      cells[3],
                      Long.valueOf(cells[4])))
          .toList();

  private PrintedCounts() {}

  static void register(SparkSession session) {
    String columns =
        "problem_type STRING, pde_case INT, n BIGINT, setting STRING, printed_iterations BIGINT";
    session.createDataFrame(ROWS, StructType.fromDDL(columns)).createOrReplaceTempView("printed");
  }

  /** Finds the count for a row of {@code summary}, if that is one of the paper's experiments. */
  public static Optional<Long> of(Row cell) {
    if (!"step".equals(cell.getAs("criterion"))
        || cell.<Double>getAs("tolerance") != 1e-6
        || cell.getAs("load") != null
        || "upwind".equals(cell.getAs("scheme"))
        || Objects.equals(cell.getAs("symmetrize"), true)) {
      return Optional.empty();
    }
    return ROWS.stream()
        .filter(
            row ->
                row.get(0).equals(cell.getAs("problem_type"))
                    && Objects.equals(row.get(1), cell.getAs("pde_case"))
                    && row.get(2).equals(cell.getAs("n"))
                    && row.get(3).equals(cell.getAs("setting")))
        .map(row -> row.getLong(4))
        .findFirst();
  }
}
