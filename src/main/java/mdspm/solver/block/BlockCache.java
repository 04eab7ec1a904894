package mdspm.solver.block;

import java.util.Arrays;
import mdspm.matrix.Equations;
import mdspm.matrix.Storage;
import mdspm.matrix.Vectors;

/**
 * Solves the blocks of a method that meets the same n blocks in every iteration. Each is inverted
 * when first met. A diagonal block needs no room, and one that equals the last inverted block
 * shares its room. When the room runs out, the remaining blocks are solved afresh each time.
 */
public final class BlockCache {
  /** 32 MiB of inverses. */
  private static final int ROOM = 1 << 22;

  private static final int UNSEEN = -1;
  private static final int DIAGONAL = -2;
  private static final int UNCACHED = -3;

  private final Storage a;
  private final int m;
  private final double[] reciprocal;
  private final BlockSolver uncached;
  private final Factorisation factorisation;

  /** For each step, where its inverse starts in {@link #inverses}, or one of the codes above. */
  private final int[] places;

  private final double[] inverses;
  private final double[] block;
  private final double[] lastInverted;
  private final double[] scratch;
  private int used;

  public BlockCache(Equations system, int m, Runnable checkTime) {
    this.a = system.a;
    this.m = m;
    reciprocal = system.overDiagonal(1);
    uncached = new BlockSolver(system, m, checkTime);
    factorisation = new Factorisation(system, m, checkTime);
    places = new int[a.order()];
    int blockSize = (long) m * m <= ROOM ? m * m : 0;
    Arrays.fill(places, blockSize > 0 ? UNSEEN : UNCACHED);
    inverses = new double[(int) Math.min(ROOM, (long) blockSize * a.order())];
    block = new double[blockSize];
    lastInverted = new double[blockSize];
    scratch = new double[m];
  }

  /** As {@link BlockSolver#solve}, for the block of one step. */
  public boolean solve(int step, int[] indices, double[] values) {
    if (places[step] == UNSEEN) {
      places[step] = place(indices);
    }
    int place = places[step];
    if (place == UNCACHED) {
      return uncached.solve(indices, values);
    }
    if (place == DIAGONAL) {
      for (int p = 0; p < m; p++) {
        values[p] *= reciprocal[indices[p]];
      }
      return true;
    }
    for (int p = 0; p < m; p++) {
      scratch[p] = Vectors.dot(inverses, place + p * m, values);
    }
    for (int p = 0; p < m; p++) {
      values[p] = scratch[p];
    }
    return true;
  }

  private int place(int[] indices) {
    a.gather(indices, m, block);
    int nonZeros = 0;
    for (double entry : block) {
      nonZeros += entry == 0 ? 0 : 1;
    }
    if (nonZeros == m) {
      return DIAGONAL;
    }
    if (used > 0 && Arrays.equals(block, lastInverted)) {
      return used - block.length;
    }
    if (used + block.length > inverses.length || !factorisation.factor(indices, m)) {
      return UNCACHED;
    }
    for (int q = 0; q < m; q++) {
      Arrays.fill(scratch, 0);
      scratch[q] = 1;
      factorisation.solve(scratch);
      for (int p = 0; p < m; p++) {
        inverses[used + p * m + q] = scratch[p];
      }
    }
    System.arraycopy(block, 0, lastInverted, 0, block.length);
    used += block.length;
    return used - block.length;
  }
}
