/** What is shown of a sweep, and the HTML report and the closing summary that show it. */
@mdspm.Internal
package mdspm.analysis.report;
