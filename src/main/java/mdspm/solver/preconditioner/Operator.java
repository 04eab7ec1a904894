package mdspm.solver.preconditioner;

/** A linear map, such as A or a preconditioner's M⁻¹. */
public interface Operator {
  /** Overwrites {@code image}, which is another array than v. */
  void apply(double[] v, double[] image);
}
