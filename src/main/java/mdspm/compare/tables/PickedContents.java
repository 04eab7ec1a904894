package mdspm.compare.tables;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.udf;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import mdspm.sweep.Spark;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;

/** The runs with some ids, or all the others. */
public final class PickedContents implements Contents {
  private final Contents whole;
  private final long[] sortedIds;
  private final boolean isTheRest;

  /** Takes the ids of runs that the whole has, each once. */
  public PickedContents(Contents whole, long[] ids) {
    this(whole, Arrays.stream(ids).sorted().toArray(), false);
  }

  private PickedContents(Contents whole, long[] sortedIds, boolean isTheRest) {
    this.whole = whole;
    this.sortedIds = sortedIds;
    this.isTheRest = isTheRest;
  }

  public PickedContents rest() {
    return new PickedContents(whole, sortedIds, !isTheRest);
  }

  @Override
  public Size size() {
    Size all = whole.size();
    long runs = isTheRest ? all.runs() - sortedIds.length : sortedIds.length;
    return new Size(runs, all.runsRead(), all.runBytes(), all.historyBytes());
  }

  @Override
  public Rows read(Spark spark, boolean isSmall) throws IOException {
    Rows all = whole.read(spark, isSmall);
    Column isListed =
        udf(new IsAmong(spark.context().broadcast(sortedIds)), DataTypes.BooleanType)
            .apply(col("run_id"));
    Column isKept = isTheRest ? not(isListed) : isListed;
    Dataset<Row> leftOut = all.history().where(not(isKept));
    return new Rows(
        all.runs().where(isKept),
        all.history().where(isKept),
        () -> all.historyRows().getAsLong() - leftOut.count());
  }

  private record IsAmong(Broadcast<long[]> sortedIds) implements UDF1<String, Boolean> {
    @Override
    public Boolean call(String id) {
      return Arrays.binarySearch(sortedIds.value(), HexFormat.fromHexDigitsToLong(id)) >= 0;
    }
  }
}
