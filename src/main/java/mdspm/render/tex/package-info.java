/** Prints the marked views of each chart as pgfplots figures and tables, each with a CSV file. */
@mdspm.Internal
package mdspm.render.tex;
