package mdspm.solver.block;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import mdspm.matrix.Equations;
import mdspm.matrix.SparseStorage;
import mdspm.matrix.Storage;

/**
 * Solves A[S, S]·y = r[S]. On a sparse matrix the block falls into connected parts. Most are single
 * indices and take one division; only the others are factored.
 */
public final class BlockSolver {
  private static final int MOST_DIAGNOSED = 256;

  private final Storage a;
  private final double[] diagonal;
  private final Factorisation factorisation;
  private final boolean[] marked;

  /** The positions in S that touch another, sorted into their parts as these are found. */
  private final int[] coupled;

  private final int[] partIndices;
  private final double[] partValues;

  /** Calls {@code checkTime}, which may throw, now and then inside a large block. */
  public BlockSolver(Equations system, int m, Runnable checkTime) {
    a = system.a;
    diagonal = system.diagonal;
    factorisation = new Factorisation(system, m, checkTime);
    marked = new boolean[a instanceof SparseStorage ? a.order() : 0];
    coupled = new int[m];
    partIndices = new int[m];
    partValues = new double[m];
  }

  /** Overwrites {@code values}, which holds r[S], with y; false if the block breaks down. */
  public boolean solve(int[] indices, double[] values) {
    if (indices.length == 1) {
      values[0] /= diagonal[indices[0]];
      return true;
    }
    if (a instanceof SparseStorage sparse) {
      int count = divideSingles(sparse, indices, values);
      return count == 0 || solveParts(indices, values, count);
    }
    if (!factorisation.factor(indices, indices.length)) {
      return false;
    }
    factorisation.solve(values);
    return true;
  }

  /** Returns advice on a block that broke down, and names two equal rows if it has them. */
  public String diagnose(int[] indices) {
    int[] rows = Arrays.stream(indices).sorted().limit(MOST_DIAGNOSED).toArray();
    for (int first : rows) {
      for (int second : rows) {
        if (first < second && covers(first, second) && covers(second, first)) {
          return ": rows %s and %s of the matrix are equal; try a smaller m"
              .formatted(first + 1, second + 1);
        }
      }
    }
    return "; a smaller m may do";
  }

  /** Tells whether one row has all the entries of another. */
  private boolean covers(int row, int other) {
    AtomicBoolean isEqual = new AtomicBoolean(a.get(row, other) == a.get(other, other));
    if (isEqual.get()) {
      a.forEachInRow(other, (i, j, value) -> isEqual.compareAndSet(true, a.get(row, j) == value));
    }
    return isEqual.get();
  }

  /** Returns how many positions are left in {@link #coupled}. */
  private int divideSingles(SparseStorage sparse, int[] indices, double[] values) {
    for (int index : indices) {
      marked[index] = true;
    }
    int count = 0;
    for (int p = 0; p < indices.length; p++) {
      if (sparse.touches(indices[p], marked)) {
        coupled[count++] = p;
      } else {
        values[p] /= diagonal[indices[p]];
      }
    }
    for (int index : indices) {
      marked[index] = false;
    }
    return count;
  }

  private boolean solveParts(int[] indices, double[] values, int count) {
    for (int start = 0, end; start < count; start = end) {
      end = growPart(indices, start, count);
      for (int p = start; p < end; p++) {
        partIndices[p - start] = indices[coupled[p]];
        partValues[p - start] = values[coupled[p]];
      }
      if (!factorisation.factor(partIndices, end - start)) {
        return false;
      }
      factorisation.solve(partValues);
      for (int p = start; p < end; p++) {
        values[coupled[p]] = partValues[p - start];
      }
    }
    return true;
  }

  /** Moves all that is connected to position {@code start} next to it; returns the part's end. */
  private int growPart(int[] indices, int start, int count) {
    int end = start + 1;
    for (int p = start; p < end; p++) {
      int i = indices[coupled[p]];
      for (int q = end; q < count; q++) {
        int position = coupled[q];
        if (a.get(i, indices[position]) != 0 || a.get(indices[position], i) != 0) {
          coupled[q] = coupled[end];
          coupled[end++] = position;
        }
      }
    }
    return end;
  }
}
