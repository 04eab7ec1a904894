package mdspm.matrix;

import java.util.Arrays;
import java.util.Objects;
import mdspm.Internal;
import mdspm.matrix.io.EntryConsumer;

/**
 * A five-point stencil on a square grid, with no index arrays. The five weights of a point lie side
 * by side. A weight that points off the grid is zero, so loops clamp the index and need no branch.
 */
@Internal
public final class FivePointMatrix implements SparseStorage {
  public static final int SOUTH = 0;
  public static final int WEST = 1;
  public static final int CENTER = 2;
  public static final int EAST = 3;
  public static final int NORTH = 4;
  public static final int POINTS = 5;

  private final int grid;
  private final int order;
  private final double[] rows;
  private final double[] columns;
  private final long nonZeros;

  /**
   * Takes over {@code rows}, where entry {@code POINTS·k + side} is the weight of that side in row
   * k, and zero for a side beyond the boundary.
   */
  public FivePointMatrix(int grid, double[] rows) {
    this.grid = grid;
    this.order = grid * grid;
    this.rows = rows;
    double[] transposed = new double[rows.length];
    long count = 0;
    for (int k = 0; k < order; k++) {
      for (int side = 0; side < POINTS; side++) {
        double weight = rows[POINTS * k + side];
        if (weight != 0) {
          transposed[POINTS * (k + offset(side)) + NORTH - side] = weight;
          count++;
        }
      }
    }
    this.columns = Arrays.equals(rows, transposed) ? rows : transposed;
    this.nonZeros = count;
  }

  private FivePointMatrix(FivePointMatrix transpose) {
    grid = transpose.grid;
    order = transpose.order;
    rows = transpose.columns;
    columns = transpose.rows;
    nonZeros = transpose.nonZeros;
  }

  /** Returns (A + Aᵀ)/2. */
  public FivePointMatrix symmetricPart() {
    double[] mean = new double[rows.length];
    Arrays.setAll(mean, q -> Vectors.mean(rows[q], columns[q]));
    return new FivePointMatrix(grid, mean);
  }

  public FivePointMatrix withSigns(RowSigns signs) {
    if (!signs.negatesAny()) {
      return this;
    }
    double[] signed = new double[rows.length];
    Arrays.setAll(signed, q -> signs.apply(q / POINTS, rows[q]));
    return new FivePointMatrix(grid, signed);
  }

  public int grid() {
    return grid;
  }

  /** Returns the stored weights, which the caller must not change. */
  public double[] rows() {
    return rows;
  }

  /** Returns the stored weights of Aᵀ, which the caller must not change. */
  public double[] columns() {
    return columns;
  }

  private int offset(int side) {
    return side == SOUTH ? -grid : side == NORTH ? grid : side - CENTER;
  }

  @Override
  public int order() {
    return order;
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
    int offset = Objects.checkIndex(column, order) - Objects.checkIndex(row, order);
    if (Math.abs(offset) <= 1) {
      return rows[POINTS * row + CENTER + offset];
    }
    return Math.abs(offset) == grid ? rows[POINTS * row + (offset < 0 ? SOUTH : NORTH)] : 0;
  }

  @Override
  public double rowTimes(int row, double[] x, double sumOfX) {
    return rowTimesGivenWest(row, x, x[Math.max(row - 1, 0)]);
  }

  public double rowTimesGivenWest(int row, double[] x, double west) {
    int at = POINTS * row;
    int last = order - 1;
    // West comes last: a cyclic method has only just written it.
    return (rows[at + NORTH] * x[Math.min(row + grid, last)]
            + rows[at + SOUTH] * x[Math.max(row - grid, 0)])
        + (rows[at + CENTER] * x[row] + rows[at + EAST] * x[Math.min(row + 1, last)])
        + rows[at + WEST] * west;
  }

  @Override
  public void multiply(double[] x, double[] product) {
    for (int k = 0; k < order; k++) {
      product[k] = rowTimes(k, x, 0);
    }
  }

  @Override
  public boolean touches(int index, boolean[] marked) {
    return (index >= grid && marked[index - grid])
        || (index > 0 && marked[index - 1])
        || (index + 1 < order && marked[index + 1])
        || (index + grid < order && marked[index + grid]);
  }

  @Override
  public void forEachInRow(int row, EntryConsumer sink) {
    for (int side = 0; side < POINTS; side++) {
      if (rows[POINTS * row + side] != 0) {
        sink.accept(row, row + offset(side), rows[POINTS * row + side]);
      }
    }
  }

  @Override
  public Storage transposed() {
    return new FivePointMatrix(this);
  }
}
