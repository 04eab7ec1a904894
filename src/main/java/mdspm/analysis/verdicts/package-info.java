/**
 * Who wins, by one rule: a cost is a range, and a contender wins only if its range lies below its
 * rival's. Start at {@link mdspm.analysis.verdicts.Judge}.
 */
@mdspm.Internal
package mdspm.analysis.verdicts;
