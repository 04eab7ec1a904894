package mdspm.analysis.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import mdspm.analysis.compare.Judge;
import mdspm.analysis.model.Measure;
import mdspm.analysis.model.Run;
import mdspm.store.schema.Table;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Makes the rows of {@code standings}, by handing the runs of each instance to the judge. */
final class StandingTable implements Iterator<Row> {
  private static final List<String> COLUMNS =
      Table.STANDINGS.columns().stream().map(column -> column.name()).toList();

  /** The columns before this one are those of the run. */
  private static final int FIRST_OWN = COLUMNS.indexOf("updates_standing");

  private final InstanceRows instances;
  private final Function<Row, Run.Columns> reader = Records.reader(Run.Columns.class);
  private Iterator<Row> rows = Collections.emptyIterator();

  private StandingTable(Iterator<Row> runs) {
    instances = new InstanceRows(runs);
  }

  static Dataset<Row> of(Dataset<Row> versionedRuns) {
    List<String> columns = new ArrayList<>(COLUMNS.subList(0, FIRST_OWN));
    columns.addAll(Records.columns(Run.Columns.class));
    return InstanceRows.cluster(versionedRuns.where("status <> 'skipped'"), columns)
        .mapPartitions(
            (MapPartitionsFunction<Row, Row>) StandingTable::new,
            Encoders.row(StructType.fromDDL(Table.STANDINGS.ddl())));
  }

  @Override
  public boolean hasNext() {
    return rows.hasNext() || instances.hasNext();
  }

  @Override
  public Row next() {
    if (!rows.hasNext()) {
      List<Row> stored = instances.next();
      List<Run> runs = Run.decode(stored.stream().map(reader).toList());
      Judge judge = new Judge(runs);
      rows =
          IntStream.range(0, runs.size())
              .mapToObj(k -> row(stored.get(k), runs.get(k), judge))
              .iterator();
    }
    return rows.next();
  }

  private static Row row(Row stored, Run run, Judge judge) {
    @Nullable Object[] values = new Object[COLUMNS.size()];
    for (int k = 0; k < FIRST_OWN; k++) {
      values[k] = stored.get(k);
    }
    values[FIRST_OWN] =
        run.setting().isComparedIn(Measure.UPDATES)
            ? judge.standing(run, Measure.UPDATES).toString()
            : null;
    values[FIRST_OWN + 1] = run.isUntimed() ? null : judge.standing(run, Measure.TIME).toString();
    return RowFactory.create(values);
  }
}
