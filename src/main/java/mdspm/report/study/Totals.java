package mdspm.report.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mdspm.compare.Verdict;
import mdspm.model.Measure;
import mdspm.model.Run;
import mdspm.model.Setting;
import org.jspecify.annotations.Nullable;

/** Counts over all the instances, of the verdicts and of how near each run is to the best. */
public final class Totals implements Serializable {
  /** A ratio to the best is rounded up to this many steps in each doubling. */
  public static final int STEPS_A_DOUBLING = 8;

  private static final long serialVersionUID = 1;

  private record Tally(String contender, String rival, Measure measure, Verdict.Call call)
      implements Serializable {}

  /** One setting, or with null its contender at the best one for each case. */
  public record Solver(String contender, @Nullable Setting setting) implements Serializable {}

  private record Rank(Solver solver, Measure measure, int step) implements Serializable {}

  private final HashMap<Tally, Long> tallies = new HashMap<>();
  private final HashMap<Rank, Long> ranks = new HashMap<>();
  private final HashMap<Solver, Long> casesRun = new HashMap<>();
  private final Conditions conditions = new Conditions();
  private long cases;

  void count(Verdict verdict) {
    tallies.merge(
        new Tally(verdict.contender(), verdict.rival(), verdict.measure(), verdict.call()),
        1L,
        Long::sum);
  }

  /**
   * Counts the cases of one instance, one for each guess. Only some settings are counted singly.
   */
  void countCases(List<ShownRun> runs, Set<Setting> settings) {
    runs.stream()
        .map(ShownRun::run)
        .collect(Collectors.groupingBy(Run::guessId))
        .values()
        .forEach(own -> countCase(own, settings));
  }

  private void countCase(List<Run> runs, Set<Setting> settings) {
    cases++;
    Map<Solver, List<Run>> bySolver = new HashMap<>();
    for (Run run : runs) {
      bySolver
          .computeIfAbsent(new Solver(run.contender(), null), any -> new ArrayList<>())
          .add(run);
      if (settings.contains(run.setting())) {
        bySolver.put(new Solver(run.contender(), run.setting()), List.of(run));
      }
    }
    bySolver.keySet().forEach(solver -> casesRun.merge(solver, 1L, Long::sum));
    for (Measure measure : Measure.values()) {
      double best = least(runs, measure);
      bySolver.forEach(
          (solver, own) -> {
            double doublings = Math.log(least(own, measure) / best) / Math.log(2);
            if (Double.isFinite(doublings)) {
              int step = (int) Math.ceil(STEPS_A_DOUBLING * doublings - 1e-9);
              ranks.merge(new Rank(solver, measure, step), 1L, Long::sum);
            }
          });
    }
  }

  /** Returns infinity if none is solved at a known cost. */
  private static double least(List<Run> runs, Measure measure) {
    double least = Double.POSITIVE_INFINITY;
    for (Run run : runs) {
      // A guess that is the solution takes no update at all.
      double cost =
          measure == Measure.UPDATES ? Math.max(1, run.spent(measure)) : run.spent(measure);
      if (run.isSolved() && cost > 0 && run.setting().isComparedIn(measure)) {
        least = Math.min(least, cost);
      }
    }
    return least;
  }

  void add(Totals other) {
    cases += other.cases;
    conditions.add(other.conditions);
    other.tallies.forEach((key, count) -> tallies.merge(key, count, Long::sum));
    other.ranks.forEach((key, count) -> ranks.merge(key, count, Long::sum));
    other.casesRun.forEach((key, count) -> casesRun.merge(key, count, Long::sum));
  }

  /** Counts the instances on which a contender has this verdict. */
  public long instances(String contender, String rival, Measure measure, Verdict.Call call) {
    return tallies.getOrDefault(new Tally(contender, rival, measure, call), 0L);
  }

  public Conditions conditions() {
    return conditions;
  }

  public long cases() {
    return cases;
  }

  /** Counts the cases that it has a run on, be it a skipped one. */
  public long casesRun(Solver solver) {
    return casesRun.getOrDefault(solver, 0L);
  }

  /** Counts the cases that it has solved, by the step of its ratio to the best. */
  public NavigableMap<Integer, Long> casesByStep(Solver solver, Measure measure) {
    NavigableMap<Integer, Long> counts = new TreeMap<>();
    ranks.forEach(
        (rank, count) -> {
          if (rank.measure() == measure && rank.solver().equals(solver)) {
            counts.put(rank.step(), count);
          }
        });
    return counts;
  }
}
