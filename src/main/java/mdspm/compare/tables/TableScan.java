package mdspm.compare.tables;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdspm.store.DataFile;
import mdspm.store.FolderSnapshot;
import mdspm.store.ResultFolder;
import mdspm.store.TableReader;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.Requests;
import mdspm.store.schema.Table;
import mdspm.sweep.FolderHandle;
import mdspm.sweep.Spark;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/**
 * The stored rows of a table, each with the batch of its file. Spark's reader makes several
 * requests for a file, one after another and anew for each query, this many small remote files
 * bypass it.
 */
final class TableScan {
  private static final int MANY_FILES = 32;
  private static final int FILES_PER_TASK = 64;

  private TableScan() {}

  static Dataset<Row> of(Spark spark, FolderSnapshot snapshot, Table table) throws IOException {
    Map<Boolean, List<DataFile>> isSmall =
        snapshot.files(table).stream()
            .collect(Collectors.partitioningBy(file -> file.bytes() <= TableReader.SMALL_BYTES));
    List<DataFile> small = isSmall.getOrDefault(true, List.of());
    if (FileSystems.isLocal(snapshot.folder().root()) || small.size() < MANY_FILES) {
      return parquet(spark, table, snapshot.files(table));
    }
    return parquet(spark, table, isSmall.getOrDefault(false, List.of()))
        .union(fetched(spark, snapshot.folder(), table, small));
  }

  /** Reads a tiny table here and now, in less time than Spark's reader takes to set up. */
  static Dataset<Row> inMemory(Spark spark, FolderSnapshot snapshot, Table table)
      throws IOException {
    List<Row> rows = Fetch.rows(snapshot.folder().fileSystems(), snapshot.files(table)).toList();
    return spark.sql().createDataFrame(rows, withBatch(table));
  }

  private static StructType withBatch(Table table) {
    return StructType.fromDDL(table.ddl() + ", batch STRING");
  }

  private static Dataset<Row> parquet(Spark spark, Table table, List<DataFile> files)
      throws IOException {
    if (files.isEmpty()) {
      return spark.sql().createDataFrame(List.<Row>of(), withBatch(table));
    }
    Dataset<Row> rows =
        spark
            .sql()
            .read()
            // Spark consults these when a query runs, and a user's runs under the user's settings.
            .option("ignoreCorruptFiles", false)
            .option("ignoreMissingFiles", false)
            .schema(StructType.fromDDL(table.ddl()))
            .parquet(
                files.stream()
                    .map(file -> FileSystems.escapeGlob(file.path().toString()))
                    .toArray(String[]::new));
    // Whatever those options say, Spark passes over a file that goes while it lists them.
    if (rows.inputFiles().length != files.size()) {
      throw new FileNotFoundException(
          "a file of the table " + table.folder() + " went while it was opened");
    }
    return rows.selectExpr("*", "substring(_metadata.file_name, 1, 16) AS batch");
  }

  private static Dataset<Row> fetched(
      Spark spark, ResultFolder folder, Table table, List<DataFile> files) {
    List<Integer> starts =
        IntStream.iterate(0, start -> start < files.size(), start -> start + FILES_PER_TASK)
            .boxed()
            .toList();
    JavaRDD<Row> rows =
        spark
            .context()
            .parallelize(starts, starts.size())
            .flatMap(new Fetch(FolderHandle.of(spark, folder), List.copyOf(files)));
    // Every derived table reads the runs.
    return spark
        .sql()
        .createDataFrame(
            table == Table.RUNS ? rows.persist(StorageLevel.MEMORY_AND_DISK_SER()) : rows,
            withBatch(table));
  }

  /** Fetches a task's files side by side, and decodes one at a time. */
  private record Fetch(FolderHandle folder, List<DataFile> files)
      implements FlatMapFunction<Integer, Row> {
    @Override
    public Iterator<Row> call(Integer start) throws IOException {
      List<DataFile> share = files.subList(start, Math.min(files.size(), start + FILES_PER_TASK));
      return rows(folder.open().fileSystems(), share).iterator();
    }

    static Stream<Row> rows(FileSystems fileSystems, List<DataFile> files) throws IOException {
      return Requests.map(files, file -> new TableReader(fileSystems, file)).stream()
          .flatMap(Fetch::decode);
    }

    private static Stream<Row> decode(TableReader reader) {
      Stream.Builder<Row> rows = Stream.builder();
      String batch = reader.file().batch();
      try {
        reader.read(
            reader.file().table().columns(),
            values -> {
              @Nullable Object[] row = Arrays.copyOf(values, values.length + 1);
              row[values.length] = batch;
              rows.add(RowFactory.create(row));
            });
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return rows.build();
    }
  }
}
