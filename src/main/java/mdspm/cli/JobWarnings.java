package mdspm.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mdspm.job.CostModel;
import mdspm.job.Job;
import mdspm.job.RunIds;
import mdspm.job.Stops;
import mdspm.job.source.PlannedProblem;
import mdspm.store.RunIndex;
import mdspm.sweep.Schedule;
import mdspm.text.Text;

/** What {@code plan} and {@code run} both warn of before any run is solved. */
final class JobWarnings {
  /** Loads are looked at in this many unknowns at most. Executors warn of the rest. */
  private static final long CHECKED_POINTS = 20_000_000;

  private static final double LONG_RUN_SECONDS = 3600;

  private JobWarnings() {}

  static List<String> of(Job job) {
    List<String> warnings = new ArrayList<>(job.warnings());

    long checked = 0;
    for (PlannedProblem problem : job.problems()) {
      checked += problem.source().shape().order();
      if (checked <= CHECKED_POINTS && problem.hasZeroLoad()) {
        warnings.add(problem.describe(PlannedProblem.ZERO_LOAD, false));
      }
      problem.unsuitability().ifPresent(why -> warnings.add(problem.describe(why, true)));
    }
    return warnings;
  }

  /** Names the longest run if it has no time limit and would take very long. */
  static Optional<String> ofLongRuns(Schedule schedule) {
    return schedule
        .runs()
        .filter(
            run ->
                Double.isInfinite(Stops.limit(run.stop()))
                    && CostModel.secondsToSolve(run) > LONG_RUN_SECONDS)
        .max(Comparator.comparingDouble(CostModel::secondsToSolve))
        .map(
            run ->
                "one run may take %s (%s); to bound it, give the stop rule a cpu_limit such as 10m"
                    .formatted(Text.duration(CostModel.secondsToSolve(run)), run.title()));
  }

  static Optional<String> ofStoredRuns(Job job, RunIndex stored) {
    if (!job.history() || stored.runs() == 0) {
      return Optional.empty();
    }
    RunIds ids = job.ids();
    long bare =
        IntStream.range(0, job.size())
            .filter(
                run ->
                    stored.lacksHistory(ids.run(run))
                        && stored.isDone(ids.run(run), Stops.limit(job.run(run).stop())))
            .count();
    return bare == 0
        ? Optional.empty()
        : Optional.of(
            "history is on, but the folder holds "
                + Text.count(bare, "run")
                + " of this job without it; stored runs are not solved again, so choose another --out to get their history");
  }
}
