/** The residual, kept up to date together with whatever finds its largest entries. */
@Internal
package mdspm.solver.search;

import mdspm.Internal;
