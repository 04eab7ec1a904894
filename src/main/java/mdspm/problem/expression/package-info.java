/** The formulas in which a job gives the coefficients of a PDE. */
@Internal
package mdspm.problem.expression;

import mdspm.Internal;
