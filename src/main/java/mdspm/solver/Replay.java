package mdspm.solver;

import mdspm.Internal;
import mdspm.solver.clock.SplitClock;

/** Takes the steps of a finished solve again, with no test and no clock between them. */
@Internal
public final class Replay {
  private final LinearSystem system;
  private final Method method;
  private final double[] guess;
  private final long steps;
  private final boolean isSkipped;
  private final double iterationSeconds;

  public Replay(LinearSystem system, Method method, double[] guess, Solution solution) {
    this.system = system;
    this.method = method;
    this.guess = guess;
    steps = solution.steps();
    isSkipped = solution.status() == Status.SKIPPED;
    iterationSeconds = Stepper.estimateIteration(system, method);
  }

  /** Returns the method's CPU time, as the mean of so many solves in a row. */
  public double seconds(int copies) {
    if (isSkipped) {
      return Double.NaN;
    }
    SplitClock clock = new SplitClock();
    for (int copy = 0; copy < copies; copy++) {
      double[] x = guess.clone();
      clock.switchTo(SplitClock.Account.METHOD);
      Stepper stepper = new Stepper(system, method, x, iterationSeconds, () -> {});
      for (boolean isSound = true; isSound && stepper.position() < steps; ) {
        isSound = stepper.advance(steps);
      }
      clock.switchTo(SplitClock.Account.OTHER);
    }
    return clock.methodSeconds() / copies;
  }
}
