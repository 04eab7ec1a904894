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
import mdspm.solver.block.Factorisation;

/** Jing and Huang's 2D-DSPM, the ij_gap baseline. */
public final class Dspm2d implements MethodType {
  static final Key GAP = Key.whole("ij_gap", 1, Integer.MAX_VALUE).searchable(1, Integer.MAX_VALUE);

  @Override
  public String name() {
    return "dspm2d";
  }

  @Override
  public List<Key> keys() {
    return List.of(GAP.orBest(), GaussSeidel.OMEGA);
  }

  @Override
  public Optional<String> obstacle(Parameters parameters, MatrixFacts matrix) {
    return tooWide(parameters, matrix);
  }

  @Override
  public Estimate estimate(Parameters parameters, MatrixFacts matrix) {
    return new Estimate(matrix.sweeps() / 2, 2 * matrix.productSeconds(), 40.0 * matrix.order());
  }

  @Override
  public Steps start(Parameters parameters, Workspace work) {
    return Specialiser.create(
        Pairs.class, work, (int) parameters.whole("ij_gap"), parameters.real("omega"));
  }

  static Optional<String> tooWide(Parameters parameters, MatrixFacts matrix) {
    long gap = parameters.whole("ij_gap");
    return gap < matrix.order()
        ? Optional.empty()
        : Optional.of("ij_gap = " + gap + " is not below n = " + matrix.order());
  }

  /** Step i solves rows i and j = i − gap for x_i and x_j, with inverses that are computed once. */
  static final class Pairs extends RowKernel {
    private final int gap;

    /** Omega times the inverse of each step's block, by rows. So omega costs a step nothing. */
    private final double[] inverses;

    /** The first step whose block has no inverse, or n. */
    private final int soundSteps;

    Pairs(SolveState state, int gap, double omega) {
      super(state, 2);
      this.gap = gap;
      inverses = new double[4 * n];
      double[] reciprocal = system.overDiagonal(1);
      int i = 0;
      while (i < n && invert(i, behind(i, gap), reciprocal, omega)) {
        i++;
      }
      soundSteps = i;
    }

    /** Divides each row by its diagonal first: a_ii·a_jj itself can underflow or overflow. */
    private boolean invert(int i, int j, double[] reciprocal, double omega) {
      double upper = a.get(i, j) * reciprocal[i];
      double lower = a.get(j, i) * reciprocal[j];
      double determinant = 1 - upper * lower;
      if (!((a.isSymmetric() ? determinant : Math.abs(determinant)) > Factorisation.noise(2))) {
        return false;
      }
      double scale = omega / determinant;
      inverses[4 * i] = scale * reciprocal[i];
      inverses[4 * i + 1] = -scale * upper * reciprocal[j];
      inverses[4 * i + 2] = -scale * lower * reciprocal[i];
      inverses[4 * i + 3] = scale * reciprocal[j];
      return true;
    }

    @Override
    int steps(int from, int to) {
      int end = Math.min(to, soundSteps);
      double sum = sumOfX;
      for (int i = from; i < end; i++) {
        int j = behind(i, gap);
        double ri = b[i] - a.rowTimes(i, x, sum);
        double rj = b[j] - a.rowTimes(j, x, sum);
        double yi = inverses[4 * i] * ri + inverses[4 * i + 1] * rj;
        double yj = inverses[4 * i + 2] * ri + inverses[4 * i + 3] * rj;
        x[i] += yi;
        x[j] += yj;
        sum += yi + yj;
      }
      sumOfX = sum;
      return end;
    }
  }
}
