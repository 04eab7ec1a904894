package mdspm.solver.method;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import mdspm.matrix.StorageKind;
import mdspm.plugin.Estimate;
import mdspm.plugin.Key;
import mdspm.plugin.MatrixFacts;
import mdspm.plugin.MethodType;
import mdspm.plugin.Parameters;
import mdspm.plugin.Steps;
import mdspm.plugin.Workspace;
import mdspm.solver.block.BlockSolver;
import mdspm.solver.search.Residual;

/** Salkuyeh's mD-SPM, and three controls that have its blocks without its search. */
public final class Mdspm implements MethodType {
  @Override
  public String name() {
    return "mdspm";
  }

  @Override
  public List<Key> keys() {
    return List.of(
        Key.word("selection", "greedy", "scaled", "cyclic", "random", "shuffled"),
        Key.whole("m", 1, Integer.MAX_VALUE),
        Dspm2d.GAP.onlyWith("selection", "cyclic"),
        Key.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE)
            .orElse(1)
            .onlyWithAny("selection", List.of("random", "shuffled")),
        GaussSeidel.OMEGA);
  }

  @Override
  public Optional<String> obstacle(Parameters parameters, MatrixFacts matrix) {
    long m = parameters.whole("m");
    int n = matrix.order();
    if (m > n) {
      return Optional.of("m = " + m + " is above n = " + n);
    }
    if (!parameters.word("selection").equals("cyclic")) {
      return Optional.empty();
    }
    long gap = parameters.whole("ij_gap");
    if (gap < n && LongStream.range(1, m).anyMatch(k -> k * gap % n == 0)) {
      return Optional.of(
          "m = %s with ij_gap = %s gives repeated indices at n = %s".formatted(m, gap, n));
    }
    return Dspm2d.tooWide(parameters, matrix);
  }

  @Override
  public Estimate estimate(Parameters parameters, MatrixFacts matrix) {
    MatrixProfile profile = (MatrixProfile) matrix;
    double m = (double) parameters.whole("m");
    double n = matrix.order();
    double row = matrix.productSeconds() / n;
    double blockBytes = 16 * m * m;
    return switch (parameters.word("selection")) {
      case "cyclic" ->
          new Estimate(
              matrix.sweeps() / m,
              n * m * (row + 1e-9 * profile.coupledShare(m) * m),
              40 * n + 2 * blockBytes + Math.min(8 * m * m * n, 32 << 20));
      case "random", "shuffled" ->
          new Estimate(
              // On a dense matrix a changing order gains about as much as a search.
              2
                  * (profile.storage() == StorageKind.DENSE
                      ? profile.convergence().greedySweeps()
                      : matrix.sweeps())
                  / m,
              n * m * (2 * row + profile.blockSeconds(m)),
              40 * n + blockBytes);
      default ->
          new Estimate(
              profile.convergence().greedySweeps() / m,
              n * m * (profile.searchSeconds(m) + profile.blockSeconds(m)),
              profile.searchBytes() + blockBytes);
    };
  }

  @Override
  public Steps start(Parameters parameters, Workspace work) {
    int m = (int) parameters.whole("m");
    double omega = parameters.real("omega");
    String selection = parameters.word("selection");
    return switch (selection) {
      case "cyclic" ->
          m == 2 && omega == 1
              ? new Dspm2d().start(parameters, work)
              : Specialiser.create(
                  CyclicBlocks.class, work, m, omega, (int) parameters.whole("ij_gap"));
      case "random" ->
          Specialiser.create(RandomBlocks.class, work, m, omega, parameters.whole("seed"));
      case "shuffled" ->
          Specialiser.create(ShuffledBlocks.class, work, m, omega, parameters.whole("seed"));
      default -> Specialiser.create(Greedy.class, work, m, omega, selection.equals("scaled"));
    };
  }

  /** The paper's Algorithm 1: each step solves on the m largest residual entries. */
  static final class Greedy extends Kernel {
    private final Residual residual;
    private final BlockSolver blocks;
    private final int[] indices;
    private final double[] y;
    private final double omega;

    Greedy(SolveState state, int m, double omega, boolean scaled) {
      super(state, m);
      this.omega = omega;
      residual = Residual.of(system, m, scaled);
      blocks = new BlockSolver(system, m, state.checkTime);
      indices = new int[m];
      y = new double[m];
    }

    @Override
    public void beginIteration() {
      residual.recompute(x);
    }

    @Override
    int steps(int from, int to) {
      for (int step = from; step < to; step++) {
        residual.takeLargest(indices, y);
        // A[S, S]·y = r[S]
        if (!blocks.solve(indices, y)) {
          return step;
        }
        // x[S] += ωy and r −= A[:, S]·ωy
        for (int p = 0; p < indices.length; p++) {
          x[indices[p]] += omega * y[p];
          residual.subtractColumn(indices[p], omega * y[p]);
        }
        if (omega == 1) {
          residual.zero(indices);
        }
      }
      return to;
    }

    @Override
    public String describeBreakdown(int step) {
      return super.describeBreakdown(step) + blocks.diagnose(indices);
    }
  }
}
