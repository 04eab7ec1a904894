/** From stored rows to answers: the derived tables, a user's SQL, and the report. */
@mdspm.Internal
package mdspm.analysis;
