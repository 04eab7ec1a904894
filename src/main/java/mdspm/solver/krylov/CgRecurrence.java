package mdspm.solver.krylov;

import java.util.Optional;
import mdspm.matrix.Vectors;
import mdspm.solver.preconditioner.Operator;
import org.jspecify.annotations.Nullable;

/** The conjugate gradients of Hestenes and Stiefel. */
public final class CgRecurrence extends Recurrence {
  /** Far below what rounding lets the true residual reach, and far above underflow. */
  private static final double RESTART_BELOW = 1e-60;

  private final double[] p;
  private final double[] ap;

  /** rᵀM⁻¹r at the last step, or NaN before the first. */
  private double lastRz;

  public CgRecurrence(Operator a, @Nullable Operator preconditioner, double[] b, double[] x) {
    super(a, preconditioner, b, x);
    p = new double[x.length];
    ap = new double[x.length];
  }

  @Override
  void begin() {
    lastRz = Double.NaN;
  }

  @Override
  boolean isUsedUp() {
    return rr < RESTART_BELOW;
  }

  @Override
  Optional<String> step() {
    double[] z = precondition(r, ap);
    double rz = preconditioner == null ? rr : Vectors.dot(r, z);
    if (rz <= 0) {
      return Optional.of("the preconditioner is not positive definite in rounding");
    }
    if (Double.isNaN(lastRz)) {
      System.arraycopy(z, 0, p, 0, p.length);
    } else {
      Vectors.scaleAndAdd(rz / lastRz, p, z);
    }
    lastRz = rz;
    a.apply(p, ap);
    double curvature = Vectors.dot(p, ap);
    if (curvature <= 0) {
      return Optional.of("p'Ap is not positive, so the matrix is singular or indefinite");
    }
    // An overflow must reach x as NaN: α = 0 would pass for convergence.
    double alpha = Double.isFinite(curvature) ? rz / curvature : Double.NaN;
    Vectors.add(x, alpha * scale, p);
    Vectors.add(r, -alpha, ap);
    rr = Vectors.dot(r, r);
    return Optional.empty();
  }
}
