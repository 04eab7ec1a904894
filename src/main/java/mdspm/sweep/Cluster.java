package mdspm.sweep;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import mdspm.job.Job;
import mdspm.store.ResultFolder;
import mdspm.store.SweepLock;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.Requests;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Carries out the stages of one sweep on Spark's executors. Each is one RDD stage with a partition
 * for each batch, and its rows leave through the journal. So no query optimiser can merge its tasks
 * or compute one twice.
 */
final class Cluster {
  static final String JOB_GROUP = "mdspm-sweep";

  private static final long POLL_MILLIS = 200;

  /** More executors may join a cluster after the batches are dealt. */
  private static final int ASSUMED_CLUSTER_CORES = 64;

  private final JavaSparkContext context;
  private final Job job;
  private final ResultFolder folder;
  private final SweepLock lock;
  private final ProgressListener listener;
  private final FolderAccess access;
  private final Broadcast<byte[]> config;

  Cluster(Spark spark, Job job, ResultFolder folder, SweepLock lock, ProgressListener listener)
      throws IOException {
    this.context = spark.context();
    this.job = job;
    this.folder = folder;
    this.lock = lock;
    this.listener = listener;
    access = FolderAccess.of(spark, folder, lock);
    double coresPerTask = context.getConf().getDouble("spark.task.cpus", 1);
    config =
        context.broadcast(
            JavaSerialization.pack(
                new SweepConfig(
                    job, job.ids(), context.isLocal(), spark.coresPerExecutor(), coresPerTask)));
  }

  int cores() {
    return Math.max(context.defaultParallelism(), context.isLocal() ? 1 : ASSUMED_CLUSTER_CORES);
  }

  /**
   * Runs one stage. Returns its failure if it lost executors, since another may then get further.
   *
   * @param doneBefore the runs that the progress line counts as done from the start
   */
  Optional<IOException> carryOut(Stage stage, List<WorkItem> units, long doneBefore)
      throws IOException {
    shareInputs();
    folder.upgrade();
    List<Batches.Batch> batches = Batches.deal(units, cores());
    List<byte[]> parcels = new ArrayList<>();
    for (Batches.Batch batch : batches) {
      parcels.add(JavaSerialization.pack(batch));
    }
    SparkContext spark = context.sc();
    int firstTask = ThreadLocalRandom.current().nextInt();
    BatchTask task =
        new BatchTask(
            access, config, firstTask, spark.longAccumulator(), spark.collectionAccumulator());
    FailedAttempts failures = new FailedAttempts(job, folder, firstTask);
    StageProgress progress = new StageProgress(job, batches, task);
    long total = doneBefore + units.stream().mapToLong(WorkItem::runs).sum();
    spark.addSparkListener(failures);
    spark.addSparkListener(progress);
    context.setJobGroup(JOB_GROUP, stage.name() + " " + job.name(), true);
    context.setLocalProperty(StageListener.PROPERTY, String.valueOf(firstTask));
    try {
      return await(
          context.parallelize(parcels, parcels.size()).foreachAsync(task),
          failures,
          () -> {
            task.warnings().value().stream().distinct().forEach(listener::warn);
            listener.progress(progress.line(stage, doneBefore, total));
          });
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    } finally {
      context.clearJobGroup();
      spark.removeSparkListener(failures);
      spark.removeSparkListener(progress);
    }
  }

  private Optional<IOException> await(Future<Void> stage, FailedAttempts failures, Runnable report)
      throws IOException, InterruptedException {
    try {
      for (boolean finished = false; !finished; ) {
        finished = poll(stage);
        if (lock.isLost()) {
          stage.cancel(true);
          lock.requireHeld();
        }
        failures.rule(listener);
        report.run();
      }
      return Optional.empty();
    } catch (ExecutionException e) {
      IOException failure = FolderAccess.explain(e, folder, context.isLocal());
      if (context.sc().isStopped()
          || ShutdownHookManager.get().isShutdownInProgress()
          || !failures.ruleAfterAbort(listener)) {
        throw failure;
      }
      return Optional.of(failure);
    }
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

  private static boolean poll(Future<Void> stage) throws ExecutionException, InterruptedException {
    try {
      stage.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException stillRunning) {
      return false;
    }
  }
}
