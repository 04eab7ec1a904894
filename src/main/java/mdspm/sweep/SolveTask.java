package mdspm.sweep;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import mdspm.store.Journal;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;

/**
 * Solves one batch on one core, and journals the rows as it goes.
 *
 * @param firstTask the number of the stage's first task; the others count on from it
 */
record SolveTask(
    FolderAccess access, Broadcast<byte[]> config, ProgressCounters counters, int firstTask)
    implements VoidFunction<int[]> {

  /** An executor retries one crashed task at a time, so that another crash points at one run. */
  private static final Lock AFTER_CRASH = new ReentrantLock();

  @Override
  public void call(int[] batch) throws IOException, InterruptedException {
    access.requireOnExecutor();
    ExecutorState executor = ExecutorState.of(access.lock(), config, access.handle());
    TaskContext task = TaskContext.get();
    Attempt attempt =
        new Attempt(executor.folder, firstTask + task.partitionId(), task.attemptNumber());
    boolean followsCrash = attempt.followsCrash();
    try (Journal journal = new Journal(executor.folder, attempt.task())) {
      Recorder recorder = new Recorder(executor.config, journal, counters);
      int[] runs = attempt.number() == 0 ? batch : recorder.skipCommitted(batch);
      try {
        if (followsCrash) {
          solveOneByOne(runs, executor, attempt, recorder);
        } else {
          executor.runner.runAll(runs, executor.config.ids(), recorder);
        }
      } catch (CancellationException killed) {
        // An interrupted thread cannot write.
        boolean unused = Thread.interrupted();
        recorder.commit();
        throw killed;
      }
      recorder.commit();
    }
  }

  private static void solveOneByOne(
      int[] runs, ExecutorState executor, Attempt attempt, Recorder recorder)
      throws IOException, InterruptedException {
    AFTER_CRASH.lockInterruptibly();
    try {
      for (int index : runs) {
        attempt.announce(index);
        executor.runner.runAll(new int[] {index}, executor.config.ids(), recorder);
      }
      attempt.withdraw();
    } finally {
      AFTER_CRASH.unlock();
    }
  }
}
