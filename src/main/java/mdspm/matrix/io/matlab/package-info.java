/** MATLAB's files of version 5 to 7. */
@mdspm.Internal
package mdspm.matrix.io.matlab;
