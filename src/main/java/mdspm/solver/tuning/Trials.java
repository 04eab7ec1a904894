package mdspm.solver.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mdspm.solver.Norms;
import mdspm.solver.Solution;
import mdspm.solver.Status;
import mdspm.solver.Stop;
import mdspm.solver.Watcher;
import org.jspecify.annotations.Nullable;

/**
 * Runs the trials along one key. The best so far is the leader, and once that is solved, no trial
 * gets more updates than it took.
 */
final class Trials {

  /** A trial is far behind if it needs this many times the leader's updates to get as far. */
  private static final double FAR_BEHIND = 1.12;

  static final class OutOfTime extends Exception {
    private static final long serialVersionUID = 1;
  }

  /** Solves with a value for each key. */
  interface Solve {
    Solution with(List<Double> values, Watcher watcher);
  }

  private final Solve solve;
  final int place;
  private final List<Double> start;
  private final Stop stop;
  private final BooleanSupplier isTimeUp;

  final List<Trial> log = new ArrayList<>();
  private final Map<Double, Trial> latest = new LinkedHashMap<>();
  private final Set<Long> challengers = new HashSet<>();

  /**
   * How the leader converged. It is null until a leader has reached the tolerance or one of the
   * run's limits.
   */
  private TrialWatcher.@Nullable Pace pace;

  /** Whether the clock ended a trial. */
  boolean hasTimedOut;

  /** Varies the key at this place, and leaves any other as it is in {@code start}. */
  Trials(Solve solve, int place, List<Double> start, Stop stop, BooleanSupplier isTimeUp) {
    this.solve = solve;
    this.place = place;
    this.start = start;
    this.stop = stop;
    this.isTimeUp = isTimeUp;
  }

  private List<Double> at(double value) {
    List<Double> values = new ArrayList<>(start);
    values.set(place, value);
    return List.copyOf(values);
  }

  /** Returns the value that the key had at the start, if it had one. */
  OptionalDouble knownValue() {
    return DoubleStream.of(start.get(place)).filter(Double::isFinite).findAny();
  }

  boolean goesThrough(int otherPlace, List<Double> values) {
    return otherPlace == place && at(values.get(place)).equals(values);
  }

  Stream<Trial> lastOfEachValue() {
    return latest.values().stream();
  }

  /** Returns the best solved trial, or else the one that got furthest. */
  Trial leader() {
    return Collections.min(latest.values(), Trial.RANK);
  }

  boolean hasFinishedLeader() {
    return pace != null;
  }

  long spent() {
    return log.stream().mapToLong(Trial::spent).sum();
  }

  /**
   * Tries a value with a budget of updates, or returns an earlier trial of it if a new one would
   * end no differently.
   */
  Trial run(double value, long budget) throws OutOfTime {
    return run(value, budget, Double.POSITIVE_INFINITY);
  }

  /** Tries a value until it has needed {@code lag} times the leader's updates to get as far. */
  void challenge(long value, double lag) throws OutOfTime {
    if (challengers.add(value)) {
      run((double) value, Long.MAX_VALUE, lag);
    }
  }

  private Trial run(double value, long budget, double lag) throws OutOfTime {
    long most = hasFinishedLeader() && leader().isSolved() ? leader().updates() : budget;
    Trial known = latest.get(value);
    if (known != null && (known.ending() != Trial.Ending.CALLED_OFF || known.updates() >= most)) {
      return known;
    }
    if (isTimeUp.getAsBoolean()) {
      throw new OutOfTime();
    }
    TrialWatcher progress = new TrialWatcher(most, pace, lag);
    Solution solution = solve.with(at(value), progress);
    hasTimedOut |= solution.status() == Status.TIMEOUT;
    Trial trial =
        new Trial(
            at(value),
            place,
            Trial.Ending.of(solution.status(), progress.isCalledOff),
            solution.updates(),
            solution.updatesInAll(),
            measure(solution.norms()),
            solution.status() == Status.CONVERGED || solution.isSuspect()
                ? (double) solution.updates()
                : progress.outlook(stop.tolerance()));
    log.add(trial);
    latest.put(value, trial);
    if (trial.equals(leader()) && (trial.isSolved() || trial.ending() == Trial.Ending.AT_LIMIT)) {
      pace = new TrialWatcher.Pace(progress, solution.updates(), solution.steps());
    }
    return trial;
  }

  private double measure(Norms norms) {
    return switch (stop.criterion()) {
      case STEP -> norms.step();
      case RESIDUAL -> norms.relativeResidual();
      case ERROR -> norms.error();
    };
  }

  boolean isFarBehind(Trial trial) {
    return switch (trial.ending()) {
      case SOLVED, SUSPECT -> false;
      case CALLED_OFF ->
          pace == null || pace.isAheadOf(trial.updates(), trial.measure(), FAR_BEHIND);
      case AT_LIMIT, FAILED, SKIPPED -> true;
    };
  }
}
