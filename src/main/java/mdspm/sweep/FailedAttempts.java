package mdspm.sweep;

import java.io.IOException;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import mdspm.job.Job;
import mdspm.job.PlannedRun;
import mdspm.store.Journal;
import mdspm.store.ResultFolder;
import mdspm.sweep.worker.Outcome;
import mdspm.sweep.worker.Rows;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.TaskFailedReason;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/**
 * Rules on each failed {@link Attempt} of one stage. A run that is in progress at its task's second
 * crash becomes an error. A preemption, or any loss that is the cluster's doing, blames nothing.
 */
final class FailedAttempts extends StageListener {
  private static final long LAST_EVENT_SECONDS = 10;

  private final Job job;
  private final ResultFolder folder;

  private final Queue<SparkListenerTaskEnd> failures = new ConcurrentLinkedQueue<>();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Set<Integer> crashedTasks = new HashSet<>();

  private boolean lostExecutor;

  FailedAttempts(Job job, ResultFolder folder, int firstTask) {
    super(firstTask);
    this.job = job;
    this.folder = folder;
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd event) {
    if (isOwn(event.stageId()) && event.reason() instanceof TaskFailedReason) {
      failures.add(event);
    }
  }

  @Override
  public void onStageCompleted(SparkListenerStageCompleted event) {
    if (isOwn(event.stageInfo().stageId())) {
      ended.countDown();
    }
  }

  /**
   * Rules on the failures so far. The driver's thread does this, so that no listener waits for
   * files.
   */
  void rule(ProgressListener listener) throws IOException {
    for (SparkListenerTaskEnd failure; (failure = failures.poll()) != null; ) {
      Attempt attempt =
          new Attempt(
              folder, firstTask + failure.taskInfo().index(), failure.taskInfo().attemptNumber());
      if (failure.reason() instanceof ExecutorLostFailure loss) {
        lostExecutor = true;
        LossReason reason = new LossReason(loss.reason().isDefined() ? loss.reason().get() : "");
        if (reason.isEviction()) {
          listener.warn("an executor was evicted, and its tasks start again: " + reason.summary());
        } else if (loss.exitCausedByApp()) {
          crashedTasks.add(attempt.task());
          setAside(attempt, reason, listener);
        }
      }
      attempt.rule(crashedTasks.contains(attempt.task()));
    }
  }

  /**
   * Rules on the last failures of a stage that Spark gave up, and tells whether it lost an
   * executor.
   */
  boolean ruleAfterAbort(ProgressListener listener) throws IOException, InterruptedException {
    boolean unused = ended.await(LAST_EVENT_SECONDS, TimeUnit.SECONDS);
    rule(listener);
    return lostExecutor;
  }

  /**
   * Journals the error under the task's number, so that the next attempt skips the run. A run that
   * was only being timed keeps its stored row, which outranks the error.
   */
  private void setAside(Attempt attempt, LossReason reason, ProgressListener listener)
      throws IOException {
    OptionalInt inProgress = attempt.runInProgress();
    if (inProgress.isEmpty()) {
      return;
    }
    int index = inProgress.getAsInt();
    PlannedRun run = job.run(index);
    String message =
        "its task lost two executors, the second during this run ("
            + reason.summary()
            + "); see the executors' logs, or raise --executor-memory";
    Rows rows = new Rows(job.name(), job.ids(), index, run, Outcome.error(message));
    try (Journal journal = new Journal(folder, attempt.task())) {
      journal.add(rows.run, rows.history);
      journal.commit();
    }
    listener.warn(run.title() + " is set aside: " + message);
  }
}
