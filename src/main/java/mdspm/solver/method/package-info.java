/** The built-in methods, one to a file, and what finds and serves every method. */
@Internal
package mdspm.solver.method;

import mdspm.Internal;
