package mdspm.job;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import mdspm.job.source.PlannedProblem;
import mdspm.job.source.Shape;
import mdspm.job.source.Source;
import mdspm.matrix.StorageKind;
import mdspm.model.Setting;
import mdspm.plugin.Estimate;
import mdspm.plugin.Key;
import mdspm.plugin.MethodType;
import mdspm.plugin.Parameters;
import mdspm.solver.Check;
import mdspm.solver.Criterion;
import mdspm.solver.Status;
import mdspm.solver.Stop;
import mdspm.solver.method.MatrixProfile;
import mdspm.solver.method.Registry;

/**
 * Estimates what a run takes, from its description alone. The times order and pack the runs, so
 * they need only be right within a small factor. The memory is an upper bound.
 */
public final class CostModel {
  /** The seconds that it takes to set a run up and to store its rows. */
  public static final double OVERHEAD_SECONDS = 1e-4;

  /**
   * b, the solution, the diagonal, two copies of the guess, two results, the last iterate and two
   * buffers.
   */
  public static final double SOLVE_BYTES_AN_UNKNOWN = 10 * Double.BYTES;

  /** What a method precomputes, for each unknown. */
  private static final double SET_UP_SECONDS = 2e-9;

  /**
   * A search takes about this many times as long as its best run. The next constant bounds it, in
   * time limits.
   */
  private static final double SEARCH_RUNS = 15;

  private static final double SEARCH_LIMITS = 9;

  /** Lanczos takes about this many times the steps that CG needs for six digits. */
  private static final double LANCZOS_OVER_CG = 3;

  private CostModel() {}

  /** Returns the time of a run in both stages of a sweep. */
  public static double seconds(PlannedRun run, Repeats repeats) {
    return secondsToSolve(run) + secondsToTime(run, repeats);
  }

  /** Returns the time of a run in the solving stage, with its search. */
  public static double secondsToSolve(PlannedRun run) {
    double solve = solveSeconds(run);
    int keys = run.setting().searched().size();
    // A pair is searched for along each key twice.
    return solve
        + keys * Math.min(keys * SEARCH_RUNS * solve, SEARCH_LIMITS * Stops.limit(run.stop()));
  }

  /** Returns the time of a run in a sweep's timing stage, which is 0 if it has no part in that. */
  public static double secondsToTime(PlannedRun run, Repeats repeats) {
    if (!repeats.isRepeated()) {
      return 0;
    }
    double method = methodSeconds(run);
    return repeats.followFirstTime(Status.CONVERGED, method)
        ? repeats.expectedSeconds(method, solveSeconds(run))
        : 0;
  }

  /** Returns the time that the spectrum of a run's problem takes, within a limit. */
  public static double spectrumSeconds(PlannedRun run, double limit) {
    if (run.problem().unsuitability().isPresent()) {
      return OVERHEAD_SECONDS;
    }
    MatrixProfile matrix = profile(run);
    double step = matrix.productSeconds() + 4e-9 * matrix.order();
    return OVERHEAD_SECONDS
        + Math.min(limit, LANCZOS_OVER_CG * matrix.convergence().krylovSteps() * step);
  }

  /** Returns the time of one solve with all its tests. */
  public static double solveSeconds(PlannedRun run) {
    MatrixProfile matrix = profile(run);
    Optional<Estimate> estimate = estimate(run, matrix);
    if (estimate.isEmpty()) {
      return OVERHEAD_SECONDS;
    }
    Stop stop = run.stop();
    double iterations = iterations(estimate.get(), stop);
    double method = methodSeconds(estimate.get(), matrix, stop);
    double test =
        2e-9 * matrix.order()
            + (stop.criterion() == Criterion.RESIDUAL ? matrix.productSeconds() : 0);
    double solve = method + iterations * test;
    if (stop.check() == Check.FINE) {
      solve += 20 * test + (iterations < 20 ? method : 0);
    }
    return OVERHEAD_SECONDS + 2e-8 * matrix.order() + Math.min(solve, Stops.limit(stop));
  }

  /** Returns the time of the method alone, in one solve. */
  public static double methodSeconds(PlannedRun run) {
    MatrixProfile matrix = profile(run);
    return estimate(run, matrix)
        .map(estimate -> methodSeconds(estimate, matrix, run.stop()))
        .orElse(0.0);
  }

  private static double methodSeconds(Estimate estimate, MatrixProfile matrix, Stop stop) {
    return Math.min(
        Stops.limit(stop),
        SET_UP_SECONDS * matrix.order()
            + iterations(estimate, stop) * estimate.secondsPerIteration());
  }

  private static double iterations(Estimate estimate, Stop stop) {
    if (stop.tolerance() == 0) {
      return (double) stop.maxIterations();
    }
    double effort = Math.max(1, -Math.log10(stop.tolerance())) / 6;
    double toFinish = stop.check() == Check.FINE ? 0 : 1;
    return Math.min((double) stop.maxIterations(), toFinish + effort * estimate.iterations());
  }

  private static MatrixProfile profile(PlannedRun run) {
    Source source = run.problem().source();
    Shape shape = source.shape();
    return new MatrixProfile(
        shape.order(),
        shape.entries(),
        true,
        run.problem().storage(),
        source.convergence(run.guess().type().equals("zero")));
  }

  /** Returns nothing for a run that will be skipped, or that will fail at once. */
  private static Optional<Estimate> estimate(PlannedRun run, MatrixProfile matrix) {
    return estimate(run, Methods.on(run.problem(), run.setting()), matrix);
  }

  /** Takes the most promising of a few typical values for each key that is {@code best}. */
  private static Optional<Estimate> estimate(
      PlannedRun run, Setting setting, MatrixProfile matrix) {
    if (setting.searched().isEmpty()) {
      return estimate(run, Methods.parameters(Registry.get(setting.method()), setting), matrix);
    }
    Key.Span range = Methods.key(setting, setting.searched().get(0)).span().orElseThrow();
    DoubleStream shares =
        range.isWhole() ? DoubleStream.of(0) : DoubleStream.of(0.5, 0.75, 0.9, 0.97, 0.99);
    return shares
        .mapToObj(
            share ->
                Methods.at(List.of(range.from() + share * (range.to() - range.from())), setting))
        .flatMap(typical -> estimate(run, typical, matrix).stream())
        .min(Comparator.comparingDouble(Estimate::iterations));
  }

  private static Optional<Estimate> estimate(
      PlannedRun run, Parameters parameters, MatrixProfile matrix) {
    MethodType method = Registry.get(run.setting().method()).type();
    try {
      if (run.problem().unsuitability().isPresent()
          || method.obstacle(parameters, matrix).isPresent()) {
        return Optional.empty();
      }
      return Optional.of(method.estimate(parameters, matrix))
          .filter(
              estimate ->
                  DoubleStream.of(
                          estimate.iterations(), estimate.secondsPerIteration(), estimate.bytes())
                      .allMatch(value -> value >= 0 && Double.isFinite(value)));
    } catch (Exception | Error faultOfPlugIn) {
      // The solve will meet the same fault, and store it in its row. If the plug-in has set the
      // thread's interrupt flag, that must not stop the driver.
      boolean unused = Thread.interrupted();
      return Optional.empty();
    }
  }

  /** Returns the heap that a task needs at its peak, while it builds the matrix or solves. */
  public static double bytes(PlannedRun run) {
    return bytes(run.problem(), estimate(run, profile(run)).map(Estimate::bytes).orElse(0.0));
  }

  /**
   * Returns the same for any work on a problem that needs this many bytes beyond a solve's own
   * vectors.
   */
  public static double bytes(PlannedProblem problem, double ofMethod) {
    if (problem.unsuitability().isPresent()) {
      return 0;
    }
    Shape shape = problem.source().shape();
    StorageKind storage = problem.storage();
    // A file with fewer entries than rows is turned down before anything of size n is made.
    double n = (double) Math.min(shape.order(), shape.entries());
    double conversion = storage == StorageKind.SPARSE ? Shape.SPARSE_ASSEMBLY_BYTES : 0;
    double building =
        5 * Double.BYTES * n + shape.entries() * Math.max(shape.assemblyBytes(), conversion);
    if (storage != shape.storage()) {
      building += matrixBytes(shape.storage(), n, shape.entries());
    }
    double solving = SOLVE_BYTES_AN_UNKNOWN * n + ofMethod;
    double copies = shape.isSurelySymmetric() && storage == StorageKind.DENSE ? 0.5 : 1;
    return copies * matrixBytes(storage, n, shape.entries()) + Math.max(building, solving);
  }

  /** Counts both A and Aᵀ. */
  public static double matrixBytes(StorageKind storage, double n, long entries) {
    return switch (storage) {
      case STRUCTURED -> 0;
      case STENCIL -> 80 * n;
      case SPARSE -> 24.0 * entries + 8 * n;
      case DENSE -> 16 * n * n;
    };
  }
}
