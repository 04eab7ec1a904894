package mdspm.solver.search;

import java.util.Arrays;

/**
 * The least and the largest of some entries of a vector, in a tree over buckets of neighbouring
 * indices. It finds the buckets with a large entry without a look at the others.
 */
final class RangeTree {
  private final double[] values;
  private final byte[] isLeftOut;
  private final int bucketBits;
  private final int leaves;
  private final double[] least;
  private final double[] largest;

  /** Reads the two arrays whenever it is told of a change. 1 leaves an entry out. */
  RangeTree(double[] values, byte[] isLeftOut, int bucketBits) {
    this.values = values;
    this.isLeftOut = isLeftOut;
    this.bucketBits = bucketBits;
    leaves = Integer.highestOneBit(2 * buckets() - 1);
    least = new double[2 * leaves];
    largest = new double[2 * leaves];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(largest, Double.NEGATIVE_INFINITY);
  }

  int buckets() {
    return ((values.length - 1) >> bucketBits) + 1;
  }

  int start(int bucket) {
    return Math.min(values.length, bucket << bucketBits);
  }

  void rebuild() {
    for (int bucket = 0; bucket < buckets(); bucket++) {
      read(bucket);
    }
    for (int node = leaves - 1; node > 0; node--) {
      merge(node);
    }
  }

  void refresh(int bucket) {
    read(bucket);
    for (int node = (leaves + bucket) >> 1; node > 0 && merge(node); ) {
      node >>= 1;
    }
  }

  /** NaN counts as infinite. */
  private void read(int bucket) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int k = start(bucket), end = start(bucket + 1); k < end; k++) {
      double value = values[k];
      if (!(value >= low && value <= high) && isLeftOut[k] == 0) {
        low = value < low ? value : low;
        high = value > high ? value : value <= high ? high : Double.POSITIVE_INFINITY;
      }
    }
    least[leaves + bucket] = low;
    largest[leaves + bucket] = high;
  }

  /** Tells whether the node changed. */
  private boolean merge(int node) {
    double low = Math.min(least[2 * node], least[2 * node + 1]);
    double high = Math.max(largest[2 * node], largest[2 * node + 1]);
    boolean isChanged = low != least[node] || high != largest[node];
    least[node] = low;
    largest[node] = high;
    return isChanged;
  }

  /** Returns the largest |value + shift|. */
  double size(double shift) {
    return size(1, shift);
  }

  private double size(int node, double shift) {
    return Math.max(largest[node] + shift, -(least[node] + shift));
  }

  /** Returns the first bucket from this one on with a |value + shift| above a bound, or −1. */
  int nextAbove(double bound, double shift, int bucket) {
    if (bucket >= leaves || size(shift) <= bound) {
      return -1;
    }
    for (int node = bucket == 0 ? 1 : leaves + bucket; ; ) {
      if (size(node, shift) <= bound) {
        node++;
        node >>= Integer.numberOfTrailingZeros(node);
        if (node == 1) {
          return -1;
        }
      } else if (node < leaves) {
        node *= 2;
      } else {
        return node - leaves < buckets() ? node - leaves : -1;
      }
    }
  }
}
