package mdspm.solver;

import java.util.List;
import java.util.function.Supplier;
import mdspm.matrix.Vectors;
import mdspm.solver.clock.SplitClock;
import mdspm.solver.clock.SplitClock.Account;
import mdspm.solver.preconditioner.SetUpFailure;
import org.jspecify.annotations.Nullable;

/** The one loop that serves every method, so that all are counted, tested and timed alike. */
final class SolveLoop {
  /** Growth by this factor is divergence, and is met before overflow at any sensible scale. */
  private static final double DIVERGENCE = 1e100;

  static final String STALLED =
      "it stalled: rounding keeps the residual from falling further; use a larger tolerance";

  /**
   * How a pass ended.
   *
   * @param steps all that it took
   * @param updatesInAll with those of an earlier pass
   * @param lastFailed the steps at its last test that did not pass
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  record Result(
      Status status,
      String message,
      double[] x,
      Snapshot end,
      long steps,
      long updatesInAll,
      long lastFailed,
      double methodSeconds,
      List<String> warnings) {
    /** Returns a later pass that found an earlier end, with the time of the whole search. */
    Result refinedBy(Result later) {
      if (later.status != Status.CONVERGED) {
        return this;
      }
      Snapshot last = later.end;
      Snapshot timed =
          new Snapshot(
              last.iteration(),
              last.updates(),
              end.cpuSeconds() + last.cpuSeconds(),
              last.norms(),
              last.exactIterations());
      return new Result(
          status,
          message,
          later.x,
          timed,
          later.steps,
          updatesInAll + later.updatesInAll,
          later.lastFailed,
          later.methodSeconds,
          warnings);
    }
  }

  private record Ending(Status status, String message) {}

  /** Thrown in a set-up, between steps, or from inside a long one that has not yet changed x. */
  private static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Stop stop;
  private final Checkpoints checkpoints;
  private final NormMeter meter;
  private final Watcher watcher;
  private final @Nullable History history;
  private final double[] x;
  private final double[] previous;
  private final SplitClock clock = new SplitClock();
  private final Deadline deadline;
  private final Stepper stepper;

  private long lastFailed;
  private long wholeUpdates;
  private double step = Double.NaN;
  private double firstStep;

  SolveLoop(
      LinearSystem system,
      Method method,
      double[] guess,
      Stop stop,
      Checkpoints checkpoints,
      NormMeter meter,
      @Nullable History history,
      Watcher watcher) {
    this.watcher = watcher;
    this.stop = stop;
    deadline = new Deadline(stop);
    this.checkpoints = checkpoints;
    this.meter = meter;
    this.history = history;
    x = guess.clone();
    previous = new double[x.length];
    if (history != null) {
      history.add(new Snapshot(0, 0, 0, meter.norms(x, step)), 0);
    }
    double iterationSeconds = Stepper.estimateIteration(system, method);
    stepper = new Stepper(system, method, x, iterationSeconds, this::checkTime);
  }

  Result run() {
    // What a method precomputes is part of its cost.
    Ending failure = inMethodTime(this::start);
    return failure == null ? iterate() : conclude(failure);
  }

  private @Nullable Ending start() {
    stepper.start();
    return null;
  }

  private Result iterate() {
    int perIteration = stepper.perIteration;
    long nextTest = checkpoints.after(0, perIteration);
    long nextRow = history == null ? Long.MAX_VALUE : history.after(0, perIteration);
    while (true) {
      Ending ending = advanceTo(Math.min(nextTest, nextRow));
      long position = stepper.position();
      if (ending == null) {
        ending = judge(position == nextTest);
      }
      if (ending != null) {
        return conclude(ending);
      }
      if (position == nextTest) {
        lastFailed = position;
        nextTest = checkpoints.after(position, perIteration);
      }
      if (history != null && position == nextRow) {
        history.add(snapshot(), clock.methodSeconds());
        nextRow = history.after(position, perIteration);
        clock.switchTo(Account.TEST);
      }
    }
  }

  /**
   * Takes steps up to a position or to the end of the iteration. Returns how the run has ended, or
   * null if it goes on.
   */
  private @Nullable Ending advanceTo(long target) {
    if (stepper.step == 0) {
      System.arraycopy(x, 0, previous, 0, x.length);
    }
    Ending ending = inMethodTime(() -> stepTo(target));
    // The limit may come between the step that passes and the next test.
    boolean isLate = ending != null && ending.status() == Status.TIMEOUT && stepper.step > 0;
    return isLate && meter.measure(stop.criterion(), x, Double.NaN) < stop.tolerance()
        ? new Ending(Status.CONVERGED, "")
        : ending;
  }

  private @Nullable Ending stepTo(long target) {
    do {
      checkTime();
      if (!stepper.advance(target)) {
        return new Ending(Status.BREAKDOWN, stepper.describeBreakdown());
      }
    } while (stepper.step != 0 && stepper.position() < target);
    return null;
  }

  /**
   * Runs a part of the method, and counts that in the method's time. Returns how the run has ended,
   * or null if it goes on.
   */
  private @Nullable Ending inMethodTime(Supplier<@Nullable Ending> work) {
    clock.switchTo(Account.METHOD);
    try {
      return work.get();
    } catch (OutOfTime e) {
      return new Ending(Status.TIMEOUT, "the time limit passed");
    } catch (SetUpFailure e) {
      return new Ending(
          e.isTooLarge() ? Status.SKIPPED : Status.BREAKDOWN, String.valueOf(e.getMessage()));
    } finally {
      clock.switchTo(Account.TEST);
    }
  }

  private void checkTime() {
    if (deadline.hasPassed()) {
      throw new OutOfTime();
    }
  }

  private @Nullable Ending judge(boolean isCheckpoint) {
    boolean isWhole = stepper.step == 0;
    if (isWhole) {
      wholeUpdates = stepper.updates();
      step = Vectors.maxDistance(x, previous);
      if (!Double.isFinite(step)) {
        return new Ending(Status.DIVERGED, "x overflowed or became NaN");
      }
      if (firstStep == 0) {
        firstStep = step;
      }
      if (step > DIVERGENCE * firstStep) {
        return new Ending(Status.DIVERGED, "the step grew to 1e100 times its first size");
      }
    }
    if (isCheckpoint) {
      double measure = meter.measure(stop.criterion(), x, step);
      boolean goesOn = watcher.goesOn(stepper.updates(), measure);
      if (measure < stop.tolerance()) {
        return new Ending(Status.CONVERGED, "");
      }
      if (!goesOn) {
        return new Ending(Status.MAX_ITERATIONS, "it was called off");
      }
    }
    // A tolerance of 0 asks for every iteration up to the limit.
    if (stepper.isStalled() && stop.tolerance() > 0) {
      return new Ending(Status.BREAKDOWN, STALLED);
    }
    return stepper.iteration == stop.maxIterations()
        ? new Ending(Status.MAX_ITERATIONS, "the iteration limit was reached")
        : null;
  }

  /** Stops the clock, and then measures. */
  private Snapshot snapshot() {
    clock.switchTo(Account.OTHER);
    return new Snapshot(
        stepper.iteration,
        stepper.updates(),
        clock.cpuSeconds(),
        meter.norms(x, step),
        stepper.exactIterations());
  }

  private Result conclude(Ending ending) {
    Snapshot end = snapshot();
    if (history != null && stop.check() == Check.ITERATION && !history.endsAt(stepper.iteration)) {
      history.add(
          stepper.step == 0
              ? end
              : new Snapshot(
                  stepper.iteration, wholeUpdates, end.cpuSeconds(), meter.norms(previous, step)),
          clock.methodSeconds());
    }
    return new Result(
        ending.status(),
        ending.message(),
        x,
        end,
        stepper.position(),
        end.updates(),
        lastFailed,
        clock.methodSeconds(),
        stepper.warnings());
  }
}
