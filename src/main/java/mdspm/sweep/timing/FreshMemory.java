package mdspm.sweep.timing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.DoubleSupplier;

/**
 * Keeps page faults out of a timing. The first use of each page of a growing heap costs the thread
 * microseconds in the kernel, which can triple the time of a short solve that allocates.
 */
final class FreshMemory {
  /** About what a fault costs in a virtual machine. */
  private static final double FAULT_SECONDS = 8e-6;

  private static final double HARMLESS_SHARE = 0.03;
  private static final int RETRIES = 2;

  private static final Allowance ALLOWANCE = new Allowance(2);

  private FreshMemory() {}

  /**
   * Returns a timing, which is the mean of this many copies. If it met new pages, a collection
   * sends allocation back to used ones, and it is taken again.
   */
  static double avoiding(DoubleSupplier timing, int copies) {
    long retryBegan = 0;
    for (int retry = 0; ; retry++) {
      long before = faults();
      double seconds = timing.getAsDouble();
      boolean isSpoilt = (faults() - before) * FAULT_SECONDS > HARMLESS_SHARE * copies * seconds;
      if (retry > 0) {
        ALLOWANCE.chargeSince(retryBegan);
      }
      if (!isSpoilt || retry == RETRIES || !ALLOWANCE.isLeft()) {
        return seconds;
      }
      retryBegan = System.nanoTime();
      System.gc();
    }
  }

  /** Counts this thread's minor page faults. Only Linux tells, and elsewhere it is 0. */
  static long faults() {
    try (InputStream in = new FileInputStream("/proc/thread-self/stat")) {
      String line = new String(in.readNBytes(256), ISO_8859_1);
      return Long.parseLong(line.substring(line.lastIndexOf(')') + 2).split(" ", 9)[7]);
    } catch (IOException unknown) {
      return 0;
    }
  }
}
