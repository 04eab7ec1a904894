package mdspm.solver.method;

import mdspm.solver.block.BlockCache;

/** Step i solves on i, i − gap, …, i − (m − 1)·gap. */
final class CyclicBlocks extends RowKernel {
  private final double omega;
  private final int gap;
  private final int[] indices;
  private final double[] y;
  private final BlockCache blocks;

  CyclicBlocks(SolveState state, int m, double omega, int gap) {
    super(state, m);
    this.omega = omega;
    this.gap = gap;
    indices = new int[m];
    y = new double[m];
    blocks = new BlockCache(system, m, state.checkTime);
  }

  @Override
  int steps(int from, int to) {
    for (int i = from; i < to; i++) {
      double sum = sumOfX;
      for (int p = 0, k = i; p < indices.length; p++, k = behind(k, gap)) {
        indices[p] = k;
        y[p] = b[k] - a.rowTimes(k, x, sum);
      }
      if (!blocks.solve(i, indices, y)) {
        return i;
      }
      add(indices, omega, y);
    }
    return to;
  }
}
