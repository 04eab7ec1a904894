package mdspm.sweep.worker;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import mdspm.BadInputException;
import mdspm.job.AutoRepeats;
import mdspm.job.Cost;
import mdspm.job.Job;
import mdspm.job.Run;
import mdspm.job.RunIds;
import mdspm.job.Setting;
import mdspm.job.Stops;
import mdspm.job.source.FileRef;
import mdspm.job.source.Guess;
import mdspm.matrix.Storage;
import mdspm.matrix.StorageKind;
import mdspm.solver.LinearSystem;
import mdspm.solver.Method;
import mdspm.solver.Replay;
import mdspm.solver.Solution;
import mdspm.solver.Solver;
import mdspm.solver.Status;
import mdspm.solver.Stop;
import mdspm.solver.tuning.Search;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Carries out runs. Whatever goes wrong in one becomes its outcome.
 *
 * @param stored null, unless the runs are stored already and only timed again
 */
public record Runner(
    Job job, Heap heap, ProblemCache cache, FileRef.Opener opener, @Nullable StoredEnds stored) {
  /** Hears of the runs of a batch, by their index in the job. */
  public interface Listener {
    /** The run is about to be built and solved. Earlier ones may finish after this. */
    void starting(int index) throws IOException;

    void finished(int index, Outcome outcome) throws IOException;
  }

  /** A first solve; {@code timings} is null if there is nothing more to time. */
  private record Solved(Outcome outcome, @Nullable TimedRun timings) {}

  /**
   * Solves a batch in order. Neighbours on one problem and guess are then timed in turn.
   *
   * @throws CancellationException if the task was killed
   */
  public void runAll(int[] batch, RunIds ids, Listener listener) throws IOException {
    TimingGroup group = new TimingGroup();
    // The group's runs share one guess, which may be large.
    Map<Guess, double[]> guesses = new HashMap<>();
    Run last = null;
    for (int index : batch) {
      Run run = job.run(index);
      if (last != null && (!run.sharesStartWith(last) || isTimedAlone(run))) {
        group.finish(listener);
        guesses.clear();
      }
      last = run;
      listener.starting(index);
      Solved solved =
          guarded(
              run,
              () -> solve(index, ids.problem(index), guesses),
              failure -> new Solved(failure, null));
      if (solved.timings() == null) {
        listener.finished(index, solved.outcome());
      } else {
        group.add(
            index,
            solved.outcome(),
            solved.timings(),
            work -> guarded(run, work, failure -> failure));
      }
    }
    group.finish(listener);
  }

  private boolean isTimedAlone(Run run) {
    return stored == null
        && job.repeats() != 1
        && Cost.methodSeconds(run) > AutoRepeats.LONG_SECONDS;
  }

  private <T> T guarded(Run run, Supplier<T> work, Function<Outcome, T> onFailure) {
    String message;
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      message =
          "out of memory in a heap of %s; double %s"
              .formatted(Text.bytes((double) heap.bytes()), heap.option());
    } catch (BadInputException e) {
      message = String.valueOf(e.getMessage());
    } catch (Exception | Error e) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the solve was interrupted");
      }
      message = "the run of " + run.setting().method() + " failed: " + e;
    }
    return onFailure.apply(Outcome.unsolved(Status.ERROR, message, null));
  }

  private Solved solve(int index, long problemId, Map<Guess, double[]> guesses) {
    Run run = job.run(index);
    Optional<String> tooLarge = heap.refusal(Cost.bytes(run));
    if (tooLarge.isPresent()) {
      return new Solved(Outcome.unsolved(Status.ERROR, tooLarge.get(), null), null);
    }
    BuiltProblem built = cache.get(problemId, () -> BuiltProblem.from(run.problem(), opener));
    LinearSystem system = built.system();
    if (system == null) {
      return skipped(built.warnings().get(0), built);
    }
    int n = system.matrix().order();
    Optional<String> obstacle = run.guess().obstacle(n);
    if (obstacle.isPresent()) {
      return skipped(obstacle.get(), built);
    }
    WarmUp.ensure(
        List.of(
            new WarmUp.Target(StorageKind.of((Storage) system.matrix()), run.setting().kind())));
    double[] guess = guesses.computeIfAbsent(run.guess(), start -> start.vector(n, opener));
    Setting setting = run.setting().on(run.problem());
    if (stored != null) {
      Method method =
          (setting.searched().isEmpty() ? setting : setting.at(stored.bestValue(index))).toMethod();
      Replay replay = new Replay(system, method, guess, stored.iterations(index));
      Stop untimed = Stops.withoutTimeLimits(run.stop());
      return timeAgain(
          stored.kind(index),
          () -> Solver.solveAgain(system, method, guess, untimed),
          replay,
          built);
    }
    Search search = setting.search(system, guess, run.stop()).orElse(null);
    Method method = (search == null ? setting : setting.at(search.value())).toMethod();
    Solution solution =
        job.history()
            ? Solver.solveWithHistory(system, method, guess, run.stop())
            : Solver.solve(system, method, guess, run.stop());
    if (solution.status() == Status.SKIPPED) {
      return skipped(solution.message(), built);
    }
    TimedRun timings =
        new TimedRun(
            TimedRun.First.of(solution),
            () -> Solver.solveAgain(system, method, guess, run.stop()),
            new Replay(system, method, guess, solution.exactIterations()),
            repeatsOf(solution));
    return timed(Outcome.of(solution, built, search), timings);
  }

  private int repeatsOf(Solution solution) {
    boolean isSolved = solution.status() == Status.CONVERGED && !solution.isSuspect();
    boolean isWorthIt =
        job.repeats() == Job.AUTO_REPEATS
            ? isSolved && solution.methodSeconds() <= AutoRepeats.LONG_SECONDS
            : solution.status() != Status.TIMEOUT;
    return isWorthIt ? job.repeats() : 1;
  }

  /** A run that a clock ended cannot be solved to the same step, so it is only replayed. */
  private Solved timeAgain(
      StoredEnds.Kind end, Supplier<Solution> solve, Replay replay, BuiltProblem built) {
    TimedRun.First first;
    if (end == StoredEnds.Kind.TIMED_OUT) {
      double seconds = replay.seconds(1);
      first = new TimedRun.First(seconds, seconds, 0);
    } else {
      first = TimedRun.First.of(solve.get());
    }
    TimedRun timings =
        new TimedRun(first, solve, replay, end == StoredEnds.Kind.SOLVED ? job.repeats() : 1);
    return timed(Outcome.unsolved(Status.CONVERGED, "", built), timings);
  }

  private static Solved timed(Outcome outcome, TimedRun timings) {
    if (timings.isRepeated()) {
      return new Solved(outcome, timings);
    }
    timings.timeOnce();
    return new Solved(outcome.timed(timings.result(null, Double.NaN)), null);
  }

  private static Solved skipped(String reason, BuiltProblem built) {
    return new Solved(Outcome.unsolved(Status.SKIPPED, reason, built), null);
  }
}
