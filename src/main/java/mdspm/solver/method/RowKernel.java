package mdspm.solver.method;

/** A kernel that keeps no residual and computes just the entries that a step needs. */
abstract class RowKernel extends Kernel {
  /** What {@link mdspm.matrix.Storage#rowTimes} needs. Steps add each update to it. */
  double sumOfX;

  RowKernel(SolveState state, int updatesPerStep) {
    super(state, updatesPerStep);
  }

  @Override
  public final void beginIteration() {
    sumOfX = a.sumOf(x);
  }

  /** x[S] += omega·y. */
  final void add(int[] indices, double omega, double[] y) {
    double sum = sumOfX;
    for (int p = 0; p < indices.length; p++) {
      x[indices[p]] += omega * y[p];
      sum += omega * y[p];
    }
    sumOfX = sum;
  }
}
