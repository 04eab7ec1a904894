package mdspm.solver;

/**
 * The steps after which a pass tests its criterion, counted from the start of the solve.
 *
 * <p>A test costs as much as an iteration of the quickest methods, so a fine check cannot test
 * every 5% of the way. A first pass brackets the answer with few tests. A second pass takes the
 * same steps again, and tests closely inside the bracket alone.
 */
interface Checkpoints {
  /** A step of a twentieth keeps the end within 5% of the first step that passes. */
  int FINENESS = 20;

  /** Returns the first checkpoint after a position. */
  long after(long position, int perIteration);

  static long iterationEnds(long position, int perIteration) {
    return (position / perIteration + 1) * perIteration;
  }

  /** Doubles its way through the first iteration. */
  static long bracketing(long position, int perIteration) {
    return Math.min(
        Math.max(1, 2 * Long.highestOneBit(position)), iterationEnds(position, perIteration));
  }

  static Checkpoints bracketingAnd(long extra) {
    return (position, perIteration) ->
        Math.min(position < extra ? extra : Long.MAX_VALUE, bracketing(position, perIteration));
  }

  /** Tests closely from a position that failed to one that passed. */
  static Checkpoints between(long failed, long passed) {
    return (position, perIteration) ->
        position < passed
            ? Math.min(passed, closeAfter(Math.max(position, failed)))
            : iterationEnds(position, perIteration);
  }

  static long closeAfter(long position) {
    return position + Math.max(1, position / FINENESS);
  }
}
