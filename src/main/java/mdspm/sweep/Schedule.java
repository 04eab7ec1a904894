package mdspm.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdspm.job.AutoRepeats;
import mdspm.job.Cost;
import mdspm.job.Job;
import mdspm.job.Run;
import mdspm.job.RunIds;
import mdspm.job.Stops;
import mdspm.store.RunIndex;
import mdspm.sweep.worker.StoredEnds;

/** The runs of a job that are still to do, and how they are dealt into tasks. */
public final class Schedule {
  /** In seconds. A shorter task would spend too much of its time writing its two journal files. */
  private static final double SHORTEST_BATCH = 0.25;

  /** Long batches would leave cores idle at the end, and make the progress line jump. */
  private static final double LONGEST_BATCH = 10;

  /** Runs that are timed in turn reach the journal together, so a kill costs them all. */
  private static final double LONGEST_GROUP = 60;

  /** With this many batches for each core, the last one to end keeps the others waiting 3%. */
  private static final int BATCHES_PER_CORE = 32;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  private record Batch(int[] runs, double seconds) {}

  private final Job job;
  private final boolean keepsGroupsWhole;
  private final int[] runs;
  private final double seconds;

  /** Schedules the runs that the folder lacks. */
  public Schedule(Job job, RunIndex runIndex) {
    this(job, lacking(job, runIndex), false);
  }

  /** Schedules the stored runs, to be timed again with all that they are compared with. */
  Schedule(Job job, StoredEnds stored) {
    this(job, stored::hasSteps, true);
  }

  private Schedule(Job job, IntPredicate isToDo, boolean keepsGroupsWhole) {
    this.job = job;
    this.keepsGroupsWhole = keepsGroupsWhole;
    runs = IntStream.range(0, job.size()).filter(isToDo).toArray();
    seconds = Arrays.stream(runs).mapToDouble(this::secondsOf).sum();
  }

  private static IntPredicate lacking(Job job, RunIndex runIndex) {
    RunIds ids = job.ids();
    return run ->
        runIndex.runs() == 0 || !runIndex.isDone(ids.run(run), Stops.limit(job.run(run).stop()));
  }

  public int size() {
    return runs.length;
  }

  /** Returns the estimated time of all the runs on one core. */
  public double seconds() {
    return seconds;
  }

  public Stream<Run> runs() {
    return Arrays.stream(runs).mapToObj(job::run);
  }

  private double secondsOf(int run) {
    return Cost.seconds(job.run(run), job.repeats());
  }

  /**
   * Returns the runs of each task, the longest task first. A long unit has a task to itself. Short
   * ones are packed in the job's order, which keeps those of one matrix together.
   */
  List<int[]> batches(int cores) {
    double shortest = Math.min(SHORTEST_BATCH, seconds / (2 * cores));
    double target =
        Math.min(LONGEST_BATCH, Math.max(shortest, seconds / (BATCHES_PER_CORE * cores)));
    List<Batch> batches = new ArrayList<>();
    Packer packed = new Packer(batches::add);
    forEachUnit(
        unit -> {
          if (unit.seconds() >= target) {
            batches.add(unit);
          } else if (packed.add(unit) >= target) {
            packed.close();
          }
        });
    packed.close();
    batches.sort(Comparator.comparingDouble(Batch::seconds).reversed());
    return batches.stream().map(Batch::runs).toList();
  }

  /** A unit is a run, or else runs that are compared and must share a task to be timed in turn. */
  private void forEachUnit(Consumer<Batch> units) {
    if (job.repeats() == 1) {
      Arrays.stream(runs).mapToObj(this::alone).forEach(units);
      return;
    }
    BitSet isToDo = new BitSet();
    Arrays.stream(runs).forEach(isToDo::set);
    int perSetting = job.guesses().size() * job.stops().size();
    int perProblem = perSetting * job.settings().size();
    Packer group = new Packer(units);
    int stops = job.stops().size();
    for (int start = 0; start < job.problems().size() * job.guesses().size(); start++) {
      int first = start / job.guesses().size() * perProblem + start % job.guesses().size() * stops;
      double timed = 0;
      // Stop by stop, so that a group that is cut in two still keeps a run with its baselines.
      for (int k = 0; k < stops * job.settings().size(); k++) {
        int run = first + k / job.settings().size() + k % job.settings().size() * perSetting;
        if (!isToDo.get(run)) {
          continue;
        }
        if (keepsGroupsWhole) {
          group.add(alone(run));
        } else if (Cost.methodSeconds(job.run(run)) > AutoRepeats.LONG_SECONDS) {
          units.accept(alone(run));
        } else {
          group.add(alone(run));
          // A search is no reason to time its run apart from the others.
          timed += Cost.secondsAfterSearch(job.run(run), job.repeats());
          if (timed >= LONGEST_GROUP) {
            group.close();
            timed = 0;
          }
        }
      }
      group.close();
    }
  }

  private Batch alone(int run) {
    return new Batch(new int[] {run}, secondsOf(run));
  }

  /** Joins batches into larger ones. */
  private static final class Packer {
    private final Consumer<Batch> full;
    private IntStream.Builder runs = IntStream.builder();
    private double seconds;

    Packer(Consumer<Batch> full) {
      this.full = full;
    }

    /** Returns the seconds that it now holds. */
    double add(Batch batch) {
      Arrays.stream(batch.runs()).forEach(runs);
      seconds += batch.seconds();
      return seconds;
    }

    void close() {
      if (seconds > 0) {
        full.accept(new Batch(runs.build().toArray(), seconds));
        runs = IntStream.builder();
        seconds = 0;
      }
    }
  }
}
