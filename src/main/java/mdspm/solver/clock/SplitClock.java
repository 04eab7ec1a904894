package mdspm.solver.clock;

/**
 * Divides a thread's CPU time between the method, its stop test and the rest.
 *
 * <p>Reading the CPU clock takes a system call, which is longer than an iteration on a small
 * matrix. So brief stretches go by the wall clock, and the CPU clock is read only every so often.
 * Time off the processor makes a stretch long, so it always falls in the one that ends with such a
 * reading, and is left out there.
 */
public final class SplitClock {
  public enum Account {
    METHOD,
    TEST,
    OTHER
  }

  private static final double READ_EVERY_NANOS = Math.max(1e5, 1e9 * CpuClock.SHORTEST_SECONDS);

  private long methodNanos;
  private long testNanos;
  private Account account = Account.OTHER;
  private long cpuAtReading = CpuClock.nanos();
  private long wallAtReading = System.nanoTime();
  private long wallAtSwitch = wallAtReading;

  public void switchTo(Account next) {
    long wall = System.nanoTime();
    long spent = wall - wallAtSwitch;
    if (wall - wallAtReading > READ_EVERY_NANOS) {
      long cpu = CpuClock.nanos();
      spent = Math.max(0, cpu - cpuAtReading - (wallAtSwitch - wallAtReading));
      cpuAtReading = cpu;
      wall = System.nanoTime();
      wallAtReading = wall;
    }
    wallAtSwitch = wall;
    if (account == Account.METHOD) {
      methodNanos += spent;
    } else if (account == Account.TEST) {
      testNanos += spent;
    }
    account = next;
  }

  public double methodSeconds() {
    return 1e-9 * methodNanos;
  }

  /** Returns the time of the method and its test, up to the last switch. */
  public double cpuSeconds() {
    return 1e-9 * (methodNanos + testNanos);
  }
}
