/** What every format of matrix file gives: named parts, a header, and a stream of entries. */
@mdspm.Internal
package mdspm.matrix.io;
