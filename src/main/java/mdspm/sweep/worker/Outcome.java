package mdspm.sweep.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mdspm.solver.History;
import mdspm.solver.Snapshot;
import mdspm.solver.Solution;
import mdspm.solver.Status;
import mdspm.solver.tuning.Search;
import mdspm.sweep.timing.Timing;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param built null if it ended before its problem was built
 * @param trace null if it ended before its first step
 * @param search for the keys that are {@code best}, if there are any
 * @param awaitsTiming whether the timing stage is to replace its time
 */
public record Outcome(
    Status status,
    String message,
    @Nullable BuiltProblem built,
    @Nullable Trace trace,
    @Nullable Timing timing,
    Optional<Search> search,
    boolean awaitsTiming,
    boolean guessPasses) {
  /** What the tables keep of a solution. */
  record Trace(Snapshot end, List<History.Row> history, List<String> warnings) {}

  public static Outcome error(String message) {
    return new Outcome(Status.ERROR, message, null, null, null, Optional.empty(), false, false);
  }

  static Outcome skipped(String reason, BuiltProblem built) {
    return new Outcome(Status.SKIPPED, reason, built, null, null, Optional.empty(), false, false);
  }

  static Outcome of(
      Solution solution, BuiltProblem built, Optional<Search> search, boolean awaitsTiming) {
    Trace trace = new Trace(solution.end(), solution.timedHistory(), solution.warnings());
    return new Outcome(
        solution.status(),
        solution.message(),
        built,
        trace,
        Timing.first(solution),
        search,
        awaitsTiming,
        false);
  }

  Outcome withGuessThatPasses() {
    return new Outcome(status, message, built, trace, timing, search, awaitsTiming, true);
  }

  /** Returns an outcome that only brings new times for a stored run. */
  static Outcome retimed(BuiltProblem built, Timing timing) {
    return new Outcome(Status.CONVERGED, "", built, null, timing, Optional.empty(), false, false);
  }

  /** Returns those of the problem, and then the run's own. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(built == null ? List.of() : built.warnings());
    if (trace != null) {
      warnings.addAll(trace.warnings());
    }
    if (search.stream().anyMatch(Search::isCutShort)) {
      warnings.add(Search.CUT_SHORT);
    }
    return warnings;
  }
}
