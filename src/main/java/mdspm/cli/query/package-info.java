/** A user's SQL, and the ways to print its result. */
@mdspm.Internal
package mdspm.cli.query;
