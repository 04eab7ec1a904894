package mdspm.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import mdspm.store.SweepLock;
import mdspm.sweep.Spark;
import mdspm.sweep.Sweep;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.util.ShutdownHookManager;
import org.jspecify.annotations.Nullable;

/**
 * What happens on Ctrl-C or SIGTERM during a change to a folder, or when Spark on Kubernetes exits
 * at its limit of lost executors.
 */
final class Interruption implements AutoCloseable, Runnable {
  /** Before Spark's own hook, which is at 30 above that of the file systems. */
  private static final int PRIORITY = FileSystem.SHUTDOWN_HOOK_PRIORITY + 100;

  /** The tasks get this long to journal what they have finished, unless they end sooner. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  private static final Duration POLL = Duration.ofMillis(500);

  private final Console console;
  private final SweepLock lock;
  private volatile @Nullable Spark running;

  Interruption(Console console, SweepLock lock) {
    this.console = console;
    this.lock = lock;
    ShutdownHookManager.get().addShutdownHook(this, PRIORITY);
  }

  void cancels(Spark spark) {
    running = spark;
  }

  @Override
  public void run() {
    Spark spark = running;
    String losses = spark == null ? "" : spark.losses().map(" "::concat).orElse("");
    console.signOff(
        "Interrupted" + losses + ". Finished runs are kept; run the same command again to resume.");
    if (spark != null) {
      Sweep.cancel(spark);
      long began = System.nanoTime();
      do {
        LockSupport.parkNanos(POLL.toNanos());
      } while (spark.hasRunningTasks() && System.nanoTime() - began < GRACE.toNanos());
    }
    try {
      lock.close();
    } catch (IOException e) {
      // The next sweep finds the lock silent, and takes it over.
    }
  }

  @Override
  public void close() {
    if (ShutdownHookManager.get().isShutdownInProgress()) {
      // The hook is in charge now; stopping Spark from here would cut the tasks' last write short.
      while (true) {
        LockSupport.park();
      }
    }
    ShutdownHookManager.get().removeShutdownHook(this);
  }
}
