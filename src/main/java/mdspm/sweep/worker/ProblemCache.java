package mdspm.sweep.worker;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The problems that an executor built last, up to a number of bytes. They are held softly, so the
 * cache never takes the memory that a run was promised.
 */
public final class ProblemCache {
  private static final double ENTRY_BYTES = 1024;

  private record Slot(SoftReference<BuiltProblem> built, double bytes) {}

  private final double capacity;
  private final Map<Long, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);
  private double used;

  public ProblemCache(double capacity) {
    this.capacity = capacity;
  }

  /** Builds outside the lock, so that one slow file does not stop the other tasks. */
  BuiltProblem get(long id, Supplier<BuiltProblem> builder) {
    BuiltProblem built = find(id);
    if (built == null) {
      built = builder.get();
      put(id, built);
    }
    return built;
  }

  private synchronized @Nullable BuiltProblem find(long id) {
    Slot slot = slots.get(id);
    return slot == null ? null : slot.built().get();
  }

  private synchronized void put(long id, BuiltProblem built) {
    Slot slot = new Slot(new SoftReference<>(built), ENTRY_BYTES + built.bytes());
    if (slot.bytes() > capacity) {
      return;
    }
    Slot old = slots.put(id, slot);
    used += slot.bytes() - (old == null ? 0 : old.bytes());
    for (Iterator<Slot> oldest = slots.values().iterator(); used > capacity; oldest.remove()) {
      used -= oldest.next().bytes();
    }
  }
}
