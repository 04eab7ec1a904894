/** Cheap approximations M of A, which the Krylov methods apply as M⁻¹. */
@mdspm.Internal
package mdspm.solver.preconditioner;
