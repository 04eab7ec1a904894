package mdspm.solver.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mdspm.matrix.Storage;
import mdspm.plugin.Key;
import mdspm.solver.Deadline;
import mdspm.solver.LinearSystem;
import mdspm.solver.Method;
import mdspm.solver.Solver;
import mdspm.solver.Stop;
import mdspm.solver.clock.CpuClock;

/** Searches for the best values of one key or two, along one key at a time. */
public final class Tuner {
  /**
   * No trial starts once the search has taken this many times the run's time limit for each key. A
   * trial with a fine check may take twice that limit, so the search ends within ten times it.
   */
  private static final double LAST_START = 7.5;

  /** The first trials of a real value get n updates, but no more than this. */
  private static final int LARGEST_FIRST_BUDGET = 4096;

  /** The first trials of a whole value get this many updates for each unknown. */
  private static final long FIRST_SWEEPS = 4;

  /** Omega gains a gap of the second valley at most about this factor. */
  private static final long WITHIN_REACH = 2;

  /** The places of the keys of a pair. */
  private static final int OTHER = 0;

  private static final int OMEGA = 1;

  private final List<Best> keys;
  private final Trials.Solve solve;
  private final Storage a;
  private final Stop stop;
  private final Deadline deadline;
  private final List<Trials> lines = new ArrayList<>();
  private final List<Trials> searched = new ArrayList<>();

  private Tuner(List<Best> keys, Trials.Solve solve, Storage a, Stop stop) {
    this.keys = keys;
    this.solve = solve;
    this.a = a;
    this.stop = stop;
    deadline = Deadline.times(keys.size() * LAST_START, stop);
  }

  /**
   * Carries a search out.
   *
   * @param keys one, or two of which the second is omega
   * @param methods gives the method for a value of each key
   */
  public static Search search(
      List<Best> keys,
      Function<List<Double>, Method> methods,
      LinearSystem system,
      double[] guess,
      Stop stop) {
    CpuClock clock = new CpuClock();
    clock.start();
    Tuner tuner =
        new Tuner(
            keys,
            (values, watcher) ->
                Solver.solveWatched(system, methods.apply(values), guess, stop, watcher),
            (Storage) system.matrix(),
            stop);
    boolean isCutShort;
    try {
      if (keys.size() == 1) {
        tuner.search(tuner.line(0, Double.NaN));
      } else {
        tuner.searchPair();
      }
      isCutShort = tuner.lines.stream().anyMatch(line -> line.hasTimedOut);
    } catch (Trials.OutOfTime e) {
      isCutShort = true;
    }
    List<Trial> trials = tuner.lines.stream().flatMap(line -> line.log.stream()).toList();
    return new Search(
        keys.stream().map(Best::key).toList(),
        tuner.best().values(),
        trials,
        clock.stop(),
        isCutShort);
  }

  private Trial best() {
    return Collections.min(
        lines.stream().flatMap(Trials::lastOfEachValue).toList(), Trial.FINAL_RANK);
  }

  /**
   * The cost has two valleys. Beyond the bandwidth a gap pairs uncoupled unknowns, so the method is
   * nearly SOR, and gains much from omega. A gap that pairs coupled ones does well at omega = 1.
   */
  private void searchPair() throws Trials.OutOfTime {
    if (isGap(OTHER)) {
      search(line(OMEGA, Math.max(1, a.order() / 2), Double.NaN));
    }
    Trials plain = line(OTHER, Double.NaN, 1);
    if (!isGap(OTHER) || mayCatchUp(plain)) {
      search(plain);
      search(line(OMEGA, plain.leader().value(), Double.NaN));
    }
    for (int place : List.of(OTHER, OMEGA)) {
      List<Double> best = best().values();
      if (searched.stream().noneMatch(line -> line.goesThrough(place, best))) {
        search(line(place, best.get(OTHER), best.get(OMEGA)));
      }
    }
  }

  /**
   * Tries the likely gaps at omega = 1, where a whole search may cost a thousand of the best runs.
   */
  private boolean mayCatchUp(Trials plain) throws Trials.OutOfTime {
    Trial best = best();
    if (!best.isSolved()) {
      return true;
    }
    for (long gap :
        Stream.concat(HeavyOffsets.of(a).stream(), Stream.of(best.values().get(OTHER).longValue()))
            .toList()) {
      if (plain.run((double) gap, WITHIN_REACH * best.updates()).isSolved()) {
        return true;
      }
    }
    return false;
  }

  private boolean isGap(int place) {
    return keys.get(place).key().equals("ij_gap");
  }

  /** Returns the trials in which the key at this place varies. NaN stands for no value yet. */
  private Trials line(int place, double... start) {
    Trials line =
        new Trials(solve, place, DoubleStream.of(start).boxed().toList(), stop, this::isTimeUp);
    lines.add(line);
    return line;
  }

  private boolean isTimeUp() {
    return deadline.hasPassed() && lines.stream().anyMatch(line -> !line.log.isEmpty());
  }

  private void search(Trials line) throws Trials.OutOfTime {
    searched.add(line);
    Key.Span span = keys.get(line.place).span();
    if (!span.isWhole()) {
      RealSearch.run(line, span, Math.min(LARGEST_FIRST_BUDGET, a.order()));
      return;
    }
    boolean isGap = isGap(line.place);
    double most = isGap ? Math.max(span.from(), Math.min(span.to(), a.order() - 1)) : span.to();
    List<Long> likely = new ArrayList<>(isGap ? HeavyOffsets.of(a) : List.of());
    line.knownValue().ifPresent(value -> likely.add(0, (long) value));
    WholeSearch.run(line, (long) span.from(), (long) most, likely, FIRST_SWEEPS * a.order());
  }
}
