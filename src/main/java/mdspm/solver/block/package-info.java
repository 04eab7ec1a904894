/** Solving A[S, S]·y = r[S] for a few indices S. */
@mdspm.Internal
package mdspm.solver.block;
