/** MATLAB's files of version 5 to 7. */
@Internal
package mdspm.matrix.io.matlab;

import mdspm.Internal;
