package mdspm.solver;

import mdspm.Internal;

/** Follows a solve from test to test, and may call it off. */
@Internal
public interface Watcher {
  Watcher PATIENT = (updates, measure) -> true;

  /** Hears of each test, with the criterion's measure. False ends a solve that has not passed. */
  boolean goesOn(long updates, double measure);

  /** Returns a count of steps after which a fine check is to test too. */
  default long extraTest() {
    return 0;
  }
}
