/** The recurrences of the Krylov methods, on any operator and preconditioner. */
@mdspm.Internal
package mdspm.solver.krylov;
