package mdspm.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import mdspm.model.Run;
import org.jspecify.annotations.Nullable;

/**
 * Runs that differ only in the method's seed are samples of one setting. They are judged as one run
 * that costs their geometric mean, so that no contender is credited with its luckiest seed.
 */
public final class Seeds {
  /** The sample with the worst ending comes first, and decides the ending of them all. */
  private static final Comparator<Run> WORST_FIRST =
      Comparator.comparing((Run run) -> !run.hasFailed())
          .thenComparing(run -> !run.outcome().equals("error"))
          .thenComparing(Run::isSolved)
          .thenComparing(Run::outcome);

  private Seeds() {}

  /** Groups the runs on one instance into the samples of each setting and guess, by their seeds. */
  public static <T> List<List<T>> samples(List<T> items, Function<T, Run> runOf) {
    Map<List<Object>, List<T>> groups = new LinkedHashMap<>();
    for (T item : items) {
      Run run = runOf.apply(item);
      groups
          .computeIfAbsent(List.of(run.guessId(), run.setting()), any -> new ArrayList<>(1))
          .add(item);
    }
    Comparator<T> bySeed = Comparator.comparingLong(item -> runOf.apply(item).seed());
    groups.values().forEach(samples -> samples.sort(bySeed));
    return List.copyOf(groups.values());
  }

  /** Returns the run that stands for some samples. It has the seed of the first. */
  public static Run mean(List<Run> samples) {
    Run first = samples.get(0);
    List<Run> begun = samples.stream().filter(run -> !run.isSkipped()).toList();
    if (begun.size() < 2) {
      return begun.isEmpty() ? first : begun.get(0);
    }
    Run.Clock clock = sharedClock(begun);
    return new Run(
        first.order(),
        first.guessId(),
        first.setting(),
        first.seed(),
        ending(begun),
        spent(begun, clock),
        clock);
  }

  private static Run.Ending ending(List<Run> samples) {
    Run.Ending worst = Collections.min(samples, WORST_FIRST).ending();
    return new Run.Ending(
        worst.status(),
        samples.stream().anyMatch(run -> run.ending().guessPasses()),
        worst.criterion(),
        worst.stopCheck(),
        geometricMean(samples, run -> run.ending().errorInf()),
        geometricMean(samples, run -> run.ending().relativeResidual()));
  }

  /** A mean is timed as badly as its worst sample, and one over several processors is on none. */
  private static Run.Clock sharedClock(List<Run> samples) {
    Run first = samples.get(0);
    if (samples.stream()
        .anyMatch(run -> !Objects.equals(run.clock().cpuModel(), first.clock().cpuModel()))) {
      return new Run.Clock(
          "those of " + first.contender() + " " + first.setting().label(), null, null);
    }
    return samples.stream()
        .map(Run::clock)
        .filter(clock -> clock.timingGroup() == null)
        .findFirst()
        .orElse(first.clock());
  }

  private static Run.Spent spent(List<Run> samples, Run.Clock clock) {
    Double updates = geometricMean(samples, run -> run.spent().updates());
    return new Run.Spent(
        geometricMean(samples, run -> run.spent().exactIterations()),
        updates,
        geometricMean(samples, run -> run.spent().seconds()),
        margin(samples, clock),
        samples.get(0).spent().timedBy(),
        geometricMean(samples, run -> run.spent().searchSeconds()),
        samples.stream().anyMatch(run -> run.spent().searchCutShort()));
  }

  /**
   * The errors may all lean one way, so they are averaged and not shrunk. An {@link Interval} takes
   * half of a margin, but all of a drift.
   */
  private static @Nullable Double margin(List<Run> samples, Run.Clock clock) {
    double sum = 0;
    for (Run run : samples) {
      Double margin = run.spent().timingMargin();
      if (margin == null || clock.timingGroup() == null) {
        return null;
      }
      sum += margin + (run.clock().equals(clock) ? 0 : 2 * Drift.between(run.clock(), clock));
    }
    return sum / samples.size();
  }

  private static @Nullable Double geometricMean(
      List<Run> samples, Function<Run, @Nullable Double> valueOf) {
    double sum = 0;
    for (Run run : samples) {
      Double value = valueOf.apply(run);
      if (value == null) {
        return null;
      }
      sum += Math.log(value);
    }
    return Math.exp(sum / samples.size());
  }
}
