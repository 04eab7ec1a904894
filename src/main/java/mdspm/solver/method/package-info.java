/** The built-in methods, one to a file, and what finds and serves every method. */
@mdspm.Internal
package mdspm.solver.method;
