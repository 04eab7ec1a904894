package mdspm.solver.preconditioner;

import mdspm.matrix.SparseMatrix;

/** ILU(0) in compressed rows. The factors share A's indices, and U has a unit diagonal. */
final class SparseLu extends IncompleteLu {
  /** About so many multiplications lie between two looks at the clock. */
  private static final int WORK_BETWEEN_LOOKS = 1 << 18;

  private final int[] start;
  private final int[] index;
  private final double[] original;

  /** Each row is divided by its pivot, whose reciprocal stands on the diagonal. */
  private final double[] factors;

  private final int[] diagonalAt;

  /** The row that is being eliminated, spread out. What lands outside its pattern is never read. */
  private final double[] row;

  SparseLu(SparseMatrix a) {
    start = a.rows().start;
    index = a.rows().index;
    original = a.rows().value;
    factors = new double[original.length];
    diagonalAt = new int[a.order()];
    row = new double[a.order()];
  }

  @Override
  boolean factor(double alpha, Runnable checkTime) {
    long work = WORK_BETWEEN_LOOKS;
    for (int i = 0; i < row.length; i++) {
      if (work >= WORK_BETWEEN_LOOKS) {
        checkTime.run();
        work = 0;
      }
      int end = start[i + 1];
      for (int q = start[i]; q < end; q++) {
        row[index[q]] = original[q];
      }
      row[i] *= 1 + alpha;
      work += end - start[i] + eliminate(i);
      double reciprocal = 1 / row[i];
      if (!isSound(reciprocal)) {
        return false;
      }
      for (int q = start[i]; q < end; q++) {
        factors[q] = reciprocal * row[index[q]];
      }
      factors[diagonalAt[i]] = reciprocal;
    }
    return true;
  }

  /** Subtracts the earlier rows of U from row i, and returns the multiplications. */
  private long eliminate(int i) {
    long work = 0;
    int q = start[i];
    for (int k; (k = index[q]) < i; q++) {
      double entry = row[k];
      for (int t = diagonalAt[k] + 1, end = start[k + 1]; t < end; t++) {
        row[index[t]] -= entry * factors[t];
      }
      work += start[k + 1] - diagonalAt[k];
    }
    diagonalAt[i] = q;
    return work;
  }

  /**
   * Each sum ends with the entry that was written last. The loops run up to the diagonal and not to
   * a count: the JIT would unroll a counted one, which costs more than it saves on a short row.
   */
  @Override
  public void apply(double[] v, double[] image) {
    for (int i = 0; i < image.length; i++) {
      double sum = factors[diagonalAt[i]] * v[i];
      for (int q = start[i], k; (k = index[q]) != i; q++) {
        sum -= factors[q] * image[k];
      }
      image[i] = sum;
    }
    for (int i = image.length - 1; i >= 0; i--) {
      double sum = image[i];
      for (int q = start[i + 1] - 1, k; (k = index[q]) != i; q--) {
        sum -= factors[q] * image[k];
      }
      image[i] = sum;
    }
  }
}
