package mdspm.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a comparison looks at in a row of {@code runs}. The {@code order} is that of the matrix, and
 * the {@code setting} is without its {@code seed}.
 */
public record Run(
    long order,
    String guessId,
    Setting setting,
    long seed,
    Ending ending,
    Spent spent,
    Clock clock) {
  /** A time from outside the timing stage counts only if it is longer than this. */
  public static final double COUNTING_SECONDS = 1;

  public record Ending(
      String status,
      boolean guessPasses,
      String criterion,
      String stopCheck,
      @Nullable Double errorInf,
      @Nullable Double relativeResidual) {}

  /**
   * {@code seconds} is the time by which this run is compared, or null if it has none that counts.
   */
  public record Spent(
      @Nullable Double exactIterations,
      @Nullable Double updates,
      @Nullable Double seconds,
      @Nullable Double timingMargin,
      @Nullable String timedBy,
      @Nullable Double searchSeconds,
      boolean searchCutShort) {}

  /** Runs with equal clocks were timed in turn, or else each only once, on one CPU model. */
  public record Clock(
      @Nullable String cpuModel, @Nullable String timingGroup, @Nullable Double probeSeconds) {}

  /** The columns of {@code runs} that make one. */
  public record Columns(
      long n,
      String guessId,
      String settingJson,
      @Nullable Long methodSeed,
      Ending ending,
      Clock clock,
      @Nullable Double exactIterations,
      @Nullable Long updates,
      @Nullable Double methodSeconds,
      @Nullable Double cpuSeconds,
      @Nullable Double timingMargin,
      @Nullable String timedBy,
      @Nullable Double searchSeconds,
      @Nullable Boolean searchCutShort) {}

  /**
   * Decodes the runs on one instance. Format 1 has only the time with the stop test, so all that
   * are compared with such a run go by that time too.
   *
   * @param settings decodes a setting
   */
  public static List<Run> decode(List<Columns> rows, Function<String, Setting> settings) {
    boolean includesTests =
        rows.stream().anyMatch(row -> row.methodSeconds() == null && row.cpuSeconds() != null);

    List<Run> runs = new ArrayList<>();
    for (Columns row : rows) {

      Double seconds = includesTests ? row.cpuSeconds() : row.methodSeconds();
      boolean counts =
          row.clock().timingGroup() != null || (seconds != null && seconds > COUNTING_SECONDS);
      Spent spent =
          new Spent(
              row.exactIterations(),
              row.updates() == null ? null : Double.valueOf(row.updates().doubleValue()),
              counts ? seconds : null,
              row.timingMargin(),
              row.timedBy(),
              row.searchSeconds(),
              Boolean.TRUE.equals(row.searchCutShort()));
      runs.add(
          new Run(
              row.n(),
              row.guessId(),
              settings.apply(row.settingJson()),
              Objects.requireNonNullElse(row.methodSeed(), 0L),
              row.ending(),
              spent,
              row.clock()));
    }
    return runs;
  }

  /** Returns a decoder for {@link #decode} that tells the versions under these names apart. */
  public static Function<String, Setting> settings(Set<String> namesOfSeveralVersions) {
    Map<String, Setting> known = new HashMap<>();
    return json ->
        known.computeIfAbsent(
            json, any -> Setting.ofJson(json).withoutSeed().toldApart(namesOfSeveralVersions));
  }

  public Run with(Setting other) {
    return new Run(order, guessId, other, seed, ending, spent, clock);
  }

  public String contender() {
    return setting.contender();
  }

  public boolean isSolved() {
    return ending.status().equals("converged");
  }

  public boolean isCutOff() {
    return outcome().equals("max_iterations") || outcome().equals("timeout");
  }

  public boolean isSkipped() {
    return ending.status().equals("skipped");
  }

  /** Tells whether no amount of further work would have solved it. */
  public boolean hasFailed() {
    return ending.status().equals("diverged") || ending.status().equals("breakdown");
  }

  /** Tells whether it would be compared in time, but has no time that counts. */
  public boolean isUntimed() {
    return spent.seconds() == null && !hasFailed() && !outcome().equals("error");
  }

  public String outcome() {
    return ending.status();
  }

  /** Returns 0 where that is not known. */
  public double spent(Measure measure) {
    Double amount =
        switch (measure) {
          case ITERATIONS -> spent.exactIterations();
          case UPDATES -> spent.updates();
          case TIME -> spent.seconds();
        };
    return amount == null || ending.status().equals("error") ? 0 : amount;
  }
}
