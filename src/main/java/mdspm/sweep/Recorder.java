package mdspm.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import mdspm.job.Job;
import mdspm.job.PlannedRun;
import mdspm.job.RunIds;
import mdspm.job.Stops;
import mdspm.solver.Status;
import mdspm.solver.clock.CpuClock;
import mdspm.store.Journal;
import mdspm.sweep.timing.TimingOrder;
import mdspm.sweep.worker.BuiltProblem;
import mdspm.sweep.worker.Outcome;
import mdspm.sweep.worker.Rows;
import mdspm.sweep.worker.SpectrumOutcome;
import mdspm.text.Text;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.util.ShutdownHookManager;

/** Puts the outcomes of one attempt at a task in the journal. Runs are known by their index. */
final class Recorder implements Closeable {
  /** How much finished work a kill may cost. */
  private static final double COMMIT_SECONDS = 5;

  private static final String COARSE_CLOCK =
      "a worker's CPU clock is too coarse for short solves. They are repeated until they can be timed";

  /** Those of the tasks that are running in this process. */
  private static final Set<Recorder> OPEN = ConcurrentHashMap.newKeySet();

  static {
    // Before Spark's own hook, which is at 30 above that of the file systems.
    ShutdownHookManager.get()
        .addShutdownHook(Recorder::commitAll, FileSystem.SHUTDOWN_HOOK_PRIORITY + 50);
  }

  private final Job job;
  private final RunIds ids;
  private final Attempt attempt;
  private final boolean namesRuns;
  private final Consumer<String> warnings;
  private final Journal journal;
  private final Set<Long> fromEarlierAttempts;
  private final Set<String> warned = new HashSet<>();
  private long lastCommit = System.nanoTime();

  /** With {@code namesRuns}, the driver can tell which run was in progress at a crash. */
  Recorder(SweepConfig config, Attempt attempt, boolean namesRuns, Consumer<String> warnings)
      throws IOException {
    this.job = config.job();
    this.ids = config.ids();
    this.attempt = attempt;
    this.namesRuns = namesRuns;
    this.warnings = warnings;
    journal = new Journal(attempt.folder(), attempt.task());
    fromEarlierAttempts = attempt.number() == 0 ? Set.of() : journal.committed();
    OPEN.add(this);
  }

  /** A batch system signals the executors along with the driver, which then cannot ask for this. */
  static void commitAll() {
    for (Recorder recorder : OPEN) {
      try {
        recorder.commit();
      } catch (IOException e) {
        // The next sweep solves these runs again.
      }
    }
  }

  boolean lacks(int index) {
    return fromEarlierAttempts.isEmpty() || !fromEarlierAttempts.contains(ids.run(index));
  }

  /** From now on, this run is to blame for a crash. */
  void enter(int index) throws IOException {
    if (namesRuns) {
      attempt.announce(index);
    }
  }

  /** From now on, no single run is to blame for a crash. */
  void leave() throws IOException {
    if (namesRuns) {
      attempt.withdraw();
    }
  }

  void addRun(int index, Outcome outcome) throws IOException {
    PlannedRun run = job.run(index);
    add(new Rows(job.name(), ids, index, run, outcome));
    BuiltProblem built = outcome.built();
    if (built != null) {
      outcome
          .warnings()
          .forEach(warning -> warn(run.problem().describe(warning, built.system() == null)));
    }
  }

  void addTimes(TimingOrder order, Outcome outcome) throws IOException {
    PlannedRun run = job.run(order.index());
    if (outcome.status() == Status.ERROR) {
      warn(run.title() + " keeps its old time: " + outcome.message());
      return;
    }
    Rows rows = new Rows(job.name(), ids, order.index(), run, outcome);
    rows.markRetimed(order.exactIterations());
    add(rows);
  }

  void addSpectrum(int index, SpectrumOutcome outcome) throws IOException {
    String title = Text.printable(job.run(index).problem().title());
    if (outcome.failure() != null) {
      warn(title + " has no spectrum: " + outcome.failure());
      return;
    }
    if (outcome.spectrum().isCutShort()) {
      warn(title + ": the time limit cut the estimate of its spectrum short");
    }
    add(Rows.ofSpectrum(ids, index, outcome, Stops.limit(job.mostPatientStop())));
  }

  private synchronized void add(Rows rows) throws IOException {
    journal.add(rows.run, rows.history);
    if (CpuClock.IS_COARSE) {
      warn(COARSE_CLOCK);
    }
  }

  private void warn(String warning) {
    if (warned.add(warning)) {
      warnings.accept(warning);
    }
  }

  /** Commits now if a commit would fall due during work of this estimated length. */
  synchronized void commitIfDueWithin(double seconds) throws IOException {
    if (1e-9 * (System.nanoTime() - lastCommit) + seconds > COMMIT_SECONDS) {
      commit();
    }
  }

  synchronized void commit() throws IOException {
    journal.commit();
    lastCommit = System.nanoTime();
  }

  /** Drops what was not committed. */
  @Override
  public synchronized void close() throws IOException {
    OPEN.remove(this);
    journal.close();
  }
}
