package mdspm.sweep;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import mdspm.sweep.worker.Runner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.LongAccumulator;

/**
 * Carries out one batch on one core, and journals the rows as it goes. The accumulators serve the
 * driver's messages alone.
 *
 * @param firstTask the number of the stage's first task; the others count on from it
 */
record BatchTask(
    FolderAccess access,
    Broadcast<byte[]> config,
    int firstTask,
    LongAccumulator finishedUnits,
    CollectionAccumulator<String> warnings)
    implements VoidFunction<byte[]> {

  /** An executor retries one crashed task at a time, so that another crash points at one run. */
  private static final Lock AFTER_CRASH = new ReentrantLock();

  @Override
  public void call(byte[] parcel) throws IOException, InterruptedException {
    access.requireOnExecutor();
    ExecutorState executor = ExecutorState.of(access.lock(), config, access.handle());
    Batches.Batch batch = JavaSerialization.unpack(parcel, Batches.Batch.class);
    TaskContext task = TaskContext.get();
    Attempt attempt =
        new Attempt(executor.folder, firstTask + task.partitionId(), task.attemptNumber());
    boolean followsCrash = attempt.followsCrash();
    if (followsCrash) {
      AFTER_CRASH.lockInterruptibly();
    }
    try (Recorder recorder = new Recorder(executor.config, attempt, followsCrash, warnings::add)) {
      carryOut(batch, executor.newRunner(), recorder);
    } finally {
      if (followsCrash) {
        AFTER_CRASH.unlock();
      }
    }
  }

  private void carryOut(Batches.Batch batch, Runner runner, Recorder recorder) throws IOException {
    try {
      for (WorkItem unit : batch.units()) {
        recorder.commitIfDueWithin(unit.seconds());
        unit.carryOut(runner, recorder);
        finishedUnits.add(1L);
      }
    } catch (CancellationException killed) {
      // An interrupted thread cannot write.
      boolean unused = Thread.interrupted();
      recorder.commit();
      throw killed;
    }
    recorder.leave();
    recorder.commit();
  }
}
