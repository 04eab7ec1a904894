package mdspm.analysis.report;

import mdspm.analysis.verdicts.Verdict;

/** A row of the table of verdicts. */
record Finding(Instance instance, Verdict verdict) {}
