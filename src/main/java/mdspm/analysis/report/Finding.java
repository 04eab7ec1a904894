package mdspm.analysis.report;

import mdspm.analysis.verdicts.Verdict;

/** A row of the table of verdicts. */
record Finding(Instance instance, String family, long n, Verdict verdict) {
  /** The contender whose best setting is the best ij_gap. */
  static final String BEST_GAP = "dspm2d";
}
