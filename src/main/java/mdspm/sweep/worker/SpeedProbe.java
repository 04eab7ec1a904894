package mdspm.sweep.worker;

import mdspm.matrix.Vectors;
import mdspm.problem.Guesses;
import mdspm.solver.clock.CpuClock;

/** A fixed piece of work, whose time shows how fast this core is at the moment. */
final class SpeedProbe {
  private static final double[] VECTOR = Guesses.ramp(2048);
  private static final int PRODUCTS = 100;

  private SpeedProbe() {}

  static double seconds() {
    CpuClock clock = new CpuClock();
    clock.start();
    double sum = 0;
    for (int k = 0; k < PRODUCTS; k++) {
      sum += Vectors.dot(VECTOR, VECTOR);
    }
    // Using the sum keeps the compiler from dropping the work.
    return sum > 0 ? clock.stop() : Double.NaN;
  }
}
