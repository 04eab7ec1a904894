package mdspm.solver.search;

import mdspm.matrix.DenseMatrix;
import mdspm.matrix.Equations;
import mdspm.matrix.SparseStorage;
import mdspm.matrix.TridiagonalPlusConstant;

/** r = b − Ax, kept up to date together with whatever finds its largest entries. */
public interface Residual {
  /**
   * Returns the form that suits the system's storage.
   *
   * @param m how many entries a search takes
   * @param scaled whether entries rank by |r_k|/√a_kk and not by |r_k|
   */
  static Residual of(Equations system, int m, boolean scaled) {
    if (system.a instanceof SparseStorage) {
      return new ScannedResidual(system, new Ranking(system, scaled)).indexedFor(m);
    }
    if (system.a instanceof DenseMatrix dense) {
      return new DenseResidual(system, dense, new Ranking(system, scaled));
    }
    // The diagonal is constant, so scaling leaves the order as it is.
    return new ShiftedResidual(system, (TridiagonalPlusConstant) system.a);
  }

  /** Returns the form whose changes are the cheapest, for steps that seldom search. */
  static Residual unindexed(Equations system) {
    return system.a instanceof SparseStorage
        ? new ScannedResidual(system, new Ranking(system, false))
        : of(system, 1, false);
  }

  /** Returns the form that suits frequent searches for m entries. It takes this one's place. */
  default Residual indexedFor(int m) {
    return this;
  }

  /** Undoes {@link #indexedFor}. */
  default Residual withoutIndex() {
    return this;
  }

  void recompute(double[] x);

  double get(int index);

  /**
   * Overwrites {@code indices} with those of the largest entries, from the largest down and the
   * lower index first among equals, and {@code values} with those entries. The column of each must
   * be subtracted before the next call.
   */
  void takeLargest(int[] indices, double[] values);

  /** Subtracts y times a column of A. */
  void subtractColumn(int column, double y);

  /**
   * Makes the entries of a block that was just solved exactly zero. Otherwise their rounding errors
   * would decide ties, and differently in each storage.
   */
  void zero(int[] indices);
}
