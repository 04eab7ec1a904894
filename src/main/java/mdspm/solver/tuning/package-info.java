/**
 * The search for a key's {@code best} value. It goes by updates, so no clock decides its result.
 */
@mdspm.Internal
package mdspm.solver.tuning;
