package mdspm.analysis.report;

import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;

import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import mdspm.analysis.tables.PrintedCounts;
import mdspm.analysis.verdicts.Measure;
import mdspm.solver.method.Registration;
import mdspm.solver.method.Registry;
import mdspm.text.Decimals;
import org.jspecify.annotations.Nullable;

/** A row of {@code summary}: one setting on one instance, over the guesses. */
record Cell(
    Instance instance,
    Problem problem,
    Setting setting,
    Found found,
    Counts counts,
    Costs costs,
    Speedups speedups) {
  record Key(Instance instance, String setting) implements Serializable {}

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
      @Nullable String methodVersion) {
    private static final Pattern SEARCHED = Pattern.compile(" (\\w+)=best\\b");

    /** The built-in methods with their words, in the order of tables and legends. */
    private static final List<String> KINDS =
        Registry.builtIn().stream()
            .flatMap(
                method ->
                    method.samples(1).stream()
                        .map(sample -> Registration.kind(method.name(), sample)))
            .toList();

    static final Comparator<Setting> ORDER =
        Comparator.<Setting>comparingInt(
                setting -> Math.floorMod(KINDS.indexOf(setting.kind()), KINDS.size() + 1))
            .thenComparing(Setting::contender)
            .thenComparing(Setting::m, nullsFirst(naturalOrder()))
            .thenComparing(Setting::ijGap, nullsFirst(naturalOrder()))
            .thenComparing(Setting::omega, nullsFirst(naturalOrder()))
            .thenComparing(Setting::setting, NaturalOrder.OF_NAMES);

    /** What a search finds differs from problem to problem, and is no part of the setting. */
    Setting {
      ijGap = searchedKey(setting).equals(Optional.of("gap")) ? null : ijGap;
      omega = searchedKey(setting).equals(Optional.of("omega")) ? null : omega;
    }

    static Optional<String> searchedKey(String name) {
      return SEARCHED.matcher(name).results().map(key -> key.group(1)).findFirst();
    }

    private String kind() {
      String word = selection == null ? preconditioner : selection;
      return methodVersion != null ? method + " #" : word == null ? method : method + " " + word;
    }
  }

  /** The columns that may hold what a search found. */
  record Found(@Nullable Integer ijGap, @Nullable Double omega, @Nullable String methodParameters) {
    Optional<String> valueOf(String key) {
      return switch (key) {
        case "gap" -> Optional.ofNullable(ijGap).map(String::valueOf);
        case "omega" -> Optional.ofNullable(omega).map(Decimals::shortest);
        default ->
            Pattern.compile("\"" + key + "\":([-+.\\dE]+)")
                .matcher(String.valueOf(methodParameters))
                .results()
                .map(number -> number.group(1))
                .findFirst();
      };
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
      @Nullable Double methodSecondsMedian) {
    @Nullable Double in(Measure measure, boolean withStopTests) {
      return switch (measure) {
        case ITERATIONS -> iterationsMedian;
        case UPDATES -> updatesMedian;
        case TIME -> withStopTests ? cpuSecondsMedian : methodSecondsMedian;
      };
    }
  }

  /** Over the best ij_gap. */
  record Speedups(
      @Nullable Double iterationSpeedup,
      @Nullable Double updateSpeedup,
      @Nullable Double timeSpeedup,
      @Nullable Double timeSpeedupLow,
      @Nullable Double timeSpeedupHigh) {}

  Key key() {
    return new Key(instance, settingName());
  }

  /** Returns what the setting's search found, if that is the same from every guess. */
  @Nullable String foundValue() {
    return Setting.searchedKey(settingName()).flatMap(found::valueOf).orElse(null);
  }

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
