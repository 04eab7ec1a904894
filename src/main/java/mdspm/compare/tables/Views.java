package mdspm.compare.tables;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import mdspm.Ids;
import mdspm.store.FolderSnapshot;
import mdspm.store.Machine;
import mdspm.store.schema.Table;
import mdspm.sweep.Spark;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/**
 * The tables of a result folder as SQL views. Where the stored ones are behind the journal, or an
 * older definition made them, the views are the queries that bring them up to date. So an
 * interrupted sweep or an old folder reads like any other.
 */
public final class Views {
  /** Up to this, generating code and planning shuffles cost more than the rows do. */
  private static final int SMALL_RUNS = 2000;

  private static final long SMALL_BYTES = 8 << 20;

  /** Changes with each release, and with any change to the columns. */
  static final String DEFINITION =
      Machine.APP_VERSION
          + " "
          + Ids.hex(Ids.of(Stream.of(Table.values()).map(Table::ddl).toList()));

  private final Spark spark;
  private final SparkSession session;

  private final Contents.Rows rows;

  private final Map<Table, Dataset<Row>> tables = new EnumMap<>(Table.class);

  private Views(Spark spark, Contents contents, boolean isSmall) throws IOException {
    this.spark = spark;
    this.session = spark.sql();

    rows = contents.read(spark, isSmall);
    define(Table.RUNS, rows.runs());
    define(Table.HISTORY, rows.history());
  }

  /** Sets the views up for a user's query, which may be of any size and has the user's settings. */
  public static Views forUser(Spark spark, StoredContents contents) throws IOException {
    SqlSettings settings = new SqlSettings(spark);
    settings.pin();
    Views views = new Views(spark, contents, false);
    views.defineDerived(contents);
    PrintedCounts.register(views.session);
    settings.restore();
    return views;
  }

  /** Sets up the runs and the history, for this program's own queries. */
  public static Views of(Spark spark, Contents contents) throws IOException {
    Contents.Size size = contents.size();
    boolean isSmall = size.runsRead() <= SMALL_RUNS && size.historyBytes() <= SMALL_BYTES;
    long partitions = Math.max(spark.context().defaultParallelism(), size.runs() / 50_000);
    SqlSettings settings = new SqlSettings(spark);
    settings.pin();
    settings.suggest("spark.sql.shuffle.partitions", isSmall ? "1" : String.valueOf(partitions));
    // The partitions are sized already, and planning again after each stage takes seconds.
    settings.suggest("spark.sql.adaptive.enabled", "false");
    settings.suggest("spark.sql.codegen.wholeStage", String.valueOf(!isSmall));
    settings.suggest("spark.sql.codegen.factoryMode", isSmall ? "NO_CODEGEN" : "FALLBACK");
    settings.suggest("spark.sql.autoBroadcastJoinThreshold", isSmall ? "-1" : "1m");
    return new Views(spark, contents, isSmall);
  }

  /** Tells whether the stored tables are what this release would make of the stored runs. */
  public static boolean areStored(FolderSnapshot snapshot) {
    return snapshot.isPublished() && snapshot.definition().equals(DEFINITION);
  }

  private void define(Table table, Dataset<Row> content) {
    Dataset<Row> view = columnsOf(table, content);
    view.createOrReplaceTempView(table.folder());
    tables.put(table, view);
  }

  private void defineDerived(StoredContents stored) throws IOException {
    boolean areStored = areStored(stored.snapshot());

    for (Table table : Table.values()) {
      if (!tables.containsKey(table)) {
        define(table, areStored ? stored.scan(spark, table, false) : derive(table));
      }
    }
  }

  private Dataset<Row> derive(Table table) {
    return ProblemRows.cluster(table(Table.RUNS), spark.context().defaultParallelism())
        .mapPartitions(new Derive(table), Encoders.row(StructType.fromDDL(table.ddl())));
  }

  private record Derive(Table table) implements MapPartitionsFunction<Row, Row> {
    @Override
    public Iterator<Row> call(Iterator<Row> runs) {
      return ProblemRows.in(runs)
          .flatMap(problem -> problem.of(table))
          .map(row -> RowFactory.create(row.values))
          .iterator();
    }
  }

  private static Dataset<Row> columnsOf(Table table, Dataset<Row> rows) {
    String[] names = table.columns().stream().map(column -> column.name()).toArray(String[]::new);
    return Arrays.equals(rows.columns(), names)
        ? rows
        : rows.select(names[0], Arrays.copyOfRange(names, 1, names.length));
  }

  long historyRows() {
    return rows.historyRows().getAsLong();
  }

  public SparkSession session() {
    return session;
  }

  public Dataset<Row> table(Table table) {
    return Objects.requireNonNull(tables.get(table));
  }
}
