package mdspm.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Deals the units of a stage into tasks. */
final class Batches {
  /**
   * The least seconds of work in a task. A shorter one would spend too much of its time writing its
   * two journal files.
   */
  private static final double SHORTEST_BATCH = 0.25;

  /** The most seconds of work in a task. Longer ones would leave cores idle at the end. */
  private static final double LONGEST_BATCH = 10;

  /** With this many batches for each core, the last one to end keeps the others waiting 3%. */
  private static final int BATCHES_PER_CORE = 32;

  /** What one task does. */
  record Batch(List<WorkItem> units, double seconds) implements Serializable {
    Batch(List<WorkItem> units) {
      this(List.copyOf(units), secondsOf(units));
    }
  }

  private Batches() {}

  static double secondsOf(List<WorkItem> units) {
    return units.stream().mapToDouble(WorkItem::seconds).sum();
  }

  /**
   * Returns the batches, the longest first. A long unit has one to itself. Short units are packed
   * in their order, which keeps those of one matrix together.
   */
  static List<Batch> deal(List<WorkItem> units, int cores) {
    double total = secondsOf(units);
    double shortest = Math.min(SHORTEST_BATCH, total / (2 * cores));
    double target = Math.min(LONGEST_BATCH, Math.max(shortest, total / (BATCHES_PER_CORE * cores)));
    List<Batch> batches = new ArrayList<>();
    List<WorkItem> packed = new ArrayList<>();
    double packedSeconds = 0;
    for (WorkItem unit : units) {
      if (unit.seconds() >= target) {
        batches.add(new Batch(List.of(unit)));
        continue;
      }
      packed.add(unit);
      packedSeconds += unit.seconds();
      if (packedSeconds >= target) {
        batches.add(new Batch(packed));
        packed.clear();
        packedSeconds = 0;
      }
    }
    if (!packed.isEmpty()) {
      batches.add(new Batch(packed));
    }
    batches.sort(Comparator.comparingDouble(Batch::seconds).reversed());
    return batches;
  }
}
