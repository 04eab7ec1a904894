package mdspm.sweep.worker;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The time that a process may spend on getting cleaner timings: some seconds, and a share of its
 * life.
 */
final class Allowance {
  private static final double SHARE = 0.05;

  private final long began = System.nanoTime();
  private final AtomicLong spentNanos = new AtomicLong();
  private final double initialNanos;

  Allowance(double seconds) {
    initialNanos = 1e9 * seconds;
  }

  boolean isLeft() {
    return spentNanos.get() < initialNanos + SHARE * (System.nanoTime() - began);
  }

  /** Takes the {@link System#nanoTime} at which the spending began. */
  void chargeSince(long start) {
    spentNanos.addAndGet(System.nanoTime() - start);
  }
}
