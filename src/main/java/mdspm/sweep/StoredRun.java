package mdspm.sweep;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import mdspm.job.CostModel;
import mdspm.job.Job;
import mdspm.job.PlannedRun;
import mdspm.job.RunIds;
import mdspm.solver.Status;
import mdspm.store.FolderSnapshot;
import mdspm.store.Machine;
import mdspm.store.TableReader;
import mdspm.store.schema.OldFormats;
import mdspm.store.schema.StoredRow;
import mdspm.store.schema.Table;

/**
 * What the timing stage needs to know of a stored run that has steps to take again.
 *
 * @param index its place in the job
 * @param found the value of each key that is {@code best}
 * @param solveSeconds the time of the method with its stop test
 * @param hasForeignTime whether its time is from another kind of processor or another release
 */
record StoredRun(
    int index,
    Status status,
    double exactIterations,
    List<Double> found,
    double methodSeconds,
    double solveSeconds,
    boolean hasForeignTime) {

  private static final List<String> COLUMNS =
      List.of(
          "run_id",
          "status",
          "suspect",
          "iterations",
          "exact_iterations",
          "search_value",
          "omega",
          "method_seconds",
          "cpu_seconds",
          "cpu_model",
          "timed_by");

  /**
   * Reads a job's runs, in the job's order, from a folder that has one row for each.
   *
   * @param cpuModels the processors on which the runs would be timed now
   */
  static List<StoredRun> read(Job job, FolderSnapshot snapshot, Set<String> cpuModels)
      throws IOException {
    RunIds ids = job.ids();
    Map<Long, Integer> indexes = new HashMap<>();
    for (int index = 0; index < ids.size(); index++) {
      indexes.put(ids.run(index), index);
    }
    Queue<StoredRun> runs = new ConcurrentLinkedQueue<>();
    TableReader.readRuns(
        snapshot,
        COLUMNS,
        row -> {
          Integer index = indexes.get(row.runId());
          if (index != null && !row.is("status", Table.RETIMED) && iterationsOf(row) > 0) {
            runs.add(of(index, job.run(index), row, cpuModels));
          }
        });
    return runs.stream().sorted(Comparator.comparingInt(StoredRun::index)).toList();
  }

  /** Format 1 has only the whole iterations. */
  private static double iterationsOf(StoredRow row) {
    return row.number("exact_iterations", row.number("iterations", 0));
  }

  private static StoredRun of(int index, PlannedRun run, StoredRow row, Set<String> cpuModels) {
    // A coarse clock leaves a short run without a time.
    double solveSeconds =
        row.get("cpu_seconds") instanceof Double known ? known : CostModel.solveSeconds(run);
    return new StoredRun(
        index,
        Status.valueOf(OldFormats.status(row).toUpperCase(Locale.ROOT)),
        iterationsOf(row),
        // Where two keys were searched for, the second is omega.
        Stream.of("search_value", "omega")
            .limit(run.setting().searched().size())
            .map(column -> row.number(column, Double.NaN))
            .toList(),
        row.number("method_seconds", solveSeconds),
        solveSeconds,
        !row.is("timed_by", Machine.APP_VERSION)
            || !cpuModels.contains(String.valueOf(row.get("cpu_model"))));
  }

  boolean isSolved() {
    return status == Status.CONVERGED;
  }

  /**
   * Tells whether {@code --retime} replaces its time. What a run had spent when a clock ended it is
   * a better bound than any replay, as long as it can be compared with the new times.
   */
  boolean isWorthRetiming() {
    return status != Status.TIMEOUT || hasForeignTime;
  }
}
