package mdspm.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mdspm.Internal;
import mdspm.matrix.Vectors;

/**
 * Solves one system on the calling thread. Not converging is a {@link Status}, never an exception.
 * The same arguments give the same iterates on every machine.
 */
public final class Solver {
  private enum Extras {
    NONE,
    CHECK,
    CHECK_AND_HISTORY
  }

  private Solver() {}

  /**
   * Iterates from a copy of {@code guess} until {@code stop} ends the solve.
   *
   * @throws IllegalArgumentException if the guess has the wrong length or is not finite
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Solution solve(LinearSystem system, Method method, double[] guess, Stop stop) {
    return solve(system, method, guess, stop, Extras.CHECK, Watcher.PATIENT);
  }

  /** As {@link #solve}, and records at most 256 snapshots, outside the measured time. */
  public static Solution solveWithHistory(
      LinearSystem system, Method method, double[] guess, Stop stop) {
    return solve(system, method, guess, stop, Extras.CHECK_AND_HISTORY, Watcher.PATIENT);
  }

  /** Repeats a solve for its times alone, and so does not ask whether it is suspect. */
  @Internal
  public static Solution solveAgain(LinearSystem system, Method method, double[] guess, Stop stop) {
    return solve(system, method, guess, stop, Extras.NONE, Watcher.PATIENT);
  }

  /** As {@link #solve}. The watcher follows the first pass of a fine check, but not the second. */
  @Internal
  public static Solution solveWatched(
      LinearSystem system, Method method, double[] guess, Stop stop, Watcher watcher) {
    return solve(system, method, guess, stop, Extras.CHECK, watcher);
  }

  private static Solution solve(
      LinearSystem system,
      Method method,
      double[] guess,
      Stop stop,
      Extras extras,
      Watcher watcher) {
    Deadline deadline = new Deadline(stop);
    double[] start = LinearSystem.checkedCopy("the guess", guess, system.a.order());
    Optional<String> obstacle = system.fault.or(() -> method.obstacle(system.a));
    if (obstacle.isEmpty() && stop.criterion() == Criterion.ERROR && system.exact == null) {
      obstacle = Optional.of("the error criterion needs a known solution");
    }
    if (obstacle.isPresent()) {
      Snapshot none =
          new Snapshot(0, 0, 0, new Norms(Double.NaN, Double.NaN, Double.NaN, Double.NaN));
      return new Solution(
          Status.SKIPPED,
          obstacle.get(),
          new SolveLoop.Result(Status.SKIPPED, "", start, none, 0, 0, 0, 0, List.of()),
          List.of());
    }
    History history = extras == Extras.CHECK_AND_HISTORY ? new History(stop) : null;
    NormMeter meter = new NormMeter(system);
    boolean isFine = stop.check() == Check.FINE;
    Checkpoints checkpoints =
        isFine ? Checkpoints.bracketingAnd(watcher.extraTest()) : Checkpoints::iterationEnds;
    SolveLoop.Result result =
        new SolveLoop(system, method, start, stop, checkpoints, meter, history, watcher).run();
    if (isFine
        && result.status() == Status.CONVERGED
        && Checkpoints.closeAfter(result.lastFailed()) < result.steps()) {
      Checkpoints close = Checkpoints.between(result.lastFailed(), result.steps());
      // It takes no more steps than the first pass, so it needs no time limit.
      Stop untimed =
          new Stop(
              stop.criterion(), stop.tolerance(), result.end().iteration() + 1, null, stop.check());
      result =
          result.refinedBy(
              new SolveLoop(system, method, start, untimed, close, meter, null, Watcher.PATIENT)
                  .run());
    }
    List<History.Row> rows =
        history == null
            ? List.of()
            : isFine ? history.endingWith(result.end(), result.methodSeconds()) : history.rows();
    if (result.status() != Status.CONVERGED || extras == Extras.NONE) {
      return new Solution(result.status(), result.message(), result, rows);
    }
    // Greedy selection can pass over entries of r that overflowed, and leave x finite.
    if (Double.isNaN(result.end().norms().relativeResidual())) {
      return new Solution(Status.DIVERGED, "the residual overflowed", result, rows);
    }
    Suspicion suspicion = new Suspicion(system, stop, deadline);
    Optional<String> doubt = suspicion.of(method, start, result.x(), result.end().norms());
    List<String> warnings =
        Stream.concat(result.warnings().stream(), suspicion.warning().stream()).toList();
    Status status = doubt.isPresent() ? Status.SUSPECT : Status.CONVERGED;
    return new Solution(status, doubt.orElse(""), result, rows, warnings);
  }

  /** Tells whether a guess passes whatever the method, so that there is nothing to solve. */
  @Internal
  public static boolean passesAtOnce(LinearSystem system, double[] guess, Stop stop) {
    if (system.fault.isPresent()) {
      return false;
    }
    NormMeter meter = new NormMeter(system);
    // A method that lands on the solution takes a step as large as the error.
    double measure =
        stop.criterion() == Criterion.STEP
            ? errorOf(system, guess, stop.tolerance())
            : meter.measure(stop.criterion(), guess, Double.NaN);
    return measure < stop.tolerance()
        && new Suspicion(system, stop, Deadline.never()).sign(guess, guess).isEmpty();
  }

  /** Estimates an unknown error only if even a step of Jacobi's method is below the tolerance. */
  private static double errorOf(LinearSystem system, double[] x, double tolerance) {
    if (system.exact != null) {
      return Vectors.maxDistance(x, system.exact);
    }
    double[] r = ErrorEstimate.scaledResidual(system.equations, x);
    double step = Vectors.maxNorm(r);
    return step == 0 || step >= tolerance
        ? step
        : Math.max(step, ErrorEstimate.of(system.equations, r, () -> false).size());
  }
}
