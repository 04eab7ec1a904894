package mdspm.compare.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import mdspm.store.DataFile;
import mdspm.store.FolderSnapshot;
import mdspm.store.ResultFolder;
import mdspm.store.SweepLock;
import mdspm.store.TableWriter;
import mdspm.store.schema.Table;
import mdspm.sweep.FolderHandle;
import mdspm.sweep.Spark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Writes the next version of the tables of a folder. */
public final class Publisher {
  private static final long FILE_BYTES = 128 << 20;

  /** One task computes and writes each file, so a table this large gets at least two. */
  private static final long TWO_CORES_BYTES = 2 << 20;

  private Publisher() {}

  /**
   * Replaces a snapshot's files by tables with these contents. It deletes nothing until the new
   * files are whole and counted, so no failure loses a row.
   */
  public static void publish(
      Spark spark, SweepLock lock, FolderSnapshot snapshot, Contents contents) throws IOException {
    ResultFolder folder = snapshot.folder();
    folder.upgrade();
    Views views = Views.of(spark, contents);
    FolderHandle handle = FolderHandle.of(spark, folder);
    String batch = TableWriter.newBatch();
    Contents.Size size = contents.size();
    spark.context().setJobDescription("write the tables");
    CompletableFuture<List<String>> history =
        Parallel.start(
            () ->
                rawRows(Table.HISTORY, views.table(Table.HISTORY))
                    .coalesce(files(size.historyBytes()))
                    .mapPartitionsWithIndex(new WriteHistory(handle, batch), false)
                    .collect());
    CompletableFuture<List<String>> others =
        Parallel.start(
            () ->
                ProblemRows.cluster(views.table(Table.RUNS), files(size.runBytes()))
                    .javaRDD()
                    .mapPartitionsWithIndex(new WriteProblems(handle, batch), false)
                    .collect());
    List<String> staged = new ArrayList<>(others.join());
    staged.addAll(history.join());
    for (Table table : Table.values()) {
      // Outside readers need one file to learn an empty table's columns from.
      if (staged.stream().noneMatch(key -> key.startsWith(table.folder() + "/"))) {
        try (TableWriter empty = new TableWriter(folder, table)) {
          staged.add(empty.finish(DataFile.Area.STAGED, batch, 0));
        }
      }
    }
    snapshot.replaceWith(
        staged, contents.size().runs(), views.historyRows(), Views.DEFINITION, lock);
  }

  private static int files(long bytes) {
    return (int) Math.max(bytes / FILE_BYTES + 1, bytes > TWO_CORES_BYTES ? 2 : 1);
  }

  /** Skips the conversion to Java objects. A raw row read as the wrong type gives wrong numbers. */
  static JavaRDD<InternalRow> rawRows(Table table, Dataset<Row> rows) {
    String columns = rows.schema().catalogString();
    if (!columns.equals(StructType.fromDDL(table.ddl()).catalogString())) {
      throw new IllegalStateException("the query for " + table.folder() + " gives " + columns);
    }
    return rows.queryExecution().toRdd().toJavaRDD();
  }

  /** Writes one file for each table that some problems have rows in. */
  private record WriteProblems(FolderHandle folder, String batch)
      implements Function2<Integer, Iterator<Row>, Iterator<String>> {
    @Override
    public Iterator<String> call(Integer part, Iterator<Row> runs) throws IOException {
      Map<Table, TableWriter> writers = new EnumMap<>(Table.class);
      try {
        ProblemRows.in(runs)
            .forEach(
                problem ->
                    Stream.of(Table.values())
                        .forEach(
                            table ->
                                problem
                                    .of(table)
                                    .forEach(
                                        row ->
                                            Uncheck.run(
                                                () -> writer(table, writers).write(row.values)))));
        List<String> files = new ArrayList<>();
        for (TableWriter writer : writers.values()) {
          files.add(writer.finish(DataFile.Area.STAGED, batch, part));
        }
        return files.iterator();
      } finally {
        IOUtils.close(writers.values().toArray(TableWriter[]::new));
      }
    }

    private TableWriter writer(Table table, Map<Table, TableWriter> open) {
      return open.computeIfAbsent(
          table, any -> Uncheck.get(() -> new TableWriter(folder.open(), table)));
    }
  }

  /** Spark returns one attempt's name for each part; the files of other attempts are never used. */
  private record WriteHistory(FolderHandle folder, String batch)
      implements Function2<Integer, Iterator<InternalRow>, Iterator<String>> {
    @Override
    public Iterator<String> call(Integer part, Iterator<InternalRow> rows) throws IOException {
      if (!rows.hasNext()) {
        return List.<String>of().iterator();
      }
      @Nullable Object[] values = new Object[Table.HISTORY.columns().size()];
      try (TableWriter writer = new TableWriter(folder.open(), Table.HISTORY)) {
        while (rows.hasNext()) {
          InternalRow row = rows.next();
          Arrays.setAll(values, k -> row.isNullAt(k) ? null : value(row, k));
          writer.write(values);
        }
        return List.of(writer.finish(DataFile.Area.STAGED, batch, part)).iterator();
      }
    }

    private Object value(InternalRow row, int column) {
      return switch (Table.HISTORY.columns().get(column).type()) {
        // Spark uses a row's memory again, and Parquet keeps the values for its dictionary.
        case STRING -> row.getUTF8String(column).copy().getBytes();
        case INT -> row.getInt(column);
        case BIGINT, TIMESTAMP -> row.getLong(column);
        case DOUBLE -> row.getDouble(column);
        case BOOLEAN -> row.getBoolean(column);
      };
    }
  }
}
