package mdspm.plugin;

/**
 * The system Ax = b and the iterate of one solve. Indices start at 0. Only x can be changed.
 * Methods do not implement this.
 */
public interface Workspace {
  /** Receives the entries of a row or a column. */
  interface Entries {
    void accept(int index, double value);
  }

  /** Returns n. */
  int order();

  /** Returns x_i. */
  double x(int i);

  /** Returns b_i. */
  double b(int i);

  /** Returns a_ii, which is positive. */
  double diagonal(int i);

  /** Returns a_ij. */
  double entry(int i, int j);

  /** Computes entry i of b − Ax, at the cost of one row. */
  double residual(int i);

  /** Overwrites an array of length n with b − Ax, at the cost of one product. */
  void residuals(double[] r);

  /**
   * Overwrites {@code values} with the y that solves A[S, S]·y = values, for distinct indices S.
   * Call it from a step: a large block may end the solve at its time limit.
   *
   * @return false if the block is singular, or indefinite in a symmetric matrix
   */
  boolean solveBlock(int[] indices, double[] values);

  /** Adds to x_i, which counts as one update. */
  void add(int i, double amount);

  /** Overwrites {@code product} with A·v. They are two arrays of length n. */
  void multiply(double[] v, double[] product);

  /** Visits the entries of row i that are not zero, from the left. */
  void row(int i, Entries entries);

  /** Visits the entries of column j that are not zero, from the top. */
  void column(int j, Entries entries);

  /**
   * Returns steps that each let the rule pick a set S, solve A[S, S]·y = r[S] and add omega·y to
   * x[S]. They keep r up to date, so the rule must not call {@link #add}.
   *
   * @param most the most indices that a step may pick
   */
  Steps select(int most, double omega, SelectionRule rule);
}
