package mdspm.sweep.worker;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import mdspm.BadInputException;
import mdspm.job.CostModel;
import mdspm.job.Job;
import mdspm.job.Methods;
import mdspm.job.PlannedRun;
import mdspm.job.RunIds;
import mdspm.job.Stops;
import mdspm.job.source.FileRef;
import mdspm.job.source.PlannedProblem;
import mdspm.matrix.Storage;
import mdspm.matrix.StorageKind;
import mdspm.model.Setting;
import mdspm.solver.LinearSystem;
import mdspm.solver.Method;
import mdspm.solver.Replay;
import mdspm.solver.Solution;
import mdspm.solver.Solver;
import mdspm.solver.Status;
import mdspm.solver.Stop;
import mdspm.solver.tuning.Search;
import mdspm.sweep.timing.TaskInterrupts;
import mdspm.sweep.timing.TimedRun;
import mdspm.sweep.timing.TimingOrder;
import mdspm.sweep.timing.WarmUp;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/** Carries out the runs of one task, which are known by their index in the job. */
public final class Runner {
  private final Job job;
  private final RunIds ids;
  private final Heap heap;
  private final ProblemCache cache;
  private final FileRef.Opener opener;

  /** Neighbouring runs share one problem and one guess, even if these are too large to cache. */
  private final Latest<BuiltProblem> latestProblem = new Latest<>();

  private final Latest<double[]> latestGuess = new Latest<>();

  /** A stored run that has been solved once more, and is ready for its timings. */
  record Prepared(BuiltProblem built, TimedRun timings) {}

  public Runner(Job job, RunIds ids, Heap heap, ProblemCache cache, FileRef.Opener opener) {
    this.job = job;
    this.ids = ids;
    this.heap = heap;
    this.cache = cache;
    this.opener = opener;
  }

  /**
   * Solves a run and gives it its first time. Whatever goes wrong becomes its outcome.
   *
   * @throws CancellationException if the task was killed
   */
  public Outcome solve(int index) {
    return guarded(index, () -> solveUnguarded(index), Outcome::error);
  }

  private Outcome solveUnguarded(int index) {
    PlannedRun run = job.run(index);
    BuiltProblem built = build(index);
    LinearSystem system = built.system();
    if (system == null) {
      return Outcome.skipped(built.warnings().get(0), built);
    }
    Optional<String> obstacle = run.guess().obstacle("guess", system.matrix().order());
    if (obstacle.isPresent()) {
      return Outcome.skipped(obstacle.get(), built);
    }
    double[] guess = guess(index, system);
    Outcome outcome = guarded(index, () -> solve(run, built, system, guess), Outcome::error);
    return Solver.passesAtOnce(system, guess, run.stop()) ? outcome.withGuessThatPasses() : outcome;
  }

  private Outcome solve(PlannedRun run, BuiltProblem built, LinearSystem system, double[] guess) {
    warmUp(run, system);
    Setting setting =
        Methods.within(
            heap.share() - built.bytesInASolve(), Methods.on(run.problem(), run.setting()));
    Optional<Search> search = Methods.search(setting, system, guess, run.stop());
    Method method = Methods.of(Methods.after(search, setting));
    Solution solution =
        job.history()
            ? Solver.solveWithHistory(system, method, guess, run.stop())
            : Solver.solve(system, method, guess, run.stop());
    if (solution.status() == Status.SKIPPED) {
      return Outcome.skipped(solution.message(), built);
    }
    // A run that ended in its set-up has no step to replay, and keeps the time that it had spent.
    boolean awaitsTiming =
        solution.exactIterations() > 0
            && job.repeats().followFirstTime(solution.status(), solution.methodSeconds());
    return Outcome.of(solution, built, search, awaitsTiming);
  }

  /** Estimates the extreme eigenvalues of a run's problem. */
  public SpectrumOutcome estimateSpectrum(int index) {
    PlannedProblem problem = job.run(index).problem();
    return guarded(
        index,
        () ->
            SpectrumOutcome.of(
                build(index, CostModel.bytes(problem, 0)),
                problem.source().shape(),
                job.mostPatientStop()),
        SpectrumOutcome::failed);
  }

  Prepared prepare(TimingOrder order) {
    PlannedRun run = job.run(order.index());
    BuiltProblem built = build(order.index());
    LinearSystem system = built.system();
    if (system == null) {
      throw new BadInputException(built.warnings().get(0));
    }
    warmUp(run, system);
    double[] guess = guess(order.index(), system);
    Method method = Methods.of(Methods.at(order.found(), Methods.on(run.problem(), run.setting())));
    Replay replay = new Replay(system, method, guess, order.exactIterations());
    Stop untimed = Stops.withoutTimeLimits(run.stop());
    Supplier<TimedRun.Spent> solve =
        order.wasCutOff()
            ? () -> TimedRun.Spent.of(replay)
            : () -> TimedRun.Spent.of(Solver.solveAgain(system, method, guess, untimed));
    return new Prepared(built, new TimedRun(solve, replay, order.repeats()));
  }

  private BuiltProblem build(int index) {
    PlannedRun run = job.run(index);
    return build(
        index,
        Methods.checksItsOwnMemory(run.setting())
            ? CostModel.bytes(run.problem(), 0)
            : CostModel.bytes(run));
  }

  private BuiltProblem build(int index, double neededBytes) {
    PlannedRun run = job.run(index);
    Optional<String> tooLarge = heap.refusal(neededBytes);
    if (tooLarge.isPresent()) {
      throw new BadInputException(tooLarge.get());
    }
    long id = ids.problem(index);
    return latestProblem.get(
        id, () -> cache.get(id, () -> BuiltProblem.from(run.problem(), opener)));
  }

  private double[] guess(int index, LinearSystem system) {
    return latestGuess.get(
        List.of(ids.problem(index), ids.guess(index)),
        () -> job.run(index).guess().vector(system.matrix().order(), opener));
  }

  private static void warmUp(PlannedRun run, LinearSystem system) {
    StorageKind storage = StorageKind.of((Storage) system.matrix());
    WarmUp.ensure(List.of(new WarmUp.Target(storage, run.setting().kind())));
  }

  /** Does some work on a run, and turns any failure of it into a message for its row. */
  <T> T guarded(int index, Supplier<T> work, Function<String, T> onFailure) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      return onFailure.apply(
          "out of memory in a heap of %s; double %s"
              .formatted(Text.bytes((double) heap.bytes()), heap.option()));
    } catch (BadInputException e) {
      return onFailure.apply(String.valueOf(e.getMessage()));
    } catch (Exception | Error e) {
      if (TaskInterrupts.isTaskKilled()) {
        throw new CancellationException("the task was killed");
      }
      return onFailure.apply("the run of " + job.run(index).setting().method() + " failed: " + e);
    } finally {
      // A flag that a plug-in has left would spoil the next write to the journal.
      boolean unused = TaskInterrupts.isTaskKilled();
    }
  }

  /** Keeps the value that was asked for last. */
  private static final class Latest<T> {
    private @Nullable Object key;
    private @Nullable T value;

    T get(Object wanted, Supplier<T> maker) {
      if (value == null || !wanted.equals(key)) {
        // The old value must not take up memory while the new one is made.
        value = null;
        value = maker.get();
        key = wanted;
      }
      return value;
    }
  }
}
