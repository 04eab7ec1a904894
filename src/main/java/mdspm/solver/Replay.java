package mdspm.solver;

import mdspm.Internal;
import mdspm.solver.clock.CpuClock;
import mdspm.solver.clock.SplitClock;

/** Takes the steps of a finished solve again, with no test and no clock between them. */
@Internal
public final class Replay {
  private final LinearSystem system;
  private final Method method;
  private final double[] guess;
  private final double exactIterations;
  private final double iterationSeconds;

  public Replay(LinearSystem system, Method method, double[] guess, double exactIterations) {
    this.system = system;
    this.method = method;
    this.guess = guess;
    this.exactIterations = exactIterations;
    iterationSeconds = Stepper.estimateIteration(system, method);
  }

  /** Returns the method's CPU time, as the mean of this many solves in a row. */
  public double seconds(int copies) {
    SplitClock clock = new SplitClock();
    CpuClock whole = new CpuClock();
    whole.start();
    for (int copy = 0; copy < copies; copy++) {
      double[] x = guess.clone();
      clock.switchTo(SplitClock.Account.METHOD);
      Stepper stepper = new Stepper(system, method, x, iterationSeconds, () -> {});
      stepper.start();
      long steps = Math.round(exactIterations * stepper.perIteration);
      for (boolean isSound = true; isSound && stepper.position() < steps; ) {
        isSound = stepper.advance(steps);
      }
      clock.switchTo(SplitClock.Account.OTHER);
    }
    // A coarse clock cannot time each solve alone, so its time includes the copying of the guess.
    return (CpuClock.IS_COARSE ? whole.stop() : clock.methodSeconds()) / copies;
  }
}
