/**
 * One class for each chart, from a study to pictures. The report, the figures and the console only
 * draw these.
 */
@mdspm.Internal
package mdspm.report.charts;
