package mdspm.solver.method;

import mdspm.solver.block.BlockSolver;

/** Each step solves on m distinct indices, drawn uniformly. */
final class RandomBlocks extends RowKernel {
  private final double omega;
  private final SplitMix64 random;
  private final int[] indices;
  private final double[] y;
  private final BlockSolver blocks;

  /** A permutation whose first m places are shuffled at each step (Fisher and Yates). */
  private final int[] deck;

  RandomBlocks(SolveState state, int m, double omega, long seed) {
    super(state, m);
    this.omega = omega;
    random = new SplitMix64(seed);
    indices = new int[m];
    y = new double[m];
    blocks = new BlockSolver(system, m, state.checkTime);
    deck = new int[n];
    for (int i = 0; i < n; i++) {
      deck[i] = i;
    }
  }

  @Override
  int steps(int from, int to) {
    for (int step = from; step < to; step++) {
      for (int p = 0; p < indices.length; p++) {
        int q = p + random.nextInt(n - p);
        int k = deck[q];
        deck[q] = deck[p];
        deck[p] = k;
        indices[p] = k;
        y[p] = b[k] - a.rowTimes(k, x, sumOfX);
      }
      if (!blocks.solve(indices, y)) {
        return step;
      }
      add(indices, omega, y);
    }
    return to;
  }

  @Override
  public String describeBreakdown(int step) {
    return super.describeBreakdown(step) + blocks.diagnose(indices);
  }
}
