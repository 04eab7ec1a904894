/** Solving A[S, S]·y = r[S] for a few indices S. */
@Internal
package mdspm.solver.block;

import mdspm.Internal;
