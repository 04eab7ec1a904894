package mdspm.solver.search;

import java.util.Arrays;
import mdspm.matrix.DenseLoops;
import mdspm.matrix.DenseMatrix;
import mdspm.matrix.Equations;
import mdspm.matrix.Vectors;

/**
 * The queue of a dense matrix. The pass that subtracts a column notes which chunks have an entry
 * that may join, and only those are read again.
 */
final class DenseQueue extends ResidualQueue {
  private static final int CHUNK = DenseLoops.CHUNK;

  private final DenseMatrix a;

  /** 0 hides a queued entry from that pass, and 1 shows the others. */
  private final double[] weights;

  private final int[] sizes;

  DenseQueue(Equations system, DenseMatrix a, double theta) {
    super(system, theta);
    this.a = a;
    weights = new double[r.length];
    Arrays.fill(weights, 1);
    sizes = new int[(r.length + CHUNK - 1) / CHUNK];
  }

  @Override
  int drain(double[] x, double omega, int most) {
    int i = take(head++);
    weights[i] = 1;
    if (!isAbove(r[i])) {
      return 0;
    }
    double y = r[i] * (omega / diagonal[i]);
    x[i] += y;
    subtractColumn(i, y);
    return 1;
  }

  private void subtractColumn(int column, double y) {
    DenseLoops.best()
        .subtractAndSurvey(r, y, a.column(column), 0, a.column(column), weights, sizes);
    int bound = DenseLoops.coarseSize(threshold());
    for (int chunk = 0; chunk < sizes.length; chunk++) {
      if (sizes[chunk] >= bound) {
        offerAndHide(chunk * CHUNK, Math.min(r.length, (chunk + 1) * CHUNK));
      }
    }
  }

  private void offerAndHide(int from, int to) {
    reserve(to - from);
    double threshold = threshold();
    for (int k = from; k < to; k++) {
      if (!(Math.abs(r[k]) * weights[k] <= threshold)) {
        tail = offer(tail, k, r[k]);
        weights[k] = 0;
      }
    }
  }

  @Override
  double largest() {
    return Vectors.maxNorm(r);
  }

  @Override
  void offerAll() {
    offerAndHide(0, r.length);
  }
}
