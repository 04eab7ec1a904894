/** Matrix Market files, plain columns of numbers, and tar archives of them. */
@mdspm.Internal
package mdspm.matrix.io.market;
