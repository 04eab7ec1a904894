package mdspm.solver.clock;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** A stopwatch for the CPU time of the thread that uses it. It starts out stopped. */
public final class CpuClock {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private long nanos;

  static long nanos() {
    return THREADS.getCurrentThreadCpuTime();
  }

  public void start() {
    nanos -= nanos();
  }

  /** Returns the seconds between all starts and stops so far. */
  public double stop() {
    nanos += nanos();
    return 1e-9 * nanos;
  }
}
