package mdspm.sweep;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import mdspm.BadInputException;
import mdspm.job.Job;
import mdspm.store.FolderSnapshot;
import mdspm.store.OpenJobs;
import mdspm.store.ResultFolder;
import mdspm.store.Submissions;
import mdspm.store.SweepLock;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.JobFile;
import mdspm.store.fs.Requests;
import mdspm.sweep.worker.StoredEnds;
import mdspm.text.Text;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * The driver's side of solving. It is one RDD stage with a partition for each batch, and its rows
 * leave through the journal. So no query optimiser can merge its tasks or compute one twice.
 */
public final class Sweep {
  private static final String GROUP = "mdspm-solve";
  private static final long POLL_MILLIS = 200;

  /** More executors may join a cluster after the batches are dealt. */
  private static final int ASSUMED_CLUSTER_CORES = 64;

  /** How often, a second apart, the journal is listed again before runs count as gone. */
  private static final int LOOKS = 3;

  /** How often runs are solved again while that adds nothing to the journal. */
  private static final int FRUITLESS_STAGES = 2;

  private final Spark spark;
  private final JavaSparkContext context;
  private final Job job;
  private final ResultFolder folder;
  private final SweepLock lock;
  private final ProgressListener listener;
  private final FolderAccess access;

  public Sweep(Spark spark, Job job, ResultFolder folder, SweepLock lock, ProgressListener listener)
      throws IOException {
    this.spark = spark;
    this.context = spark.context();
    this.job = job;
    this.folder = folder;
    this.lock = lock;
    this.listener = listener;
    access = FolderAccess.of(spark, folder, lock);
  }

  private Broadcast<byte[]> configure(Job toRun, @Nullable StoredEnds stored) throws IOException {
    double coresPerTask = context.getConf().getDouble("spark.task.cpus", 1);
    return context.broadcast(
        new SweepConfig(
                toRun, job.ids(), context.isLocal(), spark.coresPerExecutor(), coresPerTask, stored)
            .toBytes());
  }

  /** Solves the scheduled runs into the journal, and returns the folder as it then is. */
  public FolderSnapshot run(JobFile file, Schedule schedule, FolderSnapshot before)
      throws IOException {
    try {
      if (!context.isLocal()) {
        probeExecutors();
      }
      new Submissions(folder).add(file, spark.environment());
      if (schedule.size() == 0) {
        return before.refresh();
      }
      new OpenJobs(folder).add(job.name(), job.ids());
      shareInputs();
      folder.upgrade();
      return solveUntilJournalled(schedule, before);
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    }
  }

  /**
   * Journals new times for the job's stored runs, and returns the folder as it then is. Call it
   * after {@link #run}, once the tables are rebuilt.
   */
  public FolderSnapshot retime(FolderSnapshot tables) throws IOException {
    StoredEnds stored = new StoredEnds(job.ids(), tables);
    Job repeated = job.repeats() == 1 ? job.withAutoRepeats() : job;
    Schedule schedule = new Schedule(repeated, stored);
    listener.note("timing " + Text.count(schedule.size(), "run") + " again");
    if (schedule.size() == 0) {
      return tables;
    }
    shareInputs();
    try {
      Optional<IOException> abort = solve(schedule, configure(repeated, stored));
      if (abort.isPresent()) {
        throw abort.get();
      }
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    }
    return tables.refresh();
  }

  private void shareInputs() throws IOException {
    if (!context.isLocal()) {
      Requests.forEach(
          job.files().stream()
              .filter(input -> FileSystems.isLocal(new Path(input.location())))
              .toList(),
          input -> folder.share(input, lock.path()));
    }
  }

  private FolderSnapshot solveUntilJournalled(Schedule schedule, FolderSnapshot before)
      throws IOException, InterruptedException {
    FolderSnapshot snapshot = before;
    Schedule todo = schedule;
    Broadcast<byte[]> config = configure(job, null);
    int fruitless = 0;
    while (true) {
      Optional<IOException> abort = solve(todo, config);
      lock.requireHeld();
      snapshot = snapshot.refresh();
      Schedule left = lacking(snapshot);
      for (int look = 0; look < LOOKS && left.size() > 0; look++) {
        TimeUnit.SECONDS.sleep(1);
        snapshot = snapshot.refresh();
        left = lacking(snapshot);
      }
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

  private Schedule lacking(FolderSnapshot snapshot) throws IOException {
    return new Schedule(job, snapshot.runIndex().acceptingErrors());
  }

  /**
   * Runs one stage. Returns its failure if it lost executors, since another may then get further.
   */
  private Optional<IOException> solve(Schedule schedule, Broadcast<byte[]> config)
      throws IOException, InterruptedException {
    List<int[]> batches =
        schedule.batches(
            Math.max(context.defaultParallelism(), context.isLocal() ? 1 : ASSUMED_CLUSTER_CORES));
    int firstTask = ThreadLocalRandom.current().nextInt();
    SolveTask task = new SolveTask(access, config, new ProgressCounters(context.sc()), firstTask);
    FailedAttempts failures = new FailedAttempts(job, folder, firstTask);
    context.sc().addSparkListener(failures);
    context.setJobGroup(GROUP, "solve " + job.name(), true);
    context.setLocalProperty(FailedAttempts.STAGE, String.valueOf(firstTask));
    try {
      Future<Void> stage = context.parallelize(batches, batches.size()).foreachAsync(task);
      long began = System.nanoTime();
      for (boolean finished = false; !finished; ) {
        finished = poll(stage);
        if (lock.isLost()) {
          stage.cancel(true);
          lock.requireHeld();
        }
        failures.rule(listener);
        task.counters().report(listener, job, schedule, 1e-9 * (System.nanoTime() - began));
      }
      return Optional.empty();
    } catch (ExecutionException e) {
      IOException failure = explain(e);
      if (context.sc().isStopped()
          || ShutdownHookManager.get().isShutdownInProgress()
          || !failures.ruleAfterAbort(listener)) {
        throw failure;
      }
      return Optional.of(failure);
    } finally {
      context.clearJobGroup();
      context.sc().removeSparkListener(failures);
    }
  }

  private void probeExecutors() throws IOException, InterruptedException {
    listener.note("waiting for executors");
    folder.admitExecutors();
    FolderAccess shipped = access;
    int tasks = context.defaultParallelism();
    context.setJobDescription("check that executors can use the result folder");
    try {
      access.requireReadable(
          context
              .parallelize(Collections.nCopies(tasks, 0), tasks)
              .map(any -> shipped.writeSample())
              .collectAsync()
              .get());
    } catch (ExecutionException e) {
      throw explain(e);
    } finally {
      folder.deleteScratch(lock);
    }
  }

  /** Interrupts the tasks, which then journal what they have finished. */
  public static void cancel(Spark spark) {
    spark.context().cancelJobGroup(GROUP);
  }

  private static boolean poll(Future<Void> stage) throws ExecutionException, InterruptedException {
    try {
      stage.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException stillRunning) {
      return false;
    }
  }

  /**
   * Words the failure of a stage.
   *
   * @throws BadInputException if the folder is on the driver's disk alone
   */
  private IOException explain(ExecutionException failure) {
    if (!Causes.include(failure, FolderAccess.NotShared.class)) {
      return new IOException("the sweep stopped", failure);
    }
    if (context.isLocal() || !FileSystems.isLocal(folder.root())) {
      return new IOException("the executors cannot see this sweep's lock in " + folder);
    }
    throw new BadInputException(
        folder
            + ": the executors cannot see this folder, which is on the driver's own disk;"
            + " give --out a shared place, such as hdfs://, s3a:// or a mount that every host has");
  }
}
