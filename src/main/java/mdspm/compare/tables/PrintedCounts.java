package mdspm.compare.tables;

import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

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

  public static Optional<Long> of(String type, @Nullable Integer pdeCase, long n, String setting) {
    return ROWS.stream()
        .filter(row -> row.equals(RowFactory.create(type, pdeCase, n, setting, row.get(4))))
        .map(row -> row.getLong(4))
        .findFirst();
  }
}
