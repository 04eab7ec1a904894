package mdspm.solver;

import mdspm.matrix.Vectors;
import mdspm.solver.block.Factorisation;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/** The paper's general step, of which a step on m indices is the case of m unit vectors. */
public final class Projection {
  private Projection() {}

  /**
   * Returns x + V(VᵀAV)⁻¹Vᵀ(b − Ax), the paper's equation 10. The new residual is orthogonal to
   * every direction. The arguments are left unchanged.
   *
   * @param directions the columns of V, each of length n
   * @throws IllegalArgumentException if a vector has the wrong length or is not finite, or if VᵀAV
   *     is singular, as it is for dependent directions
   */
  public static double[] step(LinearSystem system, double[] x, double[]... directions) {
    int n = system.a.order();
    int m = directions.length;
    if (m == 0) {
      throw new IllegalArgumentException("a step needs at least one direction");
    }
    double[] next = LinearSystem.checkedCopy("x", x, n);
    double[] r = new double[n];
    system.equations.residual(x, r);

    // Only the span matters. With vᵀAv near 1 for each v, the rank test is free of scale.
    double[][] v = new double[m][];
    double[][] av = new double[m][n];
    for (int p = 0; p < m; p++) {
      v[p] = LinearSystem.checkedCopy("direction " + p, directions[p], n);
      Vectors.normalise(v[p]);
      system.a.multiply(v[p], av[p]);
      double energy = Math.abs(Vectors.dot(v[p], av[p]));
      double factor = energy > 0 ? 1 / Math.sqrt(energy) : 1;
      for (int i = 0; i < n; i++) {
        v[p][i] *= factor;
        av[p][i] *= factor;
      }
    }
    DMatrixRMaj block = new DMatrixRMaj(m, m);
    DMatrixRMaj projected = new DMatrixRMaj(m, 1);
    for (int p = 0; p < m; p++) {
      projected.set(p, Vectors.dot(v[p], r));
      for (int q = 0; q < m; q++) {
        block.set(p, q, Vectors.dot(v[p], av[q]));
      }
    }
    DMatrixRMaj y = new DMatrixRMaj(m, 1);
    double noise = Factorisation.noise(n) * CommonOps_DDRM.elementMaxAbs(block);
    // EJML gives a zero matrix full rank at a threshold of 0.
    if (noise == 0
        || SingularOps_DDRM.rank(block.copy(), noise) < m
        || !CommonOps_DDRM.solve(block, projected, y)) {
      throw new IllegalArgumentException("V'AV is singular; are the directions independent?");
    }
    for (int p = 0; p < m; p++) {
      for (int i = 0; i < n; i++) {
        next[i] += y.get(p) * v[p][i];
      }
    }
    return next;
  }
}
