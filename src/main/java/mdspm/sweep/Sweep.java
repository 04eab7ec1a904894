package mdspm.sweep;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import mdspm.job.Job;
import mdspm.job.Repeats;
import mdspm.job.RunIds;
import mdspm.store.FolderSnapshot;
import mdspm.store.OpenJobs;
import mdspm.store.ResultFolder;
import mdspm.store.Submissions;
import mdspm.store.SweepLock;
import mdspm.store.fs.JobFile;
import mdspm.text.Text;

/**
 * The driver's side of a sweep, which has two stages. The first solves runs, and journals each with
 * its first time. The second times stored runs in turn, and journals their new times. A job that
 * asks for the spectra has a third.
 */
public final class Sweep {
  /** How often, a second apart, the journal is listed again before runs count as gone. */
  private static final int LOOKS = 3;

  /** How often runs are solved again while that adds nothing to the journal. */
  private static final int FRUITLESS_STAGES = 2;

  private final Job job;
  private final ResultFolder folder;
  private final SweepLock lock;
  private final ProgressListener listener;
  private final Spark spark;
  private final Cluster cluster;
  private final Set<String> cpuModels;

  /** Waits for executors that can use the folder, and records the job in it. */
  public Sweep(
      Spark spark,
      JobFile file,
      Job job,
      ResultFolder folder,
      SweepLock lock,
      ProgressListener listener)
      throws IOException {
    this.spark = spark;
    this.job = job;
    this.folder = folder;
    this.lock = lock;
    this.listener = listener;
    cluster = new Cluster(spark, job, folder, lock, listener);
    cpuModels = FolderAccess.probe(spark, folder, lock, listener);
    new Submissions(folder).add(file, job.inputs(), spark.environment());
  }

  /** Solves the scheduled runs into the journal, and returns the folder as it then is. */
  public FolderSnapshot solve(Schedule schedule, FolderSnapshot before) throws IOException {
    if (schedule.size() == 0) {
      return before.refresh();
    }
    long began = System.nanoTime();
    new OpenJobs(folder).add(job.name(), job.ids());
    FolderSnapshot after = solveUntilJournalled(schedule, before);
    noteEnd("solved", schedule.size(), "run", began);
    return after;
  }

  private FolderSnapshot solveUntilJournalled(Schedule schedule, FolderSnapshot before)
      throws IOException {
    FolderSnapshot snapshot = before;
    Schedule todo = schedule;
    int fruitless = 0;
    while (true) {
      Optional<IOException> abort =
          cluster.carryOut(new Stage("solving", "run"), todo.solves(), job.size() - todo.size());
      lock.requireHeld();
      snapshot = awaitListing(snapshot, left -> left.size() == 0);
      Schedule left = lacking(snapshot);
      if (left.size() == 0) {
        return snapshot;
      }
      String lack = folder + " lacks " + Text.count(left.size(), "run");
      if (left.size() >= todo.size() && ++fruitless > FRUITLESS_STAGES) {
        throw abort.orElse(
            new IOException(lack + " whose journal files do not show in its listings"));
      }
      listener.note(lack + "; solving again");
      todo = left;
    }
  }

  /**
   * Journals new times, and returns the folder as it then is. Where one run lacks its time, all
   * that it is compared with are timed in turn with it, whichever job has solved them.
   *
   * @param stored has one row for each run
   * @param isRetiming whether that goes for every run of the job
   */
  public FolderSnapshot time(FolderSnapshot stored, boolean isRetiming) throws IOException {
    long began = System.nanoTime();
    Schedule schedule = lacking(stored);
    Job wider = StoredSettings.addTo(job, stored);
    RunIds ids = wider.ids();
    Repeats repeats = TimingSchedule.repeatsOf(job);
    Function<List<StoredRun>, Predicate<StoredRun>> pick =
        runs -> {
          if (isRetiming) {
            return StoredRun::isWorthRetiming;
          }
          Predicate<StoredRun> lacksTime = run -> schedule.lacksTime(ids.run(run.index()));
          return runs.stream().anyMatch(lacksTime)
              ? lacksTime.or(run -> repeats.followFirstTime(run.status(), run.methodSeconds()))
              : run -> false;
        };
    List<WorkItem> units =
        TimingSchedule.units(
            wider, StoredRun.read(wider, stored, cpuModels), pick, cluster.cores());
    if (units.isEmpty()) {
      return stored;
    }
    Cluster timers =
        wider.size() == job.size() ? cluster : new Cluster(spark, wider, folder, lock, listener);
    amend(timers, new Stage("timing", "run"), units);
    noteEnd("timed", units.stream().mapToInt(WorkItem::runs).sum(), "run", began);
    return awaitListing(stored, left -> left.untimed() == 0);
  }

  /** Journals the spectra that the job's problems lack, and returns the folder as it then is. */
  public FolderSnapshot estimateSpectra(Schedule schedule, FolderSnapshot stored)
      throws IOException {
    if (schedule.spectra() == 0) {
      return stored;
    }
    long began = System.nanoTime();
    amend(cluster, new Stage("estimating spectra", "problem"), schedule.estimates());
    noteEnd("estimated the spectra of", schedule.spectra(), "problem", began);
    return awaitListing(stored, left -> left.spectra() == 0);
  }

  /**
   * Carries out a stage that adds to stored runs. What it leaves undone waits for the next sweep.
   */
  private void amend(Cluster workers, Stage stage, List<WorkItem> units) throws IOException {
    Optional<IOException> abort = workers.carryOut(stage, units, 0);
    lock.requireHeld();
    if (abort.isPresent()) {
      throw abort.get();
    }
  }

  /** Lists the folder until it shows what a stage has written, since some listings lag. */
  private FolderSnapshot awaitListing(FolderSnapshot before, Predicate<Schedule> isComplete)
      throws IOException {
    FolderSnapshot snapshot = before.refresh();
    for (int look = 0; look < LOOKS && !isComplete.test(lacking(snapshot)); look++) {
      try {
        TimeUnit.SECONDS.sleep(1);
      } catch (InterruptedException e) {
        throw new InterruptedIOException("interrupted");
      }
      snapshot = snapshot.refresh();
    }
    return snapshot;
  }

  private Schedule lacking(FolderSnapshot snapshot) throws IOException {
    return new Schedule(job, snapshot.runIndex().acceptingErrors());
  }

  private void noteEnd(String verb, int count, String noun, long began) {
    listener.note(
        "%s %s in %s"
            .formatted(
                verb, Text.count(count, noun), Text.duration(1e-9 * (System.nanoTime() - began))));
  }

  /** Interrupts the tasks, which then journal what they have finished. */
  public static void cancel(Spark spark) {
    spark.context().cancelJobGroup(Cluster.JOB_GROUP);
  }
}
