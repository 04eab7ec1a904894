package mdspm.solver.method;

import java.util.List;
import java.util.Optional;
import mdspm.plugin.Estimate;
import mdspm.plugin.Key;
import mdspm.plugin.MatrixFacts;
import mdspm.plugin.MethodType;
import mdspm.plugin.Parameters;
import mdspm.plugin.Steps;
import mdspm.plugin.Workspace;

/** Ujević's 1D-DSPM. */
public final class Dspm1d implements MethodType {
  @Override
  public String name() {
    return "dspm1d";
  }

  @Override
  public List<Key> keys() {
    return List.of(Dspm2d.GAP.orBest(), GaussSeidel.OMEGA);
  }

  @Override
  public Optional<String> obstacle(Parameters parameters, MatrixFacts matrix) {
    return Dspm2d.tooWide(parameters, matrix);
  }

  @Override
  public Estimate estimate(Parameters parameters, MatrixFacts matrix) {
    return new Estimate(matrix.sweeps() / 2, 2 * matrix.productSeconds(), 8.0 * matrix.order());
  }

  @Override
  public Steps start(Parameters parameters, Workspace work) {
    return Specialiser.create(
        Singles.class, work, (int) parameters.whole("ij_gap"), parameters.real("omega"));
  }

  /** Step i solves row i for x_i, and then row j = i − gap for x_j. */
  static final class Singles extends RowKernel {
    private final int gap;
    private final double[] omegaOverDiagonal;

    Singles(SolveState state, int gap, double omega) {
      super(state, 2);
      this.gap = gap;
      omegaOverDiagonal = system.overDiagonal(omega);
    }

    /** A helper for one row would be inlined in only some JVMs, which then take half the time. */
    @Override
    int steps(int from, int to) {
      double sum = sumOfX;
      for (int i = from; i < to; i++) {
        double yi = omegaOverDiagonal[i] * (b[i] - a.rowTimes(i, x, sum));
        x[i] += yi;
        sum += yi;
        int j = behind(i, gap);
        double yj = omegaOverDiagonal[j] * (b[j] - a.rowTimes(j, x, sum));
        x[j] += yj;
        sum += yj;
      }
      sumOfX = sum;
      return to;
    }
  }
}
