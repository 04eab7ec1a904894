package mdspm.solver.method;

import mdspm.solver.block.BlockSolver;

/**
 * Steps solve on consecutive blocks of a random permutation, which is drawn anew when it is used
 * up. Its last block is short unless m divides n.
 */
final class ShuffledBlocks extends RowKernel {
  private final double omega;
  private final SplitMix64 random;
  private final BlockSolver blocks;
  private final int[] wholeBlock;
  private final int[] lastBlock;
  private final double[] y;

  /** The permutation, which is drawn as it is dealt (Fisher and Yates). */
  private final int[] deck;

  private int dealt;

  ShuffledBlocks(SolveState state, int m, double omega, long seed) {
    super(state, 0);
    this.omega = omega;
    random = new SplitMix64(seed);
    blocks = new BlockSolver(system, m, state.checkTime);
    wholeBlock = new int[m];
    lastBlock = new int[n % m];
    y = new double[m];
    deck = new int[n];
    for (int i = 0; i < n; i++) {
      deck[i] = i;
    }
  }

  @Override
  int steps(int from, int to) {
    for (int step = from; step < to; step++) {
      int[] indices = nextBlock();
      for (int p = 0; p < indices.length; p++) {
        int q = dealt + p + random.nextInt(n - dealt - p);
        indices[p] = deck[q];
        deck[q] = deck[dealt + p];
        deck[dealt + p] = indices[p];
      }
      a.rowsTimes(indices, x, sumOfX, y);
      for (int p = 0; p < indices.length; p++) {
        y[p] = b[indices[p]] - y[p];
      }
      if (!blocks.solve(indices, y)) {
        return step;
      }
      add(indices, omega, y);
      state.updates += indices.length;
      dealt = dealt + indices.length == n ? 0 : dealt + indices.length;
    }
    return to;
  }

  private int[] nextBlock() {
    return n - dealt < wholeBlock.length ? lastBlock : wholeBlock;
  }

  @Override
  public String describeBreakdown(int step) {
    return super.describeBreakdown(step) + blocks.diagnose(nextBlock());
  }
}
