/** Stopwatches for a thread's CPU time. */
@Internal
package mdspm.solver.clock;

import mdspm.Internal;
