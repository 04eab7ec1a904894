package mdspm.store;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mdspm.job.Stops;
import mdspm.model.Run;
import mdspm.solver.preconditioner.SetUpFailure;
import mdspm.store.schema.OldFormats;
import mdspm.store.schema.StoredRow;
import mdspm.store.schema.Table;
import org.jspecify.annotations.Nullable;

/** What the driver keeps of a data file, so that it reads each one once. */
final class FileIndex {
  private static final List<String> RUN_COLUMNS =
      Stream.concat(
              Stream.of(
                  "run_id",
                  "problem_id",
                  "spectrum_seconds",
                  "spectrum_limit_seconds",
                  "iterations",
                  "timeout_seconds",
                  "cpu_limit_seconds",
                  "awaits_timing",
                  "suspect",
                  "timing_group",
                  "method_seconds",
                  "cpu_seconds"),
              OldFormats.SIGNS_OF_AGE.stream())
          .toList();

  /** Rows that only bring new times or a spectrum are not counted. */
  long rows;

  /** The runs that it brings new times for. */
  long[] retimed = {};

  /** The runs that have only their first time, and are to be timed in turn. */
  long[] untimed = {};

  /** The solved runs whose one time is too short to count. */
  long[] timedBriefly = {};

  /** The runs whose result would not change if they ran again. */
  long[] settled = {};

  /** The runs that got as far as iterating. In a file of history, those that it has rows of. */
  long[] iterated = {};

  /**
   * The other runs, with the longest time limit that each ran out of, or {@link RunIndex#NO_TIME}.
   */
  final Map<Long, Double> unsettled = new HashMap<>();

  final Set<Long> errors = new HashSet<>();

  /** The runs that were skipped for want of memory. */
  final Set<Long> tooLarge = new HashSet<>();

  /**
   * The problems whose spectrum was estimated, each with the time limit that cut that short, or
   * infinity.
   */
  final Map<Long, Double> spectra = new HashMap<>();

  /** The runs that stand for the problems which it brings a new spectrum for. */
  final Set<Long> withNewSpectrum = new HashSet<>();

  FileIndex(TableReader reader) throws IOException {
    switch (reader.file().table()) {
      case RUNS -> readRuns(reader);
      case HISTORY -> readHistory(reader);
      case COMPARISONS, SUMMARY, VERDICTS, STANDINGS, PROBLEMS -> rows = reader.rows();
    }
  }

  private void readRuns(TableReader reader) throws IOException {
    LongStream.Builder lasting = LongStream.builder();
    LongStream.Builder begun = LongStream.builder();
    LongStream.Builder timedAnew = LongStream.builder();
    LongStream.Builder awaitingTimings = LongStream.builder();
    LongStream.Builder brief = LongStream.builder();
    reader.readNamed(
        RUN_COLUMNS,
        row -> {
          long id = row.runId();
          if (row.is("status", Table.RETIMED)) {
            timedAnew.add(id);
            return;
          }
          if (row.get("spectrum_seconds") != null) {
            spectra.merge(
                row.id("problem_id"),
                row.number("spectrum_limit_seconds", Double.POSITIVE_INFINITY),
                Math::max);
          }
          if (row.is("status", Table.SPECTRUM)) {
            withNewSpectrum.add(id);
            return;
          }
          rows++;

          if (row.get("iterations") != null) {
            begun.add(id);
          }
          if (row.is("awaits_timing", true)) {
            awaitingTimings.add(id);
          }
          if (OldFormats.isOutdated(row)) {
            unsettled.putIfAbsent(id, RunIndex.NO_TIME);
          } else if (row.is("status", "error")) {
            errors.add(id);
            unsettled.putIfAbsent(id, RunIndex.NO_TIME);
          } else if (row.is("status", "skipped")
              && String.valueOf(row.get("message")).startsWith(SetUpFailure.TOO_LARGE)) {
            tooLarge.add(id);
            unsettled.putIfAbsent(id, RunIndex.NO_TIME);
          } else if (row.is("status", "timeout")) {
            unsettled.merge(id, timeLimit(row), Math::max);
          } else {
            lasting.add(id);
            if (hasOnlyShortTime(row)) {
              brief.add(id);
            }
          }
        });
    settled = lasting.build().toArray();
    iterated = begun.build().toArray();
    retimed = timedAnew.build().toArray();
    untimed = awaitingTimings.build().toArray();
    timedBriefly = brief.build().toArray();
  }

  private static boolean hasOnlyShortTime(StoredRow run) {
    return OldFormats.status(run).equals("converged")
        && run.get("timing_group") == null
        && run.number("method_seconds", run.number("cpu_seconds", 0)) <= Run.COUNTING_SECONDS;
  }

  private static double timeLimit(StoredRow run) {
    return Stops.limit(
        run.number("timeout_seconds", Double.POSITIVE_INFINITY),
        run.number("cpu_limit_seconds", Double.POSITIVE_INFINITY));
  }

  private void readHistory(TableReader reader) throws IOException {
    LongStream.Builder ids = LongStream.builder();
    @Nullable Object[] previous = {null};
    reader.readNamed(
        List.of("run_id"),
        row -> {
          rows++;
          if (!Objects.equals(row.get("run_id"), previous[0])) {
            previous[0] = row.get("run_id");
            ids.add(row.runId());
          }
        });
    iterated = ids.build().toArray();
  }
}
