package mdspm.solver;

/** How a solve ended. */
public enum Status {
  /** The stop criterion passed, and x is near the solution. */
  CONVERGED,
  /** The stop criterion passed, but x is far from the solution, for its size. */
  SUSPECT,
  /** The iteration limit came first. */
  MAX_ITERATIONS,
  /** The time limit came first. */
  TIMEOUT,
  /** The iterates overflowed, became NaN or grew without bound. */
  DIVERGED,
  /**
   * The method cannot go on, as at a singular block, or when a Krylov method stalls at rounding.
   */
  BREAKDOWN,
  /** The method or the criterion cannot apply to the system. */
  SKIPPED,
  /** A fault. Only a sweep records this; the library throws. */
  ERROR
}
