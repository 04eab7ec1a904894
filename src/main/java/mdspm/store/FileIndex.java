package mdspm.store;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import mdspm.job.Stops;
import mdspm.store.schema.Column;
import mdspm.store.schema.OldFormats;
import mdspm.store.schema.Table;
import org.jspecify.annotations.Nullable;

/** What the driver keeps of a data file, so that it reads each one once. */
final class FileIndex {
  private static final List<Column> ID = Column.parse("run_id STRING");
  private static final List<Column> ENDING =
      Column.parse(
          "run_id STRING, status STRING, timeout_seconds DOUBLE, iterations BIGINT,"
              + "app_version STRING, problem_type STRING, message STRING, method_version STRING,"
              + "cpu_limit_seconds DOUBLE");

  long rows;

  /** Whether it has runs of a matrix file or of a plug-in. */
  boolean hasVersions;

  boolean hasNewTimes;

  /** The runs whose result would not change if they ran again. */
  long[] settled = {};

  /** The runs that got as far as iterating. In a file of history, those that it has rows of. */
  long[] iterated = {};

  /**
   * The other runs, with the longest time limit that each ran out of, or {@link RunIndex#NO_TIME}.
   */
  final Map<Long, Double> unsettled = new HashMap<>();

  final Set<Long> errors = new HashSet<>();

  FileIndex(TableReader reader) throws IOException {
    switch (reader.file().table()) {
      case RUNS -> readRuns(reader);
      case HISTORY -> readHistory(reader);
      case COMPARISONS, SUMMARY, VERDICTS -> rows = reader.rows();
    }
  }

  private void readRuns(TableReader reader) throws IOException {
    LongStream.Builder lasting = LongStream.builder();
    LongStream.Builder begun = LongStream.builder();
    reader.read(
        ENDING,
        row -> {
          rows++;
          long id = idOf(row);
          hasVersions |= "file".equals(row[5]) || row[7] != null;
          if (row[3] != null) {
            begun.add(id);
          }
          if (Table.RETIMED.equals(row[1])) {
            hasNewTimes = true;
          } else if ("error".equals(row[1])) {
            errors.add(id);
            unsettled.putIfAbsent(id, RunIndex.NO_TIME);
          } else if ("timeout".equals(row[1])) {
            unsettled.merge(id, Stops.limit(limit(row[2]), limit(row[8])), Math::max);
          } else if (OldFormats.isOutdated(String.valueOf(row[1]), row[4], row[5], row[6])) {
            unsettled.putIfAbsent(id, RunIndex.NO_TIME);
          } else {
            lasting.add(id);
          }
        });
    settled = lasting.build().toArray();
    iterated = begun.build().toArray();
  }

  private static double limit(@Nullable Object seconds) {
    return seconds instanceof Double value ? value : Double.POSITIVE_INFINITY;
  }

  private void readHistory(TableReader reader) throws IOException {
    LongStream.Builder ids = LongStream.builder();
    @Nullable Object[] previous = {null};
    reader.read(
        ID,
        row -> {
          rows++;
          if (!Objects.equals(row[0], previous[0])) {
            previous[0] = row[0];
            ids.add(idOf(row));
          }
        });
    iterated = ids.build().toArray();
  }

  private static long idOf(@Nullable Object[] row) {
    return HexFormat.fromHexDigitsToLong(String.valueOf(row[0]));
  }
}
