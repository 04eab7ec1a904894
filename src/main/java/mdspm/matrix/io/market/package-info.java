/** Matrix Market files, plain columns of numbers, and tar archives of them. */
@Internal
package mdspm.matrix.io.market;

import mdspm.Internal;
