/** The residual, kept up to date together with whatever finds its largest entries. */
@mdspm.Internal
package mdspm.solver.search;
