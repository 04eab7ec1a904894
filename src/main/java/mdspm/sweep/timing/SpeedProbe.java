package mdspm.sweep.timing;

import mdspm.matrix.Vectors;
import mdspm.problem.Guesses;

/**
 * A fixed piece of work, whose time shows how fast this core is at the moment. It is far shorter
 * than a time slice, so the wall clock serves, even where the CPU clock is coarse.
 */
public final class SpeedProbe {
  private static final double[] VECTOR = Guesses.ramp(2048);
  private static final int PRODUCTS = 100;

  private SpeedProbe() {}

  public static double seconds() {
    long began = System.nanoTime();
    double sum = 0;
    for (int k = 0; k < PRODUCTS; k++) {
      sum += Vectors.dot(VECTOR, VECTOR);
    }
    // Using the sum keeps the compiler from dropping the work.
    return sum > 0 ? 1e-9 * (System.nanoTime() - began) : Double.NaN;
  }
}
