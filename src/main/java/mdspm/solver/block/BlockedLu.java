package mdspm.solver.block;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * LU with row pivoting for large blocks, a panel of columns at a time. EJML has no blocked LU, and
 * its plain one cannot be stopped.
 */
final class BlockedLu {
  private static final int PANEL = 64;

  /**
   * U, and below its diagonal L. Rows of their own swap at no cost, and the JIT vectorises them.
   */
  private final double[][] rows;

  /** The row of the block that each of {@link #rows} was. */
  private final int[] origins;

  /** Factors a copy of the block. Calls {@code checkTime}, which may throw, before each panel. */
  BlockedLu(DMatrixRMaj block, Runnable checkTime) {
    int n = block.numRows;
    rows = new double[n][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(block.data, i * n, (i + 1) * n));
    origins = new int[n];
    Arrays.setAll(origins, i -> i);
    for (int from = 0; from < n; from += PANEL) {
      checkTime.run();
      int to = Math.min(n, from + PANEL);
      factorPanel(from, to);
      for (int i = from + 1; i < n; i++) {
        for (int k = from; k < Math.min(i, to); k++) {
          subtract(rows[i], rows[i][k], rows[k], to, n);
        }
      }
    }
  }

  private void factorPanel(int from, int to) {
    for (int k = from; k < to; k++) {
      bringUpPivot(k);
      for (int i = k + 1; i < rows.length; i++) {
        rows[i][k] /= rows[k][k];
        subtract(rows[i], rows[i][k], rows[k], k + 1, to);
      }
    }
  }

  private void bringUpPivot(int k) {
    int largest = k;
    for (int i = k + 1; i < rows.length; i++) {
      if (Math.abs(rows[i][k]) > Math.abs(rows[largest][k])) {
        largest = i;
      }
    }
    double[] row = rows[largest];
    rows[largest] = rows[k];
    rows[k] = row;
    int origin = origins[largest];
    origins[largest] = origins[k];
    origins[k] = origin;
  }

  private static void subtract(double[] row, double multiple, double[] other, int from, int to) {
    // Most multiples are zero in a block of a sparse matrix.
    if (multiple != 0) {
      for (int j = from; j < to; j++) {
        row[j] -= multiple * other[j];
      }
    }
  }

  double pivot(int k) {
    return rows[k][k];
  }

  /** Overwrites the start of {@code vector} with the block's inverse times it. */
  void solve(double[] vector) {
    double[] given = Arrays.copyOf(vector, rows.length);
    for (int i = 0; i < rows.length; i++) {
      vector[i] = given[origins[i]] - dot(rows[i], vector, 0, i);
    }
    for (int i = rows.length - 1; i >= 0; i--) {
      vector[i] = (vector[i] - dot(rows[i], vector, i + 1, rows.length)) / rows[i][i];
    }
  }

  private static double dot(double[] row, double[] vector, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += row[j] * vector[j];
    }
    return sum;
  }
}
