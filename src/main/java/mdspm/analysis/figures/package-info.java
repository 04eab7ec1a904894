/** Figures and tables for a paper, as pgfplots files that each read a CSV file. */
@mdspm.Internal
package mdspm.analysis.figures;
