package mdspm.solver.method;

import mdspm.plugin.SelectionRule;
import mdspm.plugin.Steps;
import mdspm.solver.block.BlockSolver;
import mdspm.solver.search.Residual;

/** Block steps on the indices that a plug-in's rule picks. */
final class SelectedSteps implements Steps, SelectionRule.ResidualView {
  /** A rule that searches more often than this in an iteration does better with an index. */
  private static final int SCANS = 4;

  private static final int[] NONE = {};

  private final SolveState state;
  private final double omega;
  private final SelectionRule rule;
  private final BlockSolver blocks;
  private final int[] picked;
  private final boolean[] isPicked;

  private Residual residual;
  private long stepsTaken;

  /** A search before this step is a frequent one. The first is taken to be. */
  private long nextFreeScan = Long.MAX_VALUE;

  private boolean isIndexed;

  /**
   * The indices that the last search removed from the search tree. A step on one puts it back;
   * {@link #restoreFound} puts back those that the rule did not pick.
   */
  private int[] found = NONE;

  private boolean isFoundPending;
  private double[] foundValues = {};
  private int[] indices = NONE;
  private double[] y = {};

  SelectedSteps(SolveState state, int most, double omega, SelectionRule rule) {
    this.state = state;
    this.omega = omega;
    this.rule = rule;
    blocks = new BlockSolver(state.system, Math.min(most, state.order()), state.checkTime);
    picked = new int[most];
    isPicked = new boolean[state.order()];
    residual = Residual.unindexed(state.system);
  }

  @Override
  public void beginIteration() {
    residual.recompute(state.x);
  }

  @Override
  public int take(int from, int to) {
    for (int step = from; step < to; step++) {
      if (isIndexed && stepsTaken > nextFreeScan) {
        isIndexed = false;
        residual = residual.withoutIndex();
      }
      int count = rule.pick(step, this, picked);
      stepsTaken++;
      if (count == 0) {
        restoreFound();
      } else {
        accept(count);
        if (!blocks.solve(indices, y)) {
          return step;
        }
        apply();
      }
    }
    return to;
  }

  private void accept(int count) {
    if (count < 0 || count > picked.length) {
      throw new IllegalArgumentException(
          "its rule picked " + count + " indices of at most " + picked.length);
    }
    if (count != indices.length) {
      indices = new int[count];
      y = new double[count];
    }
    for (int p = 0; p < count; p++) {
      int k = picked[p];
      if (k < 0 || k >= isPicked.length) {
        throw new IllegalArgumentException(
            "its rule picked the index %s, which is out of range 0 to %s"
                .formatted(k, (isPicked.length - 1)));
      }
      if (isPicked[k]) {
        throw new IllegalArgumentException("its rule repeated the index " + k + " in one step");
      }
      isPicked[k] = true;
      indices[p] = k;
      y[p] = residual.get(k);
    }
    restoreFound();
  }

  private void apply() {
    for (int p = 0; p < indices.length; p++) {
      isPicked[indices[p]] = false;
      state.add(indices[p], omega * y[p]);
      residual.subtractColumn(indices[p], omega * y[p]);
    }
    if (omega == 1) {
      residual.zero(indices);
    }
  }

  @Override
  public double get(int i) {
    return residual.get(i);
  }

  @Override
  public void largest(int[] target) {
    if (target.length < 1 || target.length > isPicked.length) {
      throw new IllegalArgumentException(
          "its rule asked for the %s largest of %s entries"
              .formatted(target.length, isPicked.length));
    }
    restoreFound();
    if (!isIndexed && stepsTaken < nextFreeScan) {
      isIndexed = true;
      residual = residual.indexedFor(target.length);
    }
    nextFreeScan = stepsTaken + isPicked.length / SCANS;
    if (found.length != target.length) {
      found = new int[target.length];
      foundValues = new double[target.length];
    }
    residual.takeLargest(found, foundValues);
    isFoundPending = true;
    System.arraycopy(found, 0, target, 0, found.length);
  }

  private void restoreFound() {
    if (isFoundPending) {
      isFoundPending = false;
      for (int k : found) {
        if (!isPicked[k]) {
          residual.subtractColumn(k, 0);
        }
      }
    }
  }

  @Override
  public String describeBreakdown(int step) {
    return Kernel.singularBlock(state.system.a, step) + blocks.diagnose(indices);
  }
}
