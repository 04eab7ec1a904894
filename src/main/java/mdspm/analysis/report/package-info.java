/** The HTML report and the closing summary. Their SQL and the page are resources. */
@mdspm.Internal
package mdspm.analysis.report;
