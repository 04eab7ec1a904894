package mdspm.solver.method;

import java.util.Optional;
import mdspm.matrix.Vectors;
import mdspm.plugin.Estimate;
import mdspm.plugin.MatrixFacts;
import mdspm.plugin.MethodType;
import mdspm.plugin.Parameters;
import mdspm.plugin.Steps;
import mdspm.plugin.Workspace;

/** Conjugate gradients without a preconditioner. */
public final class ConjugateGradients implements MethodType {
  @Override
  public String name() {
    return "cg";
  }

  @Override
  public Optional<String> obstacle(Parameters parameters, MatrixFacts matrix) {
    return matrix.isSymmetric() ? Optional.empty() : Optional.of("cg needs a symmetric matrix");
  }

  @Override
  public Estimate estimate(Parameters parameters, MatrixFacts matrix) {
    return new Estimate(
        ((MatrixProfile) matrix).convergence().krylovSteps(),
        matrix.productSeconds() + 2e-9 * matrix.order(),
        24.0 * matrix.order());
  }

  @Override
  public Steps start(Parameters parameters, Workspace work) {
    return new Recurrence((SolveState) work);
  }

  /**
   * An iteration is one step. r and p are held divided by {@code scale}, so that rᵀr stays in
   * range.
   */
  static final class Recurrence extends Kernel {
    /** Far below what rounding lets the true residual reach, and far above underflow. */
    private static final double RESTART_BELOW = 1e-60;

    private final double[] r;
    private final double[] p;
    private final double[] ap;
    private double scale;
    private double rr;

    Recurrence(SolveState state) {
      super(state, state.order());
      r = new double[n];
      p = new double[n];
      ap = new double[n];
    }

    @Override
    public int perIteration(int order) {
      return 1;
    }

    @Override
    public void beginIteration() {
      if (rr < RESTART_BELOW) {
        system.residual(x, r);
        scale = Vectors.normalise(r);
        rr = Vectors.dot(r, r);
        System.arraycopy(r, 0, p, 0, n);
      }
    }

    @Override
    int steps(int from, int to) {
      if (rr == 0) {
        return to;
      }
      a.multiply(p, ap);
      double curvature = Vectors.dot(p, ap);
      if (curvature <= 0) {
        return from;
      }
      // α = rᵀr / pᵀAp. An overflow must reach x as NaN: α = 0 would pass for convergence.
      double alpha = Double.isFinite(curvature) ? rr / curvature : Double.NaN;
      double length = alpha * scale;
      for (int i = 0; i < n; i++) {
        x[i] += length * p[i];
        r[i] -= alpha * ap[i];
      }
      double next = Vectors.dot(r, r);
      double beta = next / rr;
      for (int i = 0; i < n; i++) {
        p[i] = r[i] + beta * p[i];
      }
      rr = next;
      return to;
    }

    @Override
    public String describeBreakdown(int step) {
      return "p'Ap is not positive, so the matrix is singular or indefinite";
    }
  }
}
