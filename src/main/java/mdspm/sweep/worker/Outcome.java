package mdspm.sweep.worker;

import java.util.ArrayList;
import java.util.List;
import mdspm.solver.Snapshot;
import mdspm.solver.Solution;
import mdspm.solver.Status;
import mdspm.solver.tuning.Search;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param built null if it ended before its problem was built
 * @param trace null if it ended before its first step
 * @param search null unless a key is {@code best}
 */
public record Outcome(
    Status status,
    String message,
    @Nullable BuiltProblem built,
    @Nullable Trace trace,
    @Nullable Timing timing,
    @Nullable Search search) {
  /**
   * What the tables keep of a solution. It leaves x out, since many wait for their timings at once.
   */
  record Trace(boolean isSuspect, Snapshot end, List<Snapshot> history, Solution.Notes notes) {}

  public static Outcome unsolved(Status status, String message, @Nullable BuiltProblem built) {
    return new Outcome(status, message, built, null, null, null);
  }

  static Outcome of(Solution solution, BuiltProblem built, @Nullable Search search) {
    Trace trace =
        new Trace(solution.isSuspect(), solution.end(), solution.history(), solution.notes());
    return new Outcome(solution.status(), solution.message(), built, trace, null, search);
  }

  /** Returns those of the problem, and then the run's own. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(built == null ? List.of() : built.warnings());
    if (trace != null && trace.notes().isUnchecked()) {
      warnings.add(Solution.Notes.UNCHECKED);
    }
    if (search != null && search.isCutShort()) {
      warnings.add(Search.CUT_SHORT);
    }
    return warnings;
  }

  /** Tells whether it got as far as being timed. */
  public boolean isTimed() {
    return timing != null;
  }

  Outcome timed(Timing result) {
    return new Outcome(status, message, built, trace, result, search);
  }
}
