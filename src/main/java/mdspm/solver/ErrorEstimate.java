package mdspm.solver;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import mdspm.matrix.Equations;
import mdspm.matrix.Vectors;
import mdspm.solver.krylov.BicgstabRecurrence;
import mdspm.solver.krylov.Recurrence;
import mdspm.solver.preconditioner.Operator;

/**
 * The size of the error that a residual stands for. It solves D⁻¹A·d = D⁻¹r roughly, for A's
 * diagonal D, by van der Vorst's BiCGStab. That needs no symmetry, and finds the smooth errors on
 * which the methods under study stall.
 *
 * @param size ‖d‖∞ for the d with the least residual
 * @param isReliable whether that residual is small
 */
record ErrorEstimate(double size, boolean isReliable, boolean isCutShort) {
  private static final double REDUCTION = 1e-4;
  private static final double RELIABLE = 0.1;

  /** Returns D⁻¹r. */
  static double[] scaledResidual(Equations system, double[] x) {
    double[] r = new double[x.length];
    system.residual(x, r);
    Arrays.setAll(r, i -> r[i] / system.diagonal[i]);
    return r;
  }

  /** Takes D⁻¹r. */
  static ErrorEstimate of(Equations system, double[] r, BooleanSupplier isTimeUp) {
    Operator scaledRows =
        (v, product) -> {
          system.a.multiply(v, product);
          Arrays.setAll(product, i -> product[i] / system.diagonal[i]);
        };
    double[] d = new double[r.length];
    Recurrence bicgstab = new BicgstabRecurrence(scaledRows, null, r, d);
    double first = Vectors.twoNorm(r);
    double least = 1;
    double size = 0;
    for (int step = 0; step < 200 + 2 * Math.sqrt(r.length) && least > REDUCTION; step++) {
      Stepper.requireUninterrupted();
      if (isTimeUp.getAsBoolean()) {
        return new ErrorEstimate(size, least < RELIABLE, true);
      }
      if (bicgstab.iterate().isPresent() || !Double.isFinite(bicgstab.residualNorm())) {
        break;
      }
      if (bicgstab.residualNorm() < least * first) {
        least = bicgstab.residualNorm() / first;
        size = Vectors.maxNorm(d);
      }
    }
    return new ErrorEstimate(size, least < RELIABLE, false);
  }
}
