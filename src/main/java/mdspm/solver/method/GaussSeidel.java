package mdspm.solver.method;

import java.util.List;
import mdspm.plugin.Estimate;
import mdspm.plugin.Key;
import mdspm.plugin.MatrixFacts;
import mdspm.plugin.MethodType;
import mdspm.plugin.Parameters;
import mdspm.plugin.Steps;
import mdspm.plugin.Workspace;

/** Gauss-Seidel with each update scaled by omega, which is SOR unless omega is 1. */
public final class GaussSeidel implements MethodType {
  @Override
  public String name() {
    return "gauss_seidel";
  }

  @Override
  public List<Key> keys() {
    return List.of(Key.positive("omega").orElse(1));
  }

  @Override
  public Estimate estimate(Parameters parameters, MatrixFacts matrix) {
    // By Young's theory, up to the best omega; beyond it the error shrinks by omega − 1 a sweep.
    double omega = Math.min(1.999, parameters.real("omega"));
    double beyondBest = omega > 1 ? Math.log(1e-6) / Math.log(omega - 1) : 0;
    return new Estimate(
        Math.max(matrix.sweeps() * (2 - omega) / omega, beyondBest),
        1.5 * matrix.productSeconds(),
        8.0 * matrix.order());
  }

  @Override
  public Steps start(Parameters parameters, Workspace work) {
    return Specialiser.create(Sweeps.class, work, parameters.real("omega"));
  }

  /** Step i adds omega·r_i/a_ii to x_i. */
  static final class Sweeps extends RowKernel {
    private final double[] factor;

    Sweeps(SolveState state, double omega) {
      super(state, 1);
      factor = system.overDiagonal(omega);
    }

    @Override
    int steps(int from, int to) {
      double sum = sumOfX;
      for (int i = from; i < to; i++) {
        double y = factor[i] * (b[i] - a.rowTimes(i, x, sum));
        x[i] += y;
        sum += y;
      }
      sumOfX = sum;
      return to;
    }
  }
}
