package mdspm.sweep;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import mdspm.job.Cost;
import mdspm.job.Job;
import mdspm.job.Run;
import mdspm.job.RunIds;
import mdspm.solver.clock.CpuClock;
import mdspm.store.Journal;
import mdspm.sweep.worker.BuiltProblem;
import mdspm.sweep.worker.Outcome;
import mdspm.sweep.worker.Rows;
import mdspm.sweep.worker.Runner;
import mdspm.sweep.worker.StoredEnds;
import org.jspecify.annotations.Nullable;

/** Puts the outcomes of one task in its journal, and counts them for the driver. */
final class Recorder implements Runner.Listener {
  /** How much finished work a kill may cost, by the clock and by the estimate of the next run. */
  private static final double COMMIT_SECONDS = 5;

  private static final String COARSE_CLOCK =
      "a worker's CPU clock is too coarse for short solves. They are repeated until they can be timed,"
          + " or have no time if 'repeats' is 1";

  private final Job job;
  private final @Nullable StoredEnds stored;
  private final RunIds ids;
  private final Journal journal;
  private final ProgressCounters counters;
  private final Set<String> warned = new HashSet<>();
  private long committed = System.nanoTime();

  Recorder(SweepConfig config, Journal journal, ProgressCounters counters) {
    this.job = config.job();
    this.stored = config.stored();
    this.ids = config.ids();
    this.journal = journal;
    this.counters = counters;
  }

  /**
   * Returns the runs that earlier attempts left to do. Spark has dropped their counts of the rest.
   */
  int[] skipCommitted(int[] batch) throws IOException {
    Set<Long> done = journal.committed();
    IntStream.Builder left = IntStream.builder();
    for (int index : batch) {
      if (done.contains(ids.run(index))) {
        counters.count(estimate(index));
      } else {
        left.add(index);
      }
    }
    return left.build().toArray();
  }

  @Override
  public void starting(int index) throws IOException {
    if (1e-9 * (System.nanoTime() - committed) + estimate(index) > COMMIT_SECONDS) {
      commit();
    }
  }

  @Override
  public void finished(int index, Outcome outcome) throws IOException {
    Run run = job.run(index);
    Rows rows = new Rows(job.name(), ids, index, run, outcome);
    counters.count(estimate(index));
    if (CpuClock.IS_COARSE) {
      warn(COARSE_CLOCK);
    }
    if (stored != null) {
      if (!outcome.isTimed()) {
        warn(
            run.problem()
                .describe(
                    run.setting().label() + " keeps its old times: " + outcome.message(), false));
        return;
      }
      rows.markRetimed(stored.iterations(index));
    }
    journal.add(rows.run, rows.history);
    BuiltProblem built = outcome.built();
    if (built != null) {
      outcome.warnings().stream()
          .map(warning -> run.problem().describe(warning, built.system() == null))
          .forEach(this::warn);
    }
  }

  private void warn(String warning) {
    if (warned.add(warning)) {
      counters.warnings().add(warning);
    }
  }

  void commit() throws IOException {
    journal.commit();
    committed = System.nanoTime();
  }

  private double estimate(int index) {
    return Cost.seconds(job.run(index), job.repeats());
  }
}
