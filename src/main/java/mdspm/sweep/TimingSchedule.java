package mdspm.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mdspm.job.CostModel;
import mdspm.job.Job;
import mdspm.job.Repeats;
import mdspm.solver.Status;
import mdspm.sweep.timing.TimingOrder;

/** Decides how often each stored run is timed, and which runs are timed in turn. */
final class TimingSchedule {
  /** A setting that takes this many times as long as its contender's best gets few timings. */
  private static final double FAR_BEHIND = 2;

  /** A long run that is this many times slower than the best loses even with a single timing. */
  private static final double OUT_OF_REACH = 4;

  /** In seconds. A group is cut in two only if it is longer, and would keep other cores waiting. */
  private static final double LONG_GROUP = 600;

  /** In seconds. A setting that is far behind does not make its group longer than this. */
  private static final double SHORT_GROUP = 60;

  /** With fewer groups for each core, the last one to end would keep the others waiting. */
  private static final int GROUPS_PER_CORE = 4;

  private record Entry(StoredRun run, Repeats repeats, boolean isFarBehind) {
    double seconds() {
      return CostModel.OVERHEAD_SECONDS
          + repeats.expectedSeconds(run.methodSeconds(), run.solveSeconds());
    }

    TimingOrder order() {
      return new TimingOrder(
          run.index(), run.exactIterations(), run.found(), run.status() == Status.TIMEOUT, repeats);
    }
  }

  private TimingSchedule() {}

  /** A job that asks for no repeats gets the automatic ones whenever its runs are timed in turn. */
  static Repeats repeatsOf(Job job) {
    return job.repeats().isRepeated() ? job.repeats() : Repeats.AUTO;
  }

  /**
   * Returns the units that time some of a job's stored runs.
   *
   * @param pick takes the runs on one problem, guess and stop, and tells which are due
   */
  static List<WorkItem> units(
      Job job,
      List<StoredRun> stored,
      Function<List<StoredRun>, Predicate<StoredRun>> pick,
      int cores) {
    List<List<Entry>> contests =
        stored.stream()
            .collect(
                Collectors.groupingBy(
                    run -> job.contestOf(run.index()), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(runs -> entries(job, runs, pick.apply(runs)))
            .toList();
    double total = contests.stream().flatMap(List::stream).mapToDouble(Entry::seconds).sum();
    double longestGroup = Math.max(LONG_GROUP, total / (GROUPS_PER_CORE * cores));
    return contests.stream().flatMap(entries -> groups(entries, longestGroup).stream()).toList();
  }

  /**
   * Takes the runs of one problem, guess and stop, and returns the due ones, the quickest first.
   */
  private static List<Entry> entries(Job job, List<StoredRun> runs, Predicate<StoredRun> isDue) {
    Function<StoredRun, String> contender = run -> job.run(run.index()).setting().contender();
    Map<String, Double> best =
        runs.stream()
            .filter(StoredRun::isSolved)
            .collect(Collectors.toMap(contender, StoredRun::methodSeconds, Math::min));
    return runs.stream()
        .filter(isDue)
        .map(
            run ->
                entry(
                    run,
                    repeatsOf(job),
                    best.getOrDefault(contender.apply(run), run.methodSeconds())))
        .sorted(
            Comparator.comparing(Entry::isFarBehind)
                .thenComparingDouble(entry -> entry.run().methodSeconds()))
        .toList();
  }

  private static Entry entry(StoredRun run, Repeats asked, double bestSeconds) {
    double seconds = run.methodSeconds();
    boolean isFarBehind = seconds > FAR_BEHIND * bestSeconds;
    if (!asked.isAuto() || (run.isSolved() && !isFarBehind)) {
      return new Entry(run, asked, isFarBehind);
    }
    boolean isWaste =
        seconds > Repeats.LONG_SECONDS && (!run.isSolved() || seconds > OUT_OF_REACH * bestSeconds);
    return new Entry(run, isWaste ? Repeats.ONCE : Repeats.FEW, isFarBehind);
  }

  /**
   * Where a group must be cut, runs of similar times stay together, as their verdicts are closest.
   */
  private static List<WorkItem> groups(List<Entry> entries, double longestGroup) {
    List<WorkItem> units = new ArrayList<>();
    List<Entry> group = new ArrayList<>();
    double seconds = 0;
    for (Entry entry : entries) {
      if (!entry.repeats().isRepeated()) {
        units.add(inTurn(List.of(entry)));
        continue;
      }
      if (!group.isEmpty()
          && seconds + entry.seconds() > (entry.isFarBehind() ? SHORT_GROUP : longestGroup)) {
        units.add(inTurn(group));
        group.clear();
        seconds = 0;
      }
      group.add(entry);
      seconds += entry.seconds();
    }
    if (!group.isEmpty()) {
      units.add(inTurn(group));
    }
    return units;
  }

  private static WorkItem inTurn(List<Entry> group) {
    return new WorkItem.TimeInTurn(
        group.stream().map(Entry::order).toList(),
        group.stream().mapToDouble(Entry::seconds).sum());
  }
}
