package mdspm.matrix;

import java.util.Arrays;
import java.util.Objects;
import mdspm.Internal;
import mdspm.matrix.io.EntryConsumer;
import org.ejml.data.DMatrixSparseCSC;

/** Compressed rows and compressed columns, both sorted. A symmetric matrix shares one copy. */
@Internal
public final class SparseMatrix implements SparseStorage {
  /** Line k, a row or a column, holds the positions {@code start[k]} to {@code start[k + 1]}. */
  public static final class Lines {
    public final int[] start;
    public final int[] index;
    public final double[] value;

    Lines(DMatrixSparseCSC columns) {
      start = columns.col_idx;
      index = Arrays.copyOf(columns.nz_rows, columns.nz_length);
      value = Arrays.copyOf(columns.nz_values, columns.nz_length);
    }

    /** Compresses the rows of a matrix in any storage. */
    private Lines(Storage source) {
      start = new int[source.order() + 1];
      index = new int[Math.toIntExact(source.nonZeros())];
      value = new double[index.length];
      for (int row = 0; row < source.order(); row++) {
        start[row + 1] = start[row];
        source.forEachInRow(
            row,
            (i, j, entry) -> {
              index[start[i + 1]] = j;
              value[start[i + 1]++] = entry;
            });
      }
    }

    private boolean touches(int line, boolean[] marked) {
      for (int q = start[line]; q < start[line + 1]; q++) {
        if (marked[index[q]] && index[q] != line) {
          return true;
        }
      }
      return false;
    }
  }

  private final int order;
  private final Lines rows;
  private final Lines columns;

  SparseMatrix(int order, Lines rows, Lines columns) {
    this.order = order;
    this.rows = rows;
    this.columns = columns;
  }

  public static SparseMatrix copyOf(Storage source) {
    MatrixBuilder builder = new MatrixBuilder(source.order());
    source.forEachEntry(builder::add);
    return builder.buildSparse();
  }

  /** Returns the compressed rows of any matrix, which the caller must not change. */
  public static Lines rowsOf(Storage a) {
    return a instanceof SparseMatrix sparse ? sparse.rows : new Lines(a);
  }

  /** Returns the stored rows, which the caller must not change. */
  public Lines rows() {
    return rows;
  }

  /** Returns the stored columns, which the caller must not change. */
  public Lines columns() {
    return columns;
  }

  @Override
  public int order() {
    return order;
  }

  @Override
  public long nonZeros() {
    return rows.value.length;
  }

  @Override
  public boolean isSymmetric() {
    return rows == columns;
  }

  @Override
  public double get(int row, int column) {
    Objects.checkIndex(column, order);
    int at = Arrays.binarySearch(rows.index, rows.start[row], rows.start[row + 1], column);
    return at < 0 ? 0 : rows.value[at];
  }

  @Override
  public double rowTimes(int row, double[] x, double sumOfX) {
    int[] index = rows.index;
    double[] value = rows.value;
    double sum = 0;
    for (int q = rows.start[row], end = rows.start[row + 1]; q < end; q++) {
      sum += value[q] * x[index[q]];
    }
    return sum;
  }

  @Override
  public void multiply(double[] x, double[] product) {
    for (int i = 0; i < order; i++) {
      product[i] = rowTimes(i, x, 0);
    }
  }

  @Override
  public boolean touches(int index, boolean[] marked) {
    return columns.touches(index, marked) || (rows != columns && rows.touches(index, marked));
  }

  @Override
  public void forEachInRow(int row, EntryConsumer sink) {
    for (int q = rows.start[row]; q < rows.start[row + 1]; q++) {
      sink.accept(row, rows.index[q], rows.value[q]);
    }
  }

  @Override
  public Storage transposed() {
    return new SparseMatrix(order, columns, rows);
  }
}
