package mdspm.solver.search;

import mdspm.matrix.Equations;
import mdspm.matrix.TridiagonalPlusConstant;

/**
 * The queue of T + c·eeᵀ. A column changes three entries of r and the shift, which may raise any
 * entry. A tree over those that are not queued finds them in O(log n).
 */
final class ShiftedQueue extends ResidualQueue {
  private static final int BUCKET_BITS = 3;

  private final TridiagonalPlusConstant a;
  private final RangeTree tree;

  /** The residual is r + shift. */
  private double shift;

  ShiftedQueue(Equations system, TridiagonalPlusConstant a, double theta) {
    super(system, theta);
    this.a = a;
    tree = new RangeTree(r, isQueued, BUCKET_BITS);
  }

  @Override
  void recomputed() {
    shift = 0;
    tree.rebuild();
  }

  @Override
  int drain(double[] x, double omega, int most) {
    int i = take(head++);
    if (!isAbove(r[i] + shift)) {
      tree.refresh(i >> BUCKET_BITS);
      return 0;
    }
    double y = (r[i] + shift) * (omega / diagonal[i]);
    x[i] += y;
    subtractColumn(i, y);
    return 1;
  }

  private void subtractColumn(int column, double y) {
    int before = Math.max(column - 1, 0);
    int after = Math.min(column + 1, r.length - 1);
    shift -= y * a.background();
    for (int k = before; k <= after; k++) {
      r[k] -= y * ((k == column ? a.center() : a.beside()) - a.background());
    }
    for (int bucket = before >> BUCKET_BITS; bucket <= after >> BUCKET_BITS; bucket++) {
      tree.refresh(bucket);
    }
    offerAll();
  }

  @Override
  double largest() {
    return tree.size(shift);
  }

  @Override
  void offerAll() {
    for (int bucket = -1; (bucket = tree.nextAbove(threshold(), shift, bucket + 1)) >= 0; ) {
      offerRange(tree.start(bucket), tree.start(bucket + 1), shift);
      tree.refresh(bucket);
    }
  }
}
