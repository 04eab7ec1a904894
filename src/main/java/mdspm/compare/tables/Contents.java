package mdspm.compare.tables;

import java.io.IOException;
import java.util.function.LongSupplier;
import mdspm.sweep.Spark;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The runs and their history, from which all the other tables are derived. */
public interface Contents {
  /**
   * What is known without Spark.
   *
   * @param runsRead how many runs the files hold that must be read; the bytes are of those files
   */
  record Size(long runs, long runsRead, long runBytes, long historyBytes) {}

  /**
   * The two tables, with one row for each run.
   *
   * @param historyRows counts the stored rows, less those that are left out on purpose
   */
  record Rows(Dataset<Row> runs, Dataset<Row> history, LongSupplier historyRows) {}

  Size size();

  /** With {@code isSmall}, each table has one partition, which no query needs to shuffle. */
  Rows read(Spark spark, boolean isSmall) throws IOException;
}
