package mdspm.solver;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import mdspm.Internal;
import mdspm.solver.clock.CpuClock;
import org.jspecify.annotations.Nullable;

/** The two time limits of a solve, which run from when this is made, on the thread that made it. */
@Internal
public final class Deadline {
  private final double wallLimit;
  private final double cpuLimit;
  private final long wallBegan = System.nanoTime();
  private final long cpuBegan;

  /** Reading the CPU clock is a system call, and it cannot run ahead of the wall clock. */
  private double nextCpuLook;

  Deadline(Stop stop) {
    this(nanos(stop.timeout()), nanos(stop.cpuLimit()));
  }

  private Deadline(double wallLimit, double cpuLimit) {
    this.wallLimit = wallLimit;
    this.cpuLimit = cpuLimit;
    cpuBegan = Double.isFinite(cpuLimit) ? CpuClock.nanos() : 0;
    nextCpuLook = cpuLimit;
  }

  static Deadline never() {
    return new Deadline(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Returns a deadline at a multiple of a stop's limits. */
  public static Deadline times(double factor, Stop stop) {
    return new Deadline(factor * nanos(stop.timeout()), factor * nanos(stop.cpuLimit()));
  }

  private static double nanos(@Nullable Duration limit) {
    return limit == null ? Double.POSITIVE_INFINITY : (double) TimeUnit.NANOSECONDS.convert(limit);
  }

  public boolean hasPassed() {
    if (wallLimit == Double.POSITIVE_INFINITY && cpuLimit == Double.POSITIVE_INFINITY) {
      return false;
    }
    double wall = wallSpent();
    if (wall > nextCpuLook) {
      nextCpuLook = wall + cpuLimit - cpuSpent();
    }
    return wall > wallLimit || wall > nextCpuLook;
  }

  /** Returns a deadline with what is left of this one, and at least a share of its limits. */
  Deadline rest(double leastShare) {
    return new Deadline(
        Math.max(wallLimit - wallSpent(), leastShare * wallLimit),
        Math.max(cpuLimit - cpuSpent(), leastShare * cpuLimit));
  }

  private double wallSpent() {
    return (double) (System.nanoTime() - wallBegan);
  }

  private double cpuSpent() {
    boolean isRead = Double.isFinite(cpuLimit) && Double.isFinite(CpuClock.TICK_SECONDS);
    return isRead ? (double) (CpuClock.nanos() - cpuBegan) : wallSpent();
  }
}
