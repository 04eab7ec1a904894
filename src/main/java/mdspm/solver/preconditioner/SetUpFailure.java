package mdspm.solver.preconditioner;

/** A preconditioner does not exist for this matrix. The run ends as a breakdown. */
public final class SetUpFailure extends Exception {
  private static final long serialVersionUID = 1;

  SetUpFailure(String cause) {
    super(cause);
  }
}
