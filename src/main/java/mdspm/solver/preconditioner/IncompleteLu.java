package mdspm.solver.preconditioner;

import mdspm.matrix.FivePointMatrix;
import mdspm.matrix.SparseMatrix;
import mdspm.matrix.SparseStorage;

/**
 * ILU(0): M = LU, where the factors have entries only where A has, and M equals A there. For a
 * symmetric A it is the incomplete Cholesky factorisation of Meijerink and van der Vorst.
 */
public abstract class IncompleteLu implements Operator {
  private static final double FIRST_BOOST = 0.001;

  /** The rows between two looks at the clock, less 1. */
  static final int ROWS_BETWEEN_LOOKS = 1023;

  IncompleteLu() {}

  /**
   * Factors A + α·diag(A) for the first α of 0, 0.001, 0.002, 0.004, … that makes every pivot
   * positive (Manteuffel). Calls {@code checkTime}, which may throw, now and then.
   */
  public static Operator of(SparseStorage a, Runnable checkTime) throws SetUpFailure {
    IncompleteLu factors =
        a instanceof FivePointMatrix stencil
            ? new StencilLu(stencil)
            : new SparseLu((SparseMatrix) a);
    for (double alpha = 0; Double.isFinite(alpha); alpha = Math.max(FIRST_BOOST, 2 * alpha)) {
      if (factors.factor(alpha, checkTime)) {
        return factors;
      }
    }
    throw new SetUpFailure(
        "ilu finds no positive pivots in the range of a double; scale the matrix, or use jacobi");
  }

  /** Returns false at the first pivot that is not {@link #isSound}. */
  abstract boolean factor(double alpha, Runnable checkTime);

  static boolean isSound(double reciprocalOfPivot) {
    return reciprocalOfPivot > 0 && reciprocalOfPivot < Double.POSITIVE_INFINITY;
  }
}
