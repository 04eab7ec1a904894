/** Times a run well: the warm-up, the replays, and the margin of their median. */
@mdspm.Internal
package mdspm.sweep.timing;
