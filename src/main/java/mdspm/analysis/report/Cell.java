package mdspm.analysis.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mdspm.analysis.tables.PrintedCounts;
import org.jspecify.annotations.Nullable;

/** A row of {@code summary}: one setting on one instance, over the guesses. */
record Cell(
    Instance instance,
    Problem problem,
    Setting setting,
    Counts counts,
    Costs costs,
    Speedups speedups) {
  record Problem(
      String problem,
      String problemType,
      String family,
      long n,
      @Nullable Integer pdeCase,
      @Nullable String coefficients,
      @Nullable String scheme,
      @Nullable Boolean symmetrize,
      @Nullable String load,
      @Nullable String matrixFile,
      @Nullable String parameters,
      @Nullable Integer dimension,
      @Nullable Double length,
      @Nullable Double noise,
      @Nullable Long problemSeed) {}

  record Setting(
      String setting,
      String method,
      String contender,
      @Nullable String selection,
      @Nullable String preconditioner,
      @Nullable Integer m,
      @Nullable Integer ijGap,
      @Nullable Double omega,
      @Nullable Long methodSeed,
      @Nullable String methodParameters,
      @Nullable String methodVersion) {
    /** What a search finds differs from problem to problem, and is no part of the setting. */
    Setting {
      ijGap = setting.contains(" gap=best") ? null : ijGap;
      omega = setting.contains(" omega=best") ? null : omega;
      methodParameters =
          methodVersion != null && setting.contains("=best") ? null : methodParameters;
    }

    @JsonProperty
    String kind() {
      String word = selection == null ? preconditioner : selection;
      return methodVersion != null ? method + " #" : word == null ? method : method + " " + word;
    }
  }

  record Counts(
      long nRuns,
      long nConverged,
      long nMaxIterations,
      long nTimeout,
      long nDiverged,
      long nBreakdown,
      long nSkipped,
      long nError,
      long nSuspect) {
    long solved() {
      return nConverged - nSuspect;
    }

    String commonestFailure() {
      return Collections.max(
              List.of(
                  Map.entry("max_iterations", nMaxIterations),
                  Map.entry("timeout", nTimeout),
                  Map.entry("diverged", nDiverged),
                  Map.entry("breakdown", nBreakdown),
                  Map.entry("skipped", nSkipped),
                  Map.entry("error", nError),
                  Map.entry("suspect", nSuspect)),
              Map.Entry.comparingByValue())
          .getKey();
    }
  }

  /** Over the solved runs; all are null if there is none. */
  record Costs(
      @Nullable Long iterationsMin,
      @Nullable Double iterationsMedian,
      @Nullable Long iterationsMax,
      @Nullable Double updatesMedian,
      @Nullable Double cpuSecondsMedian,
      @Nullable Double methodSecondsMedian) {}

  /** Over the best ij_gap. A bound is given where every gap hit its limit. */
  record Speedups(
      @Nullable Double iterationSpeedup,
      @Nullable Double updateSpeedup,
      @Nullable Double timeSpeedup,
      @Nullable Double timeSpeedupLow,
      @Nullable Double timeSpeedupHigh,
      @Nullable Double iterationSpeedupBound,
      @Nullable Double updateSpeedupBound,
      @Nullable Double timeSpeedupBound) {}

  String settingName() {
    return setting.setting();
  }

  /** Finds the count that the paper prints, if this is one of its experiments. */
  Optional<Long> printedIterations() {
    boolean isAsInPaper =
        instance.criterion().equals("step")
            && instance.tolerance() == 1e-6
            && problem.load() == null
            && !"upwind".equals(problem.scheme())
            && !Boolean.TRUE.equals(problem.symmetrize());
    return isAsInPaper
        ? PrintedCounts.of(problem.problemType(), problem.pdeCase(), problem.n(), settingName())
        : Optional.empty();
  }
}
