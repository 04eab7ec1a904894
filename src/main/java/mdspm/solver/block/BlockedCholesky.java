package mdspm.solver.block;

import org.ejml.data.DMatrixRBlock;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DSubmatrixD1;
import org.ejml.dense.block.MatrixOps_DDRB;
import org.ejml.dense.block.RankUpdate_DDRB;
import org.ejml.dense.block.TriangularSolver_DDRB;
import org.ejml.dense.block.decomposition.chol.InnerCholesky_DDRB;

/**
 * Cholesky for large blocks, from EJML's routines on tiles. EJML's own loop over them cannot be
 * stopped, and one large block can outlast a whole time limit.
 */
public final class BlockedCholesky {
  private static final int TILE = 64;

  private final DMatrixRBlock tiles = new DMatrixRBlock(1, 1, TILE);
  private final Runnable checkTime;

  /** Calls {@code checkTime}, which may throw, before each row of tiles. */
  public BlockedCholesky(Runnable checkTime) {
    this.checkTime = checkTime;
  }

  /** Overwrites the lower triangle with L; false if the block is not positive definite. */
  public boolean decompose(DMatrixRMaj block) {
    int n = block.numRows;
    tiles.reshape(n, n);
    MatrixOps_DDRB.convert(block, tiles);
    for (int from = 0; from < n; from += TILE) {
      checkTime.run();
      int to = Math.min(n, from + TILE);
      DSubmatrixD1 corner = new DSubmatrixD1(tiles, from, to, from, to);
      if (!InnerCholesky_DDRB.upper(corner)) {
        return false;
      }
      if (to < n) {
        DSubmatrixD1 beside = new DSubmatrixD1(tiles, from, to, to, n);
        TriangularSolver_DDRB.lsolveBlock(TILE, true, corner, beside, true, false);
        RankUpdate_DDRB.symmRankNMinus_U(TILE, new DSubmatrixD1(tiles, to, n, to, n), beside);
      }
    }
    MatrixOps_DDRB.convert(tiles, block);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        block.data[i * n + j] = block.data[j * n + i];
      }
    }
    return true;
  }
}
