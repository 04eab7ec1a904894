package mdspm.sweep.timing;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The time that a process may spend on getting cleaner timings: some seconds, and a share of its
 * life.
 */
public final class Allowance {
  private static final double SHARE = 0.05;

  private final long began = System.nanoTime();
  private final AtomicLong spentNanos = new AtomicLong();
  private final double initialNanos;

  public Allowance(double seconds) {
    initialNanos = 1e9 * seconds;
  }

  public boolean isLeft() {
    return spentNanos.get() < initialNanos + SHARE * (System.nanoTime() - began);
  }

  /** Takes the {@link System#nanoTime} at which the spending began. */
  public void chargeSince(long start) {
    spentNanos.addAndGet(System.nanoTime() - start);
  }
}
