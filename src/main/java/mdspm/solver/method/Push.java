package mdspm.solver.method;

import java.util.List;
import mdspm.matrix.StorageKind;
import mdspm.plugin.Estimate;
import mdspm.plugin.Key;
import mdspm.plugin.MatrixFacts;
import mdspm.plugin.MethodType;
import mdspm.plugin.Parameters;
import mdspm.plugin.Steps;
import mdspm.plugin.Workspace;
import mdspm.solver.search.ResidualQueue;

/**
 * Relaxes the large residual entries from a queue, as in the push method of Andersen, Chung and
 * Lang. It works where greedy selection does, without a search.
 */
public final class Push implements MethodType {
  @Override
  public String name() {
    return "push";
  }

  @Override
  public List<Key> keys() {
    return List.of(GaussSeidel.OMEGA, Key.real("theta", 0, 1).orElse(0.1));
  }

  @Override
  public Estimate estimate(Parameters parameters, MatrixFacts matrix) {
    MatrixProfile profile = (MatrixProfile) matrix;
    double rows = profile.storage() == StorageKind.STRUCTURED ? 15 : 2;
    return new Estimate(
        profile.convergence().greedySweeps(),
        rows * matrix.productSeconds(),
        48.0 * matrix.order() + (1 << 15));
  }

  @Override
  public Steps start(Parameters parameters, Workspace work) {
    return new Relaxations((SolveState) work, parameters.real("omega"), parameters.real("theta"));
  }

  private static final class Relaxations extends Kernel {
    private final double omega;
    private final ResidualQueue queue;

    Relaxations(SolveState state, double omega, double theta) {
      super(state, 1);
      this.omega = omega;
      queue = ResidualQueue.of(system, theta);
    }

    @Override
    public void beginIteration() {
      queue.refresh(x);
    }

    @Override
    int steps(int from, int to) {
      queue.relax(x, omega, to - from);
      return to;
    }
  }
}
