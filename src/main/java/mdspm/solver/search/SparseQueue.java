package mdspm.solver.search;

import mdspm.matrix.Equations;
import mdspm.matrix.SparseMatrix;

/** The queue of a matrix in compressed columns. */
final class SparseQueue extends LocalQueue {
  private final SparseMatrix.Lines columns;

  SparseQueue(Equations system, SparseMatrix a, double theta) {
    super(system, theta);
    columns = a.columns();
  }

  @Override
  int drain(double[] x, double omega, int most) {
    int steps = 0;
    while (steps < most && head != tail) {
      int i = take(head++);
      if (isAbove(r[i])) {
        steps++;
        double y = r[i] * (omega / diagonal[i]);
        x[i] += y;
        reserve(columns.start[i + 1] - columns.start[i]);
        int end = tail;
        for (int q = columns.start[i], last = columns.start[i + 1]; q < last; q++) {
          end = subtract(end, columns.index[q], y * columns.value[q]);
          markStale(columns.index[q]);
        }
        tail = end;
      }
    }
    return steps;
  }
}
