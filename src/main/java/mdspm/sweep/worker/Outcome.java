package mdspm.sweep.worker;

import java.util.ArrayList;
import java.util.List;
import mdspm.solver.History;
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
 * @param searches one for each key that is {@code best}
 * @param awaitsTiming whether the timing stage is to replace its time
 */
public record Outcome(
    Status status,
    String message,
    @Nullable BuiltProblem built,
    @Nullable Trace trace,
    @Nullable Timing timing,
    List<Search> searches,
    boolean awaitsTiming,
    boolean guessPasses) {
  /** What the tables keep of a solution. */
  record Trace(Snapshot end, List<History.Row> history, List<String> warnings) {}

  public static Outcome error(String message) {
    return new Outcome(Status.ERROR, message, null, null, null, List.of(), false, false);
  }

  static Outcome skipped(String reason, BuiltProblem built) {
    return new Outcome(Status.SKIPPED, reason, built, null, null, List.of(), false, false);
  }

  static Outcome of(
      Solution solution,
      BuiltProblem built,
      List<Search> searches,
      Timing timing,
      boolean awaitsTiming) {
    Trace trace = new Trace(solution.end(), solution.timedHistory(), solution.warnings());
    return new Outcome(
        solution.status(), solution.message(), built, trace, timing, searches, awaitsTiming, false);
  }

  Outcome withGuessThatPasses() {
    return new Outcome(status, message, built, trace, timing, searches, awaitsTiming, true);
  }

  /** Returns an outcome that only brings new times for a stored run. */
  static Outcome retimed(BuiltProblem built, Timing timing) {
    return new Outcome(Status.CONVERGED, "", built, null, timing, List.of(), false, false);
  }

  /** Returns those of the problem, and then the run's own. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(built == null ? List.of() : built.warnings());
    if (trace != null) {
      warnings.addAll(trace.warnings());
    }
    if (searches.stream().anyMatch(Search::isCutShort)) {
      warnings.add(Search.CUT_SHORT);
    }
    return warnings;
  }
}
