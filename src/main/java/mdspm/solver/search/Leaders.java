package mdspm.solver.search;

import java.util.Arrays;

/** The largest entries that a scan has met so far, in order. The earlier one wins a tie. */
final class Leaders {
  private long[] keys = new long[0];
  private int[] indices = new int[0];

  /** Starts a scan that fills this array. */
  void reset(int[] target) {
    indices = target;
    if (keys.length < target.length) {
      keys = new long[target.length];
    }
    Arrays.fill(keys, 0, target.length, -1);
  }

  /**
   * Takes an entry that beats the last of them, and returns the key that the next one must beat.
   */
  long insert(int index, long key) {
    int p = indices.length - 1;
    for (; p > 0 && keys[p - 1] < key; p--) {
      keys[p] = keys[p - 1];
      indices[p] = indices[p - 1];
    }
    keys[p] = key;
    indices[p] = index;
    return keys[indices.length - 1];
  }
}
