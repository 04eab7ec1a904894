package mdspm.matrix;

import java.util.Objects;
import mdspm.Internal;

/**
 * A full symmetric matrix with three distinct entries, held as T + background·eeᵀ with T
 * tridiagonal. It takes O(1) memory and O(n) time a product.
 *
 * @param center the entry on the diagonal
 * @param beside the entry next to the diagonal
 * @param background every other entry
 */
@Internal
public record TridiagonalPlusConstant(int order, double center, double beside, double background)
    implements Storage {

  @Override
  public long nonZeros() {
    long n = order;
    return (center == 0 ? 0 : n)
        + (beside == 0 ? 0 : 2 * (n - 1))
        + (background == 0 ? 0 : (n - 1) * (n - 2));
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public double get(int row, int column) {
    return at(Objects.checkIndex(row, order) - Objects.checkIndex(column, order));
  }

  @Override
  public Storage transposed() {
    return this;
  }

  private double at(int offset) {
    return offset == 0 ? center : Math.abs(offset) == 1 ? beside : background;
  }

  @Override
  public double sumOf(double[] x) {
    return Vectors.sum(x);
  }

  @Override
  public double rowTimes(int row, double[] x, double sumOfX) {
    double before = row > 0 ? x[row - 1] : 0;
    double after = row + 1 < order ? x[row + 1] : 0;
    return (center - background) * x[row]
        + (beside - background) * (after + before)
        + background * sumOfX;
  }

  @Override
  public void multiply(double[] x, double[] product) {
    double sum = sumOf(x);
    for (int i = 0; i < order; i++) {
      product[i] = rowTimes(i, x, sum);
    }
  }

  @Override
  public void gather(int[] indices, int size, double[] block) {
    for (int p = 0; p < size; p++) {
      for (int q = 0; q < size; q++) {
        block[p * size + q] = at(indices[p] - indices[q]);
      }
    }
  }
}
