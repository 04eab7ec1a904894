package mdspm.matrix;

import java.util.Optional;
import java.util.stream.IntStream;
import mdspm.Internal;
import mdspm.matrix.io.EntryConsumer;

/** What the solvers need of a matrix beyond its public face. Arguments are trusted. */
@Internal
public sealed interface Storage extends Matrix
    permits DenseMatrix, SparseStorage, TridiagonalPlusConstant {

  /**
   * Returns entry {@code row} of A·x.
   *
   * @param sumOfX {@link #sumOf} x, kept up to date by the caller; with it, a matrix that has a
   *     constant background answers in O(1)
   */
  double rowTimes(int row, double[] x, double sumOfX);

  /** Writes {@link #rowTimes} of each of these rows, to within rounding. */
  default void rowsTimes(int[] rows, double[] x, double sumOfX, double[] products) {
    for (int p = 0; p < rows.length; p++) {
      products[p] = rowTimes(rows[p], x, sumOfX);
    }
  }

  /** Returns the sum that {@link #rowTimes} takes, or 0 if this storage has no use for it. */
  default double sumOf(double[] x) {
    return 0;
  }

  /** Overwrites the start of {@code block} with A[S, S] by rows, for S = indices[0..size). */
  default void gather(int[] indices, int size, double[] block) {
    for (int p = 0; p < size; p++) {
      for (int q = 0; q < size; q++) {
        block[p * size + q] = get(indices[p], indices[q]);
      }
    }
  }

  /** Overwrites {@code entries} with those of a row that lie in these columns. */
  default void gatherRow(int row, int[] columns, double[] entries) {
    for (int q = 0; q < columns.length; q++) {
      entries[q] = get(row, columns[q]);
    }
  }

  /** Visits every entry that is not zero, once. */
  default void forEachEntry(EntryConsumer sink) {
    for (int i = 0; i < order(); i++) {
      forEachInRow(i, sink);
    }
  }

  /** Visits the entries of one row that are not zero, from the left. */
  default void forEachInRow(int row, EntryConsumer sink) {
    for (int j = 0; j < order(); j++) {
      double value = get(row, j);
      if (value != 0) {
        sink.accept(row, j, value);
      }
    }
  }

  /** Writes a row into an array of zeros. */
  default void copyRow(int row, double[] target) {
    forEachInRow(row, (i, j, value) -> target[j] = value);
  }

  /** Returns Aᵀ, which shares this one's arrays. */
  Storage transposed();

  /** Returns a new array of the diagonal entries. */
  default double[] diagonal() {
    double[] diagonal = new double[order()];
    for (int i = 0; i < diagonal.length; i++) {
      diagonal[i] = get(i, i);
    }
    return diagonal;
  }

  /** Says why the diagonal is not positive, with rows counted from 1. */
  default Optional<String> diagonalFault() {
    return IntStream.range(0, order())
        .filter(row -> !(get(row, row) > 0))
        .mapToObj(row -> DiagonalEntries.describe(row, get(row, row)))
        .findFirst();
  }
}
