package mdspm.solver.preconditioner;

import mdspm.matrix.Equations;

/** M is the diagonal of A. */
public final class Jacobi implements Operator {
  private final double[] reciprocal;

  public Jacobi(Equations system) {
    reciprocal = system.overDiagonal(1);
  }

  @Override
  public void apply(double[] v, double[] image) {
    for (int i = 0; i < image.length; i++) {
      image[i] = reciprocal[i] * v[i];
    }
  }
}
