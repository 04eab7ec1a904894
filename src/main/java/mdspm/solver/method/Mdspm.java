package mdspm.solver.method;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import mdspm.plugin.Estimate;
import mdspm.plugin.Key;
import mdspm.plugin.MatrixFacts;
import mdspm.plugin.MethodType;
import mdspm.plugin.Parameters;
import mdspm.plugin.Steps;
import mdspm.plugin.Workspace;
import mdspm.solver.block.BlockCache;
import mdspm.solver.block.BlockSolver;
import mdspm.solver.search.Residual;

/** Salkuyeh's mD-SPM, and two controls that have its blocks without its search. */
public final class Mdspm implements MethodType {
  @Override
  public String name() {
    return "mdspm";
  }

  @Override
  public List<Key> keys() {
    return List.of(
        Key.word("selection", "greedy", "scaled", "cyclic", "random"),
        Key.whole("m", 1, Integer.MAX_VALUE),
        Dspm2d.GAP.onlyWith("selection", "cyclic"),
        Key.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE)
            .orElse(1)
            .onlyWith("selection", "random"));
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
      case "random" ->
          new Estimate(
              2 * matrix.sweeps() / m,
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
    String selection = parameters.word("selection");
    return switch (selection) {
      case "cyclic" ->
          m == 2
              ? new Dspm2d().start(parameters, work)
              : Specialiser.create(Cyclic.class, work, m, (int) parameters.whole("ij_gap"));
      case "random" -> Specialiser.create(RandomBlocks.class, work, m, parameters.whole("seed"));
      default -> Specialiser.create(Greedy.class, work, m, selection.equals("scaled"));
    };
  }

  /** The paper's Algorithm 1: each step solves on the m largest residual entries. */
  static final class Greedy extends Kernel {
    private final Residual residual;
    private final BlockSolver blocks;
    private final int[] indices;
    private final double[] y;

    Greedy(SolveState state, int m, boolean scaled) {
      super(state, m);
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
        // x[S] += y and r −= A[:, S]·y
        for (int p = 0; p < indices.length; p++) {
          x[indices[p]] += y[p];
          residual.subtractColumn(indices[p], y[p]);
        }
        residual.zero(indices);
      }
      return to;
    }

    @Override
    public String describeBreakdown(int step) {
      return super.describeBreakdown(step) + blocks.diagnose(indices);
    }
  }

  /** Step i solves on i, i − gap, …, i − (m − 1)·gap. */
  static final class Cyclic extends RowKernel {
    private final int gap;
    private final int[] indices;
    private final double[] y;
    private final BlockCache blocks;

    Cyclic(SolveState state, int m, int gap) {
      super(state, m);
      this.gap = gap;
      indices = new int[m];
      y = new double[m];
      blocks = new BlockCache(system, m, state.checkTime);
    }

    @Override
    int steps(int from, int to) {
      for (int i = from; i < to; i++) {
        double sum = sumOfX;
        for (int p = 0, k = i; p < indices.length; p++, k = behind(k, gap)) {
          indices[p] = k;
          y[p] = b[k] - a.rowTimes(k, x, sum);
        }
        if (!blocks.solve(i, indices, y)) {
          return i;
        }
        add(indices, y);
      }
      return to;
    }
  }

  /** Each step solves on m distinct indices, drawn uniformly. */
  static final class RandomBlocks extends RowKernel {
    private final SplitMix64 random;
    private final int[] indices;
    private final double[] y;
    private final BlockSolver blocks;

    /** A permutation whose first m places are shuffled at each step (Fisher and Yates). */
    private final int[] deck;

    RandomBlocks(SolveState state, int m, long seed) {
      super(state, m);
      random = new SplitMix64(seed);
      indices = new int[m];
      y = new double[m];
      blocks = new BlockSolver(system, m, state.checkTime);
      deck = new int[n];
      for (int i = 0; i < n; i++) {
        deck[i] = i;
      }
    }

    @Override
    int steps(int from, int to) {
      for (int step = from; step < to; step++) {
        for (int p = 0; p < indices.length; p++) {
          int q = p + random.nextInt(n - p);
          int k = deck[q];
          deck[q] = deck[p];
          deck[p] = k;
          indices[p] = k;
          y[p] = b[k] - a.rowTimes(k, x, sumOfX);
        }
        if (!blocks.solve(indices, y)) {
          return step;
        }
        add(indices, y);
      }
      return to;
    }

    @Override
    public String describeBreakdown(int step) {
      return super.describeBreakdown(step) + blocks.diagnose(indices);
    }
  }
}
