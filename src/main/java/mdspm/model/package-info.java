/**
 * What a job plans, the store keeps and the judge compares. Labels are made here, and never read.
 */
@mdspm.Internal
package mdspm.model;
