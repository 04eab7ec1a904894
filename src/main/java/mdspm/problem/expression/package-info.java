/** The formulas in which a job gives the coefficients of a PDE. */
@mdspm.Internal
package mdspm.problem.expression;
