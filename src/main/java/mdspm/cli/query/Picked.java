package mdspm.cli.query;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;

import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import mdspm.compare.tables.Views;
import mdspm.text.Text;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The runs that meet a user's condition. It is evaluated once, as it may be a random one. */
public final class Picked {
  private static final int MAX_LINES = 20;

  private record Group(String job, String family, String contender) {}

  private final Map<Group, Long> groups =
      new TreeMap<>(
          Comparator.comparing(Group::job)
              .thenComparing(Group::family)
              .thenComparing(Group::contender));
  private final Set<String> wholeJobs = new HashSet<>();
  private final long[] ids;

  /** Takes what messages call the condition, and its SQL over the view {@code runs}. */
  public Picked(Views views, String origin, String condition) {
    LongStream.Builder found = LongStream.builder();
    try {
      Dataset<Row> runs = views.session().table("runs");
      Iterator<Row> rows =
          runs.where(expr(condition))
              .select("run_id", "job_name", "family", "contender")
              .toLocalIterator();
      rows.forEachRemaining(
          row -> {
            found.add(HexFormat.fromHexDigitsToLong(row.getString(0)));
            groups.merge(
                new Group(row.getString(1), row.getString(2), row.getString(3)), 1L, Long::sum);
          });
      for (Row job : runs.groupBy(col("job_name")).count().collectAsList()) {
        if (job.getLong(1) == countOf(job.getString(0))) {
          wholeJobs.add(Text.printable(job.getString(0)));
        }
      }
    } catch (Exception e) {
      throw SqlFaults.explain(origin, e);
    }
    ids = found.build().toArray();
  }

  private long countOf(String job) {
    return groups.entrySet().stream()
        .filter(group -> group.getKey().job().equals(job))
        .mapToLong(Map.Entry::getValue)
        .sum();
  }

  public long[] ids() {
    return ids.clone();
  }

  public int count() {
    return ids.length;
  }

  /** Tells whether they are all the runs that the job of this name has solved. */
  public boolean includeAllOf(String job) {
    return wholeJobs.contains(job);
  }

  /** Returns a line for each job, family and contender, up to a screenful. */
  public List<String> describe() {
    List<String> lines =
        groups.entrySet().stream()
            .map(
                group ->
                    Text.printable(
                        "%s of %s on %s, from the job '%s'"
                            .formatted(
                                Text.count(group.getValue(), "run"),
                                group.getKey().contender(),
                                group.getKey().family(),
                                group.getKey().job())))
            .toList();
    return Text.capped(lines, MAX_LINES);
  }
}
