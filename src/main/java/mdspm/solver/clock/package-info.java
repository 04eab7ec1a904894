/** Stopwatches for a thread's CPU time. */
@mdspm.Internal
package mdspm.solver.clock;
