package mdspm.report.study;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mdspm.compare.Gaps;
import mdspm.compare.Judge;
import mdspm.model.Setting;
import mdspm.model.StopRule;
import mdspm.text.NaturalOrder;

/** What the verdicts of each contender rest on, over all the instances. */
public final class Conditions implements Serializable {
  private static final long serialVersionUID = 1;

  private final HashMap<String, Set<String>> guesses = new HashMap<>();
  private final HashMap<String, Set<StopRule>> stops = new HashMap<>();
  private final HashMap<String, Set<Long>> fewGaps = new HashMap<>();
  private final HashSet<String> withBestGap = new HashSet<>();

  /**
   * Takes the runs on one instance. A guess counts if it has work to do, and a rival ran from it
   * too.
   */
  void note(List<ShownRun> runs, StopRule stop, Judge judge) {
    List<ShownRun> begun = runs.stream().filter(shown -> !shown.run().isSkipped()).toList();
    for (List<ShownRun> own :
        begun.stream().collect(Collectors.groupingBy(shown -> shown.run().guessId())).values()) {
      Set<String> contenders =
          own.stream().map(shown -> shown.run().contender()).collect(Collectors.toSet());
      if (contenders.size() > 1 && !judge.passesAtOnce(own.get(0).run().guessId())) {
        contenders.forEach(contender -> add(guesses, contender, List.of(own.get(0).guess())));
      }
    }
    for (List<ShownRun> own :
        begun.stream().collect(Collectors.groupingBy(shown -> shown.run().contender())).values()) {
      String contender = own.get(0).run().contender();
      add(stops, contender, List.of(stop));
      Optional<Gaps> few = judge.fewGaps(contender);
      few.ifPresent(gaps -> add(fewGaps, contender, gaps.values()));
      if (few.isEmpty() && own.stream().anyMatch(shown -> shown.setting().has(Setting.GAP))) {
        withBestGap.add(contender);
      }
    }
  }

  void add(Conditions other) {
    other.guesses.forEach((contender, more) -> add(guesses, contender, more));
    other.stops.forEach((contender, more) -> add(stops, contender, more));
    other.fewGaps.forEach((contender, more) -> add(fewGaps, contender, more));
    withBestGap.addAll(other.withBestGap);
  }

  private static <T> void add(Map<String, Set<T>> all, String contender, Collection<T> more) {
    all.computeIfAbsent(contender, any -> new HashSet<>()).addAll(more);
  }

  public List<String> guesses(Contender contender) {
    return guesses.getOrDefault(contender.name(), Set.of()).stream()
        .sorted(NaturalOrder.OF_NAMES)
        .toList();
  }

  public List<StopRule> stops(Contender contender) {
    return stops.getOrDefault(contender.name(), Set.of()).stream()
        .sorted(
            Comparator.comparing(StopRule::criterion)
                .thenComparing(stop -> -stop.tolerance())
                .thenComparing(StopRule::maxIterations))
        .toList();
  }

  /**
   * Returns the gaps that it has tried where its best may not be among them, if it has such a
   * problem.
   */
  public Optional<Gaps> fewGaps(Contender contender) {
    return Optional.ofNullable(fewGaps.get(contender.name()))
        .map(gaps -> new Gaps(gaps.stream().sorted().toList()));
  }

  /** Tells whether its gap was searched for, or all were tried, on some problem. */
  public boolean hasBestGap(Contender contender) {
    return withBestGap.contains(contender.name());
  }
}
