/** The HTML report and the closing summary. Their SQL and the page are resources. */
@Internal
package mdspm.analysis.report;

import mdspm.Internal;
