package mdspm.matrix;

import java.util.Arrays;
import mdspm.Internal;

/** Every entry, by rows and by columns. A symmetric matrix shares one copy. */
@Internal
public final class DenseMatrix implements Storage {
  private final double[][] rows;
  private final double[][] columns;
  private final long nonZeros;

  public DenseMatrix(Storage source) {
    int n = source.order();
    rows = new double[n][n];
    columns = source.isSymmetric() ? rows : new double[n][n];
    nonZeros = source.nonZeros();
    source.forEachEntry(
        (i, j, value) -> {
          rows[i][j] = value;
          if (!source.isSymmetric()) {
            columns[j][i] = value;
          }
        });
  }

  /** Takes over the rows of a symmetric matrix. */
  public DenseMatrix(double[][] rows) {
    this(
        rows,
        rows,
        Arrays.stream(rows).flatMapToDouble(Arrays::stream).filter(value -> value != 0).count());
  }

  private DenseMatrix(double[][] rows, double[][] columns, long nonZeros) {
    this.rows = rows;
    this.columns = columns;
    this.nonZeros = nonZeros;
  }

  @Override
  public Storage transposed() {
    return new DenseMatrix(columns, rows, nonZeros);
  }

  /** Returns the stored column, which the caller must not change. */
  public double[] column(int index) {
    return columns[index];
  }

  @Override
  public int order() {
    return rows.length;
  }

  @Override
  public long nonZeros() {
    return nonZeros;
  }

  @Override
  public boolean isSymmetric() {
    return rows == columns;
  }

  @Override
  public double get(int row, int column) {
    return rows[row][column];
  }

  @Override
  public double rowTimes(int row, double[] x, double sumOfX) {
    return x.length < DenseLoops.LONG_ROW
        ? Vectors.dot(rows[row], x)
        : DenseLoops.best().longDot(rows[row], x);
  }

  @Override
  public void rowsTimes(int[] picked, double[] x, double sumOfX, double[] products) {
    int fours = picked.length - picked.length % 4;
    if (fours > 0) {
      DenseLoops.best().multiply(rows, picked, fours, x, products);
    }
    for (int p = fours; p < picked.length; p++) {
      products[p] = rowTimes(picked[p], x, 0);
    }
  }

  @Override
  public void multiply(double[] x, double[] product) {
    if (isSymmetric() && x.length >= DenseLoops.LONG_ROW) {
      TwoWayProducts.symmetric(rows, x, product);
    } else {
      DenseLoops.best().multiply(rows, x, product);
    }
  }

  @Override
  public void copyRow(int row, double[] target) {
    System.arraycopy(rows[row], 0, target, 0, target.length);
  }

  @Override
  public void gather(int[] indices, int size, double[] block) {
    for (int p = 0; p < size; p++) {
      double[] row = rows[indices[p]];
      for (int q = 0; q < size; q++) {
        block[p * size + q] = row[indices[q]];
      }
    }
  }

  @Override
  public void gatherRow(int row, int[] picked, double[] entries) {
    double[] whole = rows[row];
    for (int q = 0; q < picked.length; q++) {
      entries[q] = whole[picked[q]];
    }
  }
}
