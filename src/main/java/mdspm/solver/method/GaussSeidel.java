package mdspm.solver.method;

import java.util.List;
import mdspm.matrix.FivePointMatrix;
import mdspm.matrix.SparseMatrix;
import mdspm.plugin.Estimate;
import mdspm.plugin.Key;
import mdspm.plugin.MatrixFacts;
import mdspm.plugin.MethodType;
import mdspm.plugin.Parameters;
import mdspm.plugin.Steps;
import mdspm.plugin.Workspace;

/** Gauss-Seidel with each update scaled by omega, which is SOR unless omega is 1. */
public final class GaussSeidel implements MethodType {
  static final Key OMEGA = Key.positive("omega").orElse(1).searchable(0, 2);

  @Override
  public String name() {
    return "gauss_seidel";
  }

  @Override
  public List<Key> keys() {
    return List.of(OMEGA);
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
    SolveState state = (SolveState) work;
    double omega = parameters.real("omega");
    if (state.system.a instanceof SparseMatrix) {
      return new SparseSweeps(state, omega);
    }
    return state.system.a instanceof FivePointMatrix
        ? new StencilSweeps(state, omega)
        : Specialiser.create(Sweeps.class, work, omega);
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

  /**
   * Each step waits for x_(i−1). So that entry comes from a register, and is the last in the sum.
   */
  static final class SparseSweeps extends Kernel {
    private final double[] factor;
    private final SparseMatrix.Lines rows;

    SparseSweeps(SolveState state, double omega) {
      super(state, 1);
      factor = system.overDiagonal(omega);
      rows = ((SparseMatrix) a).rows();
    }

    @Override
    int steps(int from, int to) {
      int[] index = rows.index;
      double[] value = rows.value;
      double last = x[Math.max(from - 1, 0)];
      for (int i = from, q = rows.start[from]; i < to; i++) {
        double r = b[i];
        for (; index[q] < i - 1; q++) {
          r -= value[q] * x[index[q]];
        }
        double newest = index[q] < i ? value[q++] * last : 0;
        r -= value[q++] * x[i];
        for (int end = rows.start[i + 1]; q < end; q++) {
          r -= value[q] * x[index[q]];
        }
        last = x[i] + factor[i] * (r - newest);
        x[i] = last;
      }
      return to;
    }
  }

  /** As {@link SparseSweeps}. */
  static final class StencilSweeps extends Kernel {
    private final double[] factor;
    private final FivePointMatrix stencil;

    StencilSweeps(SolveState state, double omega) {
      super(state, 1);
      factor = system.overDiagonal(omega);
      stencil = (FivePointMatrix) a;
    }

    @Override
    int steps(int from, int to) {
      double last = x[Math.max(from - 1, 0)];
      for (int i = from; i < to; i++) {
        last = x[i] + factor[i] * (b[i] - stencil.rowTimesGivenWest(i, x, last));
        x[i] = last;
      }
      return to;
    }
  }
}
