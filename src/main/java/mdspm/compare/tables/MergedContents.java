package mdspm.compare.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import mdspm.store.RunIndex;
import mdspm.sweep.Spark;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The runs of several folders, each once. Between equal attempts, the earlier folder's stays. */
public final class MergedContents implements Contents {
  /**
   * The runs that two folders have finished with different counts.
   *
   * @param example names one of them, with the fewest and the most updates that it took
   */
  public record Disagreement(long runs, String example, long fewestUpdates, long mostUpdates) {}

  private final List<StoredContents> folders;
  private final Size size;

  public MergedContents(List<StoredContents> folders) {
    this.folders = List.copyOf(folders);
    List<Size> sizes = folders.stream().map(Contents::size).toList();
    size =
        new Size(
            RunIndex.runsInAny(folders.stream().map(StoredContents::runIndex).toList()),
            sizes.stream().mapToLong(Size::runsRead).sum(),
            sizes.stream().mapToLong(Size::runBytes).sum(),
            sizes.stream().mapToLong(Size::historyBytes).sum());
  }

  @Override
  public Size size() {
    return size;
  }

  /** Counts the runs that the first folder lacks. */
  public long newRuns() {
    return size.runs() - folders.get(0).size().runs();
  }

  /** Counts the runs that a folder before theirs has too. */
  public long repeatedRuns() {
    return size.runsRead() - size.runs();
  }

  @Override
  public Rows read(Spark spark, boolean isSmall) throws IOException {
    Rows all = Attempts.fromFolder(0, folders.get(0).read(spark, isSmall));
    for (int k = 1; k < folders.size(); k++) {
      all = union(all, Attempts.fromFolder(k, folders.get(k).read(spark, isSmall)));
    }
    Dataset<Row> runs = isSmall ? all.runs().coalesce(1) : all.runs();
    Dataset<Row> history = isSmall ? all.history().coalesce(1) : all.history();
    if (folders.stream().anyMatch(folder -> !folder.runIndex().spectra().isEmpty())) {
      runs = Amendments.SPECTRA.applyTo(runs);
    }
    return Attempts.keepBest(new Rows(runs, history, all.historyRows()));
  }

  private static Rows union(Rows first, Rows second) {
    return new Rows(
        first.runs().unionByName(second.runs()),
        first.history().unionByName(second.history()),
        () -> first.historyRows().getAsLong() + second.historyRows().getAsLong());
  }

  public Optional<Disagreement> disagreement(Spark spark) throws IOException {
    if (repeatedRuns() == 0) {
      return Optional.empty();
    }
    Dataset<Row> found = Views.of(spark, this).session().sql(Resources.text("disagreement.sql"));
    return Records.of(found.collectAsList(), Disagreement.class).stream().findFirst();
  }
}
