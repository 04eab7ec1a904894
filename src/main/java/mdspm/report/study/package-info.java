/**
 * Reads a result folder into a study: a bounded, labelled sample of what was measured and judged.
 */
@mdspm.Internal
package mdspm.report.study;
