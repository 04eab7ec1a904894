package mdspm.solver.method;

/**
 * Rough counts for gaining six digits on a problem.
 *
 * @param sweeps iterations of Gauss-Seidel
 * @param greedySweeps updates an unknown under greedy selection
 * @param krylovSteps iterations of conjugate gradients
 */
public record Convergence(double sweeps, double greedySweeps, double krylovSteps) {
  /** Returns what is usual for an elliptic problem. */
  public static Convergence ofSweeps(double sweeps) {
    return new Convergence(sweeps, sweeps, 4 * Math.sqrt(sweeps));
  }
}
