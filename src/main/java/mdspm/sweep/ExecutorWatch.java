package mdspm.sweep;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import mdspm.text.Text;
import org.apache.spark.SparkConf;

/** Speaks up while work waits for a cluster that gives no executor, as Spark's own log is off. */
final class ExecutorWatch implements AutoCloseable {
  private static final int FIRST_SECONDS = 15;
  private static final int REPEAT_SECONDS = 60;

  private final Thread thread;

  ExecutorWatch(SparkConf conf, BooleanSupplier isWaiting, Consumer<String> warnings) {
    thread = new Thread(() -> watch(conf, isWaiting, warnings), "mdspm-executors");
    thread.setDaemon(true);
    thread.start();
  }

  private static void watch(SparkConf conf, BooleanSupplier isWaiting, Consumer<String> warnings) {
    try {
      for (int seconds = 0; ; ) {
        TimeUnit.SECONDS.sleep(1);
        seconds = isWaiting.getAsBoolean() ? seconds + 1 : 0;
        warning(conf, seconds).ifPresent(warnings);
      }
    } catch (InterruptedException closed) {
      // Spark has stopped.
    }
  }

  /** Returns what is to be said after waiting for so long. */
  static Optional<String> warning(SparkConf conf, int seconds) {
    if (seconds % REPEAT_SECONDS != FIRST_SECONDS) {
      return Optional.empty();
    }
    String cores = conf.get("spark.executor.cores", conf.get("spark.task.cpus", "1"));
    return Optional.of(
        "no executor after %s. Each asks for %s of memory (--executor-memory) and %s (--executor-cores); %s"
            .formatted(
                Text.duration(seconds),
                conf.get("spark.executor.memory", "1g"),
                cores + (cores.equals("1") ? " core" : " cores"),
                whereToLook(conf.get("spark.master"))));
  }

  private static String whereToLook(String master) {
    if (master.startsWith("yarn")) {
      return "see on the resource manager's page if the queue and a node have that free, with the overhead";
    }
    return master.startsWith("k8s")
        ? "see 'kubectl describe pod' for the executors' pods, and the rights of the driver's service account"
        : "see on the master's page if a worker has that free, and in the workers' logs if executors can start and reach this driver";
  }

  @Override
  public void close() {
    thread.interrupt();
  }
}
