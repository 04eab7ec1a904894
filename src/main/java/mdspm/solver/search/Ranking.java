package mdspm.solver.search;

import java.util.Arrays;
import mdspm.matrix.Equations;
import org.jspecify.annotations.Nullable;

/** Turns a residual entry into an integer key that sorts as its size does, with NaN on top. */
final class Ranking {
  private final boolean scaled;
  private final double[] weight;

  Ranking(Equations system, boolean scaled) {
    this.scaled = scaled;
    weight = new double[scaled ? system.diagonal.length : 0];
    Arrays.setAll(weight, k -> 1 / Math.sqrt(system.diagonal[k]));
  }

  /** Returns what each entry is multiplied by, or null for 1. */
  double @Nullable [] weights() {
    return scaled ? weight : null;
  }

  /** Returns a key of at least 0. */
  long key(int index, double entry) {
    return Double.doubleToRawLongBits(scaled ? entry * weight[index] : entry) & Long.MAX_VALUE;
  }
}
