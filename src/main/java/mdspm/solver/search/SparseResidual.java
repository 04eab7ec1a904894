package mdspm.solver.search;

import mdspm.matrix.Equations;
import mdspm.matrix.SparseMatrix;

/** The residual of a matrix in compressed columns. */
final class SparseResidual extends TreeResidual {
  private final SparseMatrix.Lines columns;

  SparseResidual(Equations system, SparseMatrix a, Ranking ranking, double[] r) {
    super(system, ranking, r);
    columns = a.columns();
  }

  @Override
  public void subtractColumn(int column, double y) {
    for (int q = columns.start[column], end = columns.start[column + 1]; q < end; q++) {
      subtract(columns.index[q], y * columns.value[q]);
    }
  }
}
