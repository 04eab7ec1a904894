package mdspm.solver.search;

/**
 * A few (key, index) pairs in order of rank, all above a floor. Among equal keys the lower index
 * ranks higher. New pairs mostly land near the top, where an insertion sort beats a heap.
 */
final class Shortlist {
  private static final int CAPACITY = 256;

  /** Place 0 is the floor. The pairs lie in places 1 to {@code size}, with the best last. */
  private final long[] keys = new long[CAPACITY + 1];

  private final int[] indices = new int[CAPACITY + 1];
  private int size;

  /** Empties the list and lets nothing in. */
  void close() {
    size = 0;
    keys[0] = Long.MAX_VALUE;
  }

  /** Writes a pair to a place. Once places 0 to {@code size} are in order, call {@link #open}. */
  void put(int place, long key, int index) {
    keys[place] = key;
    indices[place] = index;
  }

  void open(int size) {
    this.size = size;
  }

  long floorKey() {
    return keys[0];
  }

  boolean isEmpty() {
    return size == 0;
  }

  long topKey() {
    return keys[size];
  }

  int pop() {
    return indices[size--];
  }

  /** Adds a pair unless it ranks below the floor. A full list first drops its lower half. */
  void offer(long key, int index) {
    if (size == CAPACITY) {
      size = CAPACITY / 2;
      System.arraycopy(keys, size, keys, 0, size + 1);
      System.arraycopy(indices, size, indices, 0, size + 1);
    }
    if (!isOutranked(key, index, 0)) {
      int place = size++;
      for (; isOutranked(key, index, place); place--) {
        put(place + 1, keys[place], indices[place]);
      }
      put(place + 1, key, index);
    }
  }

  private boolean isOutranked(long key, int index, int place) {
    return keys[place] > key || (keys[place] == key && indices[place] < index);
  }
}
