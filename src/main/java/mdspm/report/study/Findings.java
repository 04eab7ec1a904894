package mdspm.report.study;

import java.io.Serializable;
import java.util.List;
import mdspm.compare.Verdict;

/** What a task finds on one instance of the sample. {@link Instance} describes the parts. */
record Findings(
    List<String> guesses,
    List<Entry> entries,
    List<Verdict> verdicts,
    List<BestBlock> bestBlocks,
    List<Trace> traces)
    implements Serializable {}
