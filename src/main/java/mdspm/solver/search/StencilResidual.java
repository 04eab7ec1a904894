package mdspm.solver.search;

import static mdspm.matrix.FivePointMatrix.CENTER;
import static mdspm.matrix.FivePointMatrix.EAST;
import static mdspm.matrix.FivePointMatrix.NORTH;
import static mdspm.matrix.FivePointMatrix.POINTS;
import static mdspm.matrix.FivePointMatrix.SOUTH;
import static mdspm.matrix.FivePointMatrix.WEST;

import mdspm.matrix.Equations;
import mdspm.matrix.FivePointMatrix;

/** The residual of a five-point stencil. */
final class StencilResidual extends TreeResidual {
  private final int grid;
  private final int last;
  private final double[] columns;

  StencilResidual(Equations system, FivePointMatrix a, Ranking ranking, double[] r) {
    super(system, ranking, r);
    grid = a.grid();
    last = a.order() - 1;
    columns = a.columns();
  }

  @Override
  public void subtractColumn(int column, double y) {
    int at = POINTS * column;
    subtract(column, y * columns[at + CENTER]);
    subtract(Math.max(column - grid, 0), y * columns[at + SOUTH]);
    subtract(Math.max(column - 1, 0), y * columns[at + WEST]);
    subtract(Math.min(column + 1, last), y * columns[at + EAST]);
    subtract(Math.min(column + grid, last), y * columns[at + NORTH]);
  }
}
