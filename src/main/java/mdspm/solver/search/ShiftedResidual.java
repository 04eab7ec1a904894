package mdspm.solver.search;

import mdspm.matrix.Equations;
import mdspm.matrix.TridiagonalPlusConstant;

/**
 * The residual of T + c·eeᵀ, held as r = v + shift·e. A column changes three entries of v and the
 * shift. The shift keeps the order of v, so the largest |r_k| lies at one of that order's two ends.
 */
final class ShiftedResidual implements Residual {
  private final Equations system;
  private final TridiagonalPlusConstant a;
  private final double[] v;
  private final MaxTree highest;
  private final MaxTree lowest;
  private final boolean[] taken;
  private double shift;

  ShiftedResidual(Equations system, TridiagonalPlusConstant a) {
    this.system = system;
    this.a = a;
    v = new double[a.order()];
    highest = new MaxTree(v.length);
    lowest = new MaxTree(v.length);
    taken = new boolean[v.length];
  }

  /** Sorts as the signed value does, with −0 equal to 0. */
  private static long key(double value) {
    long bits = Double.doubleToRawLongBits(value);
    long sign = bits >> 63;
    return ((bits & Long.MAX_VALUE) ^ sign) - sign;
  }

  @Override
  public void recompute(double[] x) {
    system.residual(x, v);
    shift = 0;
    for (int from = 0; from < v.length; from += MaxTree.BUCKET) {
      int high = bestInBucket(from, 1);
      int low = bestInBucket(from, -1);
      highest.load(high, key(high, 1));
      lowest.load(low, key(low, -1));
    }
    highest.rebuild();
    lowest.rebuild();
  }

  @Override
  public double get(int index) {
    return v[index] + shift;
  }

  @Override
  public void takeLargest(int[] indices, double[] values) {
    for (int p = 0; p < indices.length; p++) {
      int high = exactTop(highest, 1);
      int low = exactTop(lowest, -1);
      double up = Math.abs(v[high] + shift);
      double down = Math.abs(v[low] + shift);
      int k = up > down || (up == down && high < low) ? high : low;
      indices[p] = k;
      values[p] = v[k] + shift;
      taken[k] = true;
    }
  }

  /** Corrects the stored upper bounds that come to the top, until the top one is exact. */
  private int exactTop(MaxTree tree, long sign) {
    while (true) {
      int k = tree.top();
      if (key(k, sign) == tree.topKey()) {
        return k;
      }
      int best = bestInBucket(MaxTree.bucketStart(k), sign);
      tree.set(best, key(best, sign));
    }
  }

  private long key(int k, long sign) {
    return taken[k] ? MaxTree.ABSENT : sign * key(v[k]);
  }

  private int bestInBucket(int from, long sign) {
    int best = from;
    long bestKey = key(from, sign);
    for (int k = from + 1, to = Math.min(v.length, from + MaxTree.BUCKET); k < to; k++) {
      long key = key(k, sign);
      if (key > bestKey) {
        bestKey = key;
        best = k;
      }
    }
    return best;
  }

  @Override
  public void subtractColumn(int column, double y) {
    taken[column] = false;
    shift -= y * a.background();
    subtract(column, y * (a.center() - a.background()));
    double beside = y * (a.beside() - a.background());
    if (column > 0) {
      subtract(column - 1, beside);
    }
    if (column + 1 < v.length) {
      subtract(column + 1, beside);
    }
  }

  @Override
  public void zero(int[] indices) {
    for (int k : indices) {
      set(k, -shift);
    }
  }

  private void subtract(int k, double amount) {
    set(k, v[k] - amount);
  }

  private void set(int k, double value) {
    v[k] = value;
    long key = key(value);
    highest.raise(k, key);
    lowest.raise(k, -key);
  }
}
