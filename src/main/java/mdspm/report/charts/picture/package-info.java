/** What a chart is made of: plots, grids and tables, as data. */
@mdspm.Internal
package mdspm.report.charts.picture;
