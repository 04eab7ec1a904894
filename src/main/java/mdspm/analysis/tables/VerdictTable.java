package mdspm.analysis.tables;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import mdspm.analysis.verdicts.Judge;
import mdspm.analysis.verdicts.JudgedRun;
import mdspm.analysis.verdicts.Verdict;
import mdspm.store.schema.Column;
import mdspm.store.schema.Table;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Hands the runs of each problem and stop to a {@link Judge}, and makes rows of its verdicts. */
final class VerdictTable implements Iterator<Row> {
  private static final List<String> COLUMNS =
      Table.VERDICTS.columns().stream().map(Column::name).toList();

  /** The columns before this one describe the problem and the stop. */
  private static final int FIRST_OWN = COLUMNS.indexOf("contender");

  private final Iterator<Row> runs;
  private @Nullable Row nextRun;
  private Iterator<Verdict> verdicts = Collections.emptyIterator();
  private final @Nullable Object[] shared = new Object[FIRST_OWN];
  private @Nullable Function<Row, JudgedRun> reader;

  private VerdictTable(Iterator<Row> runs) {
    this.runs = runs;
    nextRun = runs.hasNext() ? runs.next() : null;
  }

  /** Takes the rows of verdicts.sql, in which those of one instance follow each other. */
  static Dataset<Row> of(Dataset<Row> runs) {
    return runs.mapPartitions(
        (MapPartitionsFunction<Row, Row>) VerdictTable::new,
        Encoders.row(StructType.fromDDL(Table.VERDICTS.ddl())));
  }

  static String sharedColumns() {
    return String.join(", ", COLUMNS.subList(0, FIRST_OWN));
  }

  @Override
  public boolean hasNext() {
    while (!verdicts.hasNext() && nextRun != null) {
      judgeInstanceOf(nextRun);
    }
    return verdicts.hasNext();
  }

  private void judgeInstanceOf(Row first) {
    if (reader == null) {
      reader = Records.reader(JudgedRun.class, first);
    }
    Judge judge = new Judge();
    Arrays.fill(shared, null);
    while (nextRun != null && nextRun.get(FIRST_OWN).equals(first.get(FIRST_OWN))) {
      judge.add(reader.apply(nextRun));
      for (int k = 0; k < FIRST_OWN; k++) {
        shared[k] = merge(shared[k], nextRun.get(k));
      }
      nextRun = runs.hasNext() ? runs.next() : null;
    }
    verdicts = judge.verdicts().iterator();
  }

  /**
   * One problem may be spelled in two ways, and a run that failed early lacks the matrix's facts.
   */
  private static @Nullable Object merge(@Nullable Object known, @Nullable Object value) {
    boolean isEarlier =
        known instanceof String a && value instanceof String b && b.compareTo(a) < 0;
    return known == null || isEarlier ? value : known;
  }

  @Override
  public Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Verdict verdict = verdicts.next();
    @Nullable Object[] own = {
      verdict.contender(),
      verdict.rival(),
      verdict.measure().toString(),
      verdict.setting(),
      verdict.rivalSetting(),
      verdict.verdict().toString(),
      verdict.speedup(),
      verdict.low(),
      verdict.high(),
      verdict.nGuesses(),
      verdict.caveat()
    };
    @Nullable Object[] row = Arrays.copyOf(shared, COLUMNS.size());
    System.arraycopy(own, 0, row, FIRST_OWN, own.length);
    return RowFactory.create(row);
  }
}
