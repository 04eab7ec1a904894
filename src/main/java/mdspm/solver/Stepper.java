package mdspm.solver;

import java.util.concurrent.CancellationException;
import mdspm.plugin.Steps;
import mdspm.solver.method.MatrixProfile;
import mdspm.solver.method.SolveState;

/** A method at work on one iterate, and how far it has got. */
final class Stepper {
  /** The work between two looks at the clock. */
  private static final double CHUNK_SECONDS = 1e-3;

  private final SolveState state;
  private final Steps steps;
  final int perIteration;
  private final int chunk;

  long iteration;

  /** The steps taken in the current iteration. */
  int step;

  /** Sets the method up; {@code iterationSeconds} is {@link #estimateIteration}. */
  Stepper(
      LinearSystem system, Method method, double[] x, double iterationSeconds, Runnable checkTime) {
    state =
        new SolveState(
            system.equations,
            x,
            () -> {
              requireUninterrupted();
              checkTime.run();
            });
    steps = method.start(state);
    perIteration = steps.perIteration(x.length);
    if (perIteration < 1) {
      throw new IllegalArgumentException("an iteration needs at least 1 step, not " + perIteration);
    }
    chunk = Math.max(1, (int) (CHUNK_SECONDS * perIteration / iterationSeconds));
  }

  static double estimateIteration(LinearSystem system, Method method) {
    return method
        .type
        .estimate(method.parameters, MatrixProfile.of(system.a))
        .secondsPerIteration();
  }

  /** Returns all the steps taken. */
  long position() {
    return iteration * perIteration + step;
  }

  double exactIterations() {
    return iteration + (double) step / perIteration;
  }

  boolean isStalled() {
    return state.isStalled();
  }

  long updates() {
    return state.updates();
  }

  /**
   * Takes up to about a millisecond of steps towards a position, within one iteration.
   *
   * @return false if a step broke down
   * @throws CancellationException if the thread is interrupted
   */
  boolean advance(long target) {
    requireUninterrupted();
    if (step == 0) {
      state.beginIteration();
      steps.beginIteration();
    }
    int to = step + (int) Math.min(Math.min(chunk, perIteration - step), target - position());
    int reached = steps.take(step, to);
    if (reached < step || reached > to) {
      throw new IllegalArgumentException("take(" + step + ", " + to + ") returned " + reached);
    }
    step = reached;
    if (step == perIteration) {
      step = 0;
      iteration++;
    }
    return reached == to;
  }

  static void requireUninterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the solve was interrupted");
    }
  }

  String describeBreakdown() {
    return steps.describeBreakdown(step);
  }
}
