package mdspm.solver.search;

import mdspm.matrix.Equations;

/**
 * The queue of a sparse matrix. A new threshold reads only the buckets that have changed or that
 * rise above it, so the work follows the steps and not n.
 */
abstract class LocalQueue extends ResidualQueue {
  private static final int BUCKET_BITS = 6;

  private final RangeTree tree;
  private boolean isTreeBuilt;

  /** The buckets that have changed since the tree read them, each once. */
  private final int[] stale;

  private final boolean[] isStale;
  private int staleCount;

  LocalQueue(Equations system, double theta) {
    super(system, theta);
    tree = new RangeTree(r, isQueued, BUCKET_BITS);
    stale = new int[tree.buckets()];
    isStale = new boolean[tree.buckets()];
  }

  @Override
  final void recomputed() {
    isTreeBuilt = false;
  }

  final void markStale(int index) {
    int bucket = index >> BUCKET_BITS;
    if (!isStale[bucket]) {
      isStale[bucket] = true;
      stale[staleCount++] = bucket;
    }
  }

  /** Marks the entries at these distances from those of each stale bucket as stale too. */
  final void spreadStale(int[] distances) {
    for (int p = staleCount - 1; p >= 0; p--) {
      for (int distance : distances) {
        markStale(Math.max(0, Math.min(r.length - 1, tree.start(stale[p]) + distance)));
        markStale(Math.max(0, Math.min(r.length - 1, tree.start(stale[p] + 1) - 1 + distance)));
      }
    }
  }

  /** Changes one entry, and returns what {@link #offer} does. */
  final int subtract(int end, int index, double amount) {
    double entry = r[index] - amount;
    r[index] = entry;
    return offer(end, index, entry);
  }

  @Override
  double largest() {
    if (!isTreeBuilt) {
      tree.rebuild();
    }
    for (; staleCount > 0; staleCount--) {
      isStale[stale[staleCount - 1]] = false;
      if (isTreeBuilt) {
        tree.refresh(stale[staleCount - 1]);
      }
    }
    isTreeBuilt = true;
    return tree.size(0);
  }

  @Override
  final void offerAll() {
    for (int bucket = -1; (bucket = tree.nextAbove(threshold(), 0, bucket + 1)) >= 0; ) {
      offerRange(tree.start(bucket), tree.start(bucket + 1), 0);
    }
  }
}
