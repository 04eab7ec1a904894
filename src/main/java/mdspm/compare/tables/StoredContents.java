package mdspm.compare.tables;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.udf;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import mdspm.store.DataFile;
import mdspm.store.FolderSnapshot;
import mdspm.store.RunIndex;
import mdspm.store.fs.FileSystems;
import mdspm.store.schema.OldFormats;
import mdspm.store.schema.OldFormats.Recovered;
import mdspm.store.schema.StoredRow;
import mdspm.store.schema.Table;
import mdspm.sweep.Spark;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** What one folder holds: its tables, brought up to date with its journal. */
public record StoredContents(FolderSnapshot snapshot, RunIndex runIndex) implements Contents {
  /** A table up to this size is carried inside the plans of a small folder's queries. */
  private static final long TINY_BYTES = 256 << 10;

  @Override
  public Size size() {
    return new Size(runIndex.runs(), runIndex.runs(), bytes(Table.RUNS), bytes(Table.HISTORY));
  }

  private long bytes(Table table) {
    return snapshot.files(table).stream().mapToLong(DataFile::bytes).sum();
  }

  @Override
  public Rows read(Spark spark, boolean isSmall) throws IOException {
    Dataset<Row> runs = scan(spark, Table.RUNS, isSmall);
    if (runIndex.hasNewTimes()) {
      runs = Amendments.TIMES.applyTo(runs);
    }
    if (snapshot.hasJournal() && !runIndex.spectra().isEmpty()) {
      runs = Amendments.SPECTRA.applyTo(runs);
    }
    long historyRows = snapshot.rows(Table.HISTORY);
    Rows all = new Rows(runs, scan(spark, Table.HISTORY, isSmall), () -> historyRows);
    Rows once =
        runIndex.hasRepeats() || !snapshot.missing().isEmpty()
            ? Attempts.keepBest(Attempts.fromFolder(0, all))
            : all;
    return new Rows(withRecovered(once.runs()), once.history(), once.historyRows());
  }

  private static Dataset<Row> withRecovered(Dataset<Row> runs) {
    Map<String, Column> columns = new HashMap<>();
    for (Recovered column : Recovered.values()) {
      Column sources = struct(column.sources().stream().map(Column::new).toArray(Column[]::new));
      columns.put(
          column.column(),
          coalesce(
              col(column.column()), udf(new Recover(column), DataTypes.StringType).apply(sources)));
    }
    return runs.withColumns(columns);
  }

  private record Recover(Recovered column) implements UDF1<Row, String> {
    @Override
    public String call(Row sources) {
      @Nullable Object[] values = new Object[sources.size()];
      Arrays.setAll(values, sources::get);
      return column.valueIn(new StoredRow(column.sources()).holding(values));
    }
  }

  /** Returns the stored rows in today's columns, each with the batch of its file. */
  Dataset<Row> scan(Spark spark, Table table, boolean isSmall) throws IOException {
    if (FileSystems.isLocal(snapshot.folder().root())) {
      // The driver lists a disk more quickly than it starts a job to do so.
      new SqlSettings(spark)
          .suggest("spark.sql.sources.parallelPartitionDiscovery.threshold", "10000");
    }
    boolean isTiny = isSmall && bytes(table) <= TINY_BYTES;
    Dataset<Row> rows =
        (isTiny ? TableScan.inMemory(spark, snapshot, table) : TableScan.of(spark, snapshot, table))
            .selectExpr(
                Stream.concat(OldFormats.readers(table).stream(), Stream.of("batch"))
                    .toArray(String[]::new));
    return isSmall ? rows.coalesce(1) : rows;
  }
}
