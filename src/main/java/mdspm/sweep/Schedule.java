package mdspm.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdspm.job.CostModel;
import mdspm.job.Job;
import mdspm.job.PlannedRun;
import mdspm.job.RunIds;
import mdspm.job.Stops;
import mdspm.store.RunIndex;

/**
 * What a result folder lacks of a job: the runs to solve, the runs that await their timings, and
 * the spectra.
 */
public final class Schedule {
  private final Job job;
  private final RunIndex runIndex;
  private final int[] unsolved;
  private final int[] untimed;

  /** The first run on each problem that lacks its spectrum. */
  private final int[] withoutSpectrum;

  private final double spectrumLimit;

  public Schedule(Job job, RunIndex runIndex) {
    this.job = job;
    this.runIndex = runIndex;
    RunIds ids = job.ids();
    IntStream.Builder toSolve = IntStream.builder();
    IntStream.Builder toTime = IntStream.builder();
    for (int index = 0; index < job.size(); index++) {
      if (runIndex.runs() == 0) {
        toSolve.add(index);
        continue;
      }
      long id = ids.run(index);
      if (!runIndex.isDone(id, Stops.limit(job.run(index).stop()))) {
        toSolve.add(index);
      } else if (lacksTime(id)) {
        toTime.add(index);
      }
    }
    unsolved = toSolve.build().toArray();
    untimed = toTime.build().toArray();
    spectrumLimit = Stops.limit(job.mostPatientStop());
    withoutSpectrum =
        job.spectrum()
            ? job.firstRuns()
                .filter(index -> !runIndex.hasSpectrum(ids.problem(index), spectrumLimit))
                .toArray()
            : new int[0];
  }

  /** A job that asks for repeats also times the runs that one without them has solved. */
  boolean lacksTime(long runId) {
    return runIndex.awaitsTiming(runId)
        || (job.repeats().isRepeated() && runIndex.hasOnlyShortTime(runId));
  }

  /** Counts the runs to solve. */
  public int size() {
    return unsolved.length;
  }

  /** Counts the stored runs that await their timings. */
  public int untimed() {
    return untimed.length;
  }

  /** Counts the problems whose spectrum is to be estimated. */
  public int spectra() {
    return withoutSpectrum.length;
  }

  public boolean isEmpty() {
    return size() + untimed() + spectra() == 0;
  }

  /** Returns the estimated time of all the stages on one core. */
  public double seconds() {
    return Batches.secondsOf(estimates())
        + Arrays.stream(unsolved)
            .mapToDouble(index -> CostModel.seconds(job.run(index), job.repeats()))
            .sum()
        + Arrays.stream(untimed)
            .mapToDouble(
                index -> CostModel.secondsToTime(job.run(index), TimingSchedule.repeatsOf(job)))
            .sum();
  }

  /** Returns the runs that are to be solved or timed. */
  public Stream<PlannedRun> runs() {
    return IntStream.concat(Arrays.stream(unsolved), Arrays.stream(untimed)).mapToObj(job::run);
  }

  /** Returns the units of the solving stage. */
  List<WorkItem> solves() {
    return Arrays.stream(unsolved)
        .<WorkItem>mapToObj(
            index -> new WorkItem.Solve(index, CostModel.secondsToSolve(job.run(index))))
        .toList();
  }

  /** Returns the units of the stage that estimates the spectra. */
  List<WorkItem> estimates() {
    return Arrays.stream(withoutSpectrum)
        .<WorkItem>mapToObj(
            index ->
                new WorkItem.EstimateSpectrum(
                    index, CostModel.spectrumSeconds(job.run(index), spectrumLimit)))
        .toList();
  }
}
