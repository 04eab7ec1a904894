package mdspm.sweep;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdspm.job.Job;
import mdspm.job.RunIds;
import mdspm.sweep.worker.Heap;
import mdspm.sweep.worker.StoredEnds;
import org.jspecify.annotations.Nullable;

/**
 * What every task of a sweep needs to know.
 *
 * @param cores how many cores an executor has, or 0 if the driver cannot tell
 * @param coresPerTask may be a fraction
 * @param stored null, unless the runs are only timed again
 */
record SweepConfig(
    Job job,
    RunIds ids,
    boolean isLocal,
    int cores,
    double coresPerTask,
    @Nullable StoredEnds stored)
    implements Serializable {

  private static final Pattern CORES_ARGUMENT = Pattern.compile("--cores (\\d+)");

  /**
   * The bytes are what is broadcast, because Kryo, which a user may choose, cannot copy records.
   */
  byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(this);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings("BanSerializableRead") // The bytes come from this sweep's own driver.
  static SweepConfig fromBytes(byte[] bytes) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (SweepConfig) in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException("the executor runs another jar than the driver", e);
    }
  }

  /** Returns the heap of the executor that calls this. */
  Heap heap() {
    int tasks = (int) ((cores > 0 ? cores : coresOfThisExecutor()) / coresPerTask);
    return new Heap(Runtime.getRuntime().maxMemory(), Math.max(1, tasks), isLocal);
  }

  private static int coresOfThisExecutor() {
    Matcher argument = CORES_ARGUMENT.matcher(System.getProperty("sun.java.command", ""));
    return argument.find()
        ? Integer.parseInt(argument.group(1))
        : Runtime.getRuntime().availableProcessors();
  }
}
