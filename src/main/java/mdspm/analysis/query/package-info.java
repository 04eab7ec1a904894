/** A user's SQL, and the ways to print its result. */
@Internal
package mdspm.analysis.query;

import mdspm.Internal;
