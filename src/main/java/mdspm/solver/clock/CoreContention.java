package mdspm.solver.clock;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Tells how much of this core goes to others. CPU time does not show a busy second hardware thread,
 * which slows some methods by half and others hardly at all.
 */
public final class CoreContention {
  /** Up to this {@link #measure}, the core counts as free. */
  public static final double SLIGHT = 0.1;

  private static final int STEPS = 8000;
  private static final int[] TABLE = new int[1024];
  private static final AtomicLong BEST_WIDE = new AtomicLong(Long.MAX_VALUE);
  private static final AtomicLong BEST_NARROW = new AtomicLong(Long.MAX_VALUE);

  /** Keeps the compiler from dropping the work. */
  @SuppressWarnings("UnusedVariable")
  private static volatile long result;

  private CoreContention() {}

  /**
   * Returns the logarithm of how much slower a loop that fills the core is than at its best in this
   * process. A loop that only waits for itself takes out changes of the clock rate.
   */
  public static double measure() {
    double wide = slowdown(CoreContention::fillTheCore, BEST_WIDE);
    double narrow = slowdown(CoreContention::waitForEachStep, BEST_NARROW);
    return Math.max(0, Math.log(wide / narrow));
  }

  private static double slowdown(Runnable loop, AtomicLong best) {
    long[] nanos = new long[3];
    for (int k = 0; k < nanos.length; k++) {
      long began = System.nanoTime();
      loop.run();
      nanos[k] = Math.max(1, System.nanoTime() - began);
    }
    Arrays.sort(nanos);
    return (double) nanos[1] / best.accumulateAndGet(nanos[1], Math::min);
  }

  private static void fillTheCore() {
    long a = 1;
    long b = 2;
    long c = 3;
    long d = 4;
    long e = 5;
    long f = 6;
    for (int k = 0; k < STEPS; k++) {
      a += k ^ b;
      b += TABLE[k & 1023];
      c ^= k + d;
      d += TABLE[(k + 7) & 1023] | k;
      e += k | f;
      f ^= k >> 1;
    }
    result = a + b + c + d + e + f;
  }

  private static void waitForEachStep() {
    double x = 1;
    for (int k = 0; k < STEPS / 2; k++) {
      x = 0.999 * x + 0.5;
    }
    result = (long) x;
  }
}
