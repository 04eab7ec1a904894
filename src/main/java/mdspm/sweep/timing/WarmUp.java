package mdspm.sweep.timing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import mdspm.job.Job;
import mdspm.job.source.PlannedProblem;
import mdspm.matrix.FivePointMatrix;
import mdspm.matrix.Matrix;
import mdspm.matrix.Storage;
import mdspm.matrix.StorageKind;
import mdspm.model.Setting;
import mdspm.plugin.Parameters;
import mdspm.problem.Guesses;
import mdspm.problem.Matrices;
import mdspm.solver.Check;
import mdspm.solver.Criterion;
import mdspm.solver.LinearSystem;
import mdspm.solver.Method;
import mdspm.solver.Replay;
import mdspm.solver.Solver;
import mdspm.solver.Stop;
import mdspm.solver.clock.CoreContention;
import mdspm.solver.clock.CpuClock;
import mdspm.solver.method.Registration;
import mdspm.solver.method.Registry;

/**
 * Gets each kernel compiled before it is timed, once per process. A solve of the paper's size ends
 * before the JIT would, so cold code would decide its time.
 */
public final class WarmUp {
  /** A method on a storage, which is compiled as a unit; {@code kind} is {@link Setting#kind}. */
  public record Target(StorageKind storage, String kind) {}

  /** Enough calls of every method for CompilerQueue to queue it for its best compiler. */
  private static final int LEAST_ROUNDS = 8;

  /** What a method precomputes is timed too, and runs only once a solve. */
  private static final int SET_UPS = 32;

  private static final int QUIET_ROUNDS = 2;

  /**
   * The drills end after this much CPU time for each target, even if the compiler is never idle. A
   * busy machine slows both alike, so a bound on the wall clock would leave the code cold.
   */
  private static final double MOST_SECONDS_PER_TARGET = 4;

  /** The same bound for a rehearsal. */
  private static final double MOST_REHEARSAL_SECONDS = 2;

  private static final Set<Target> WARM = ConcurrentHashMap.newKeySet();

  private WarmUp() {}

  public static List<Target> targetsOf(Job job) {
    List<String> kinds = job.settings().stream().map(Setting::kind).distinct().toList();
    return job.problems().stream()
        .filter(problem -> problem.unsuitability().isEmpty())
        .map(PlannedProblem::storage)
        .distinct()
        .flatMap(storage -> kinds.stream().map(kind -> new Target(storage, kind)))
        .toList();
  }

  /**
   * Starts on a thread of its own, while Spark's start-up leaves a core idle. Tasks wait for it.
   */
  public static void begin(Job job) {
    Thread thread = new Thread(() -> ensure(targetsOf(job)), "mdspm-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  public static void ensure(Collection<Target> targets) {
    if (!WARM.containsAll(targets)) {
      warm(targets);
    }
  }

  private static synchronized void warm(Collection<Target> targets) {
    List<Target> cold = targets.stream().filter(target -> !WARM.contains(target)).toList();
    List<Runnable> drills = new ArrayList<>();
    cold.forEach(target -> tolerate(() -> addDrills(target, drills)));
    drills.add(SpeedProbe::seconds);
    drills.addAll(Collections.nCopies(SET_UPS, CoreContention::measure));
    repeatUntilCompiled(
        () -> drills.forEach(WarmUp::tolerate),
        LEAST_ROUNDS,
        cold.size() * MOST_SECONDS_PER_TARGET);
    WARM.addAll(cold);
  }

  /**
   * Repeats the steps of tiny runs until the JIT is idle. A problem may take a branch that no drill
   * did, and the method is then compiled again. A tiny run would have all its timings before that.
   */
  public static void rehearse(Runnable steps) {
    repeatUntilCompiled(steps, 1, MOST_REHEARSAL_SECONDS);
  }

  private static void repeatUntilCompiled(Runnable round, int leastRounds, double mostSeconds) {
    if (!Double.isFinite(CpuClock.TICK_SECONDS)) {
      // A clock that stands still times nothing, and would bound nothing.
      return;
    }
    long began = CpuClock.nanos();
    for (int rounds = 1, quiet = 0;
        quiet < QUIET_ROUNDS && 1e-9 * (CpuClock.nanos() - began) < mostSeconds;
        rounds++) {
      round.run();
      quiet = rounds < leastRounds || CompilerQueue.isBusy() ? 0 : quiet + 1;
    }
  }

  /**
   * Compiled code leaves out the branches that it has not seen taken, and is thrown away when one
   * is. So the drills meet ties, coupled blocks, both symmetries and every criterion.
   */
  private static void addDrills(Target target, List<Runnable> drills) {
    List<Boolean> symmetries =
        target.storage() == StorageKind.STRUCTURED ? List.of(true) : List.of(true, false);
    for (boolean symmetric : symmetries) {
      // A tiny system makes many calls, and a larger one makes long loops.
      LinearSystem tiny = system(target.storage(), 4, symmetric);
      LinearSystem larger =
          system(target.storage(), target.storage() == StorageKind.DENSE ? 12 : 20, symmetric);
      int size = 0;
      for (Criterion criterion : Criterion.values()) {
        size++;
        Duration timeout = criterion == Criterion.STEP ? null : Duration.ofDays(1);
        Method method = method(target.kind(), size);
        Stop stop =
            new Stop(
                criterion,
                1e-9,
                20,
                timeout,
                criterion == Criterion.ERROR ? Check.FINE : Check.ITERATION,
                timeout);
        Stop atOnce = new Stop(criterion, 0, 1, timeout);
        double[] ramp = Guesses.ramp(16);
        drills.add(
            () ->
                new Replay(
                        tiny,
                        method,
                        ramp,
                        Solver.solveWithHistory(tiny, method, ramp, stop).exactIterations())
                    .seconds(1));
        drills.addAll(
            Collections.nCopies(
                SET_UPS / symmetries.size(),
                () -> Solver.solve(tiny, method, Guesses.random(16, 1), atOnce)));
      }
      // Going on past the solution, from zero, takes branches that a converging solve never does.
      LinearSystem middling = system(target.storage(), 7, symmetric);
      drills.add(
          () ->
              Solver.solve(
                  middling,
                  method(target.kind(), 4),
                  new double[49],
                  new Stop(Criterion.RESIDUAL, 0, 80, null)));
      int n = larger.matrix().order();
      Stop brief = new Stop(Criterion.STEP, 0, 2, null);
      drills.add(
          () -> Solver.solve(larger, method(target.kind(), 2), Guesses.constant(n, 0), brief));
      drills.add(() -> Solver.solve(larger, method(target.kind(), 5), Guesses.ramp(n), brief));
    }
  }

  /** Returns a method of a {@link Setting#kind}, with a block size or gap near {@code size}. */
  public static Method method(String kind, int size) {
    Registration method = Registry.get(kind.split(" ", 2)[0]);
    Parameters sample =
        method.samples(size).stream()
            .filter(parameters -> Registration.kind(method.name(), parameters).equals(kind))
            .findFirst()
            .orElseThrow();
    return Method.of(method.type(), sample);
  }

  /** A plug-in that fails here fails again in its runs, whose rows then say why. */
  private static void tolerate(Runnable drill) {
    try {
      drill.run();
    } catch (Exception | Error e) {
      if (TaskInterrupts.isTaskKilled()) {
        throw new CancellationException("the warm-up was interrupted");
      }
    }
  }

  private static LinearSystem system(StorageKind storage, int grid, boolean symmetric) {
    FivePointMatrix stencil = (FivePointMatrix) Matrices.pdeCase(1, grid);
    Matrix matrix =
        storage == StorageKind.STRUCTURED
            ? Matrices.example2(grid * grid)
            : symmetric ? stencil.symmetricPart() : stencil;
    return LinearSystem.withSolutionOfOnes(storage.convert((Storage) matrix));
  }
}
