package mdspm.solver.search;

import mdspm.matrix.Equations;
import mdspm.matrix.FivePointMatrix;
import mdspm.matrix.SparseMatrix;
import mdspm.matrix.Storage;
import mdspm.matrix.io.EntryConsumer;

/** The residual of a sparse matrix as a bare array, which each search reads whole. */
final class ScannedResidual implements Residual, EntryConsumer {
  private final Equations system;
  private final Storage columns;
  private final Ranking ranking;
  private final Leaders leaders = new Leaders();
  private final double[] r;
  private double factor;
  private boolean isComputed;

  ScannedResidual(Equations system, Ranking ranking) {
    this(system, ranking, new double[system.b.length], false);
  }

  ScannedResidual(Equations system, Ranking ranking, double[] r, boolean isComputed) {
    this.system = system;
    this.ranking = ranking;
    columns = system.a.transposed();
    this.r = r;
    this.isComputed = isComputed;
  }

  /**
   * A scan pays for each entry of r, and a tree for each that a step changes. The second costs
   * about twice as much.
   */
  @Override
  public Residual indexedFor(int m) {
    if (r.length < 2.0 * m * system.a.nonZeros() / r.length) {
      return this;
    }
    TreeResidual indexed =
        system.a instanceof FivePointMatrix stencil
            ? new StencilResidual(system, stencil, ranking, r)
            : new SparseResidual(system, (SparseMatrix) system.a, ranking, r);
    if (isComputed) {
      indexed.reindex();
    }
    return indexed;
  }

  @Override
  public void recompute(double[] x) {
    system.residual(x, r);
    isComputed = true;
  }

  @Override
  public double get(int index) {
    return r[index];
  }

  @Override
  public void takeLargest(int[] indices, double[] values) {
    leaders.reset(indices);
    long floor = -1;
    for (int k = 0; k < r.length; k++) {
      long key = ranking.key(k, r[k]);
      if (key > floor) {
        floor = leaders.insert(k, key);
      }
    }
    for (int p = 0; p < indices.length; p++) {
      values[p] = r[indices[p]];
    }
  }

  @Override
  public void subtractColumn(int column, double y) {
    if (system.a instanceof SparseMatrix sparse) {
      SparseMatrix.Lines lines = sparse.columns();
      for (int q = lines.start[column], end = lines.start[column + 1]; q < end; q++) {
        r[lines.index[q]] -= y * lines.value[q];
      }
    } else {
      factor = y;
      columns.forEachInRow(column, this);
    }
  }

  /** Takes an entry of the transpose. */
  @Override
  public void accept(int row, int column, double value) {
    r[column] -= factor * value;
  }

  @Override
  public void zero(int[] indices) {
    for (int k : indices) {
      r[k] = 0;
    }
  }
}
