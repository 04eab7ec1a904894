package mdspm.solver.block;

import mdspm.matrix.Equations;
import mdspm.matrix.SparseStorage;
import mdspm.matrix.Storage;

/**
 * Solves A[S, S]·y = r[S]. On a sparse matrix the block falls into connected parts. Most are single
 * indices and take one division; only the others are factored.
 */
public final class BlockSolver {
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

  /** Returns what is known of why a block broke down, with advice. */
  public String diagnose(int[] indices) {
    return new SingularBlock(a, indices)
        .cause()
        .map(cause -> ": " + cause + "; try a smaller m")
        .orElse("");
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
