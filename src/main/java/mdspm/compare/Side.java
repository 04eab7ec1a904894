package mdspm.compare;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import mdspm.model.Measure;
import mdspm.model.Run;
import mdspm.model.Setting;

/** The runs that one side of a contest may choose its best from, on one instance. */
final class Side {
  final String name;

  private final Map<Measure, SortedMap<String, Cost>> costs = new EnumMap<>(Measure.class);

  final Tuning tuning;
  private final Map<String, Map<Setting, Run>> byGuess = new HashMap<>();

  /** Takes one run for each setting and guess, and the keys whose values the user has chosen. */
  Side(String name, List<Run> runs, Set<String> chosenKeys) {
    this.name = name;
    tuning = new Tuning(name, runs, chosenKeys);
    runs.forEach(
        run ->
            byGuess.computeIfAbsent(run.guessId(), any -> new HashMap<>()).put(run.setting(), run));
    for (Measure measure : Measure.values()) {
      SortedMap<String, Cost> least = new TreeMap<>();
      byGuess.forEach(
          (guess, own) -> {
            List<Run> compared = comparedIn(measure, own.values());
            if (!compared.isEmpty()) {
              least.put(guess, new Cost(measure, compared));
            }
          });
      costs.put(measure, least);
    }
  }

  private static List<Run> comparedIn(Measure measure, Collection<Run> runs) {
    return runs.stream().filter(run -> run.setting().isComparedIn(measure)).toList();
  }

  /** They are sorted by the guess's id, so that sums do not depend on the order of the rows. */
  SortedMap<String, Cost> costs(Measure measure) {
    return Objects.requireNonNull(costs.get(measure));
  }

  boolean competesIn(Measure measure) {
    return !costs(measure).isEmpty();
  }

  /** Returns the settings that are the best from some guess. That from the most comes first. */
  static List<Setting> leaders(List<Cost> costs) {
    if (costs.size() == 1) {
      return List.of(costs.get(0).best().setting());
    }
    SortedMap<Setting, Integer> leads = new TreeMap<>(Setting.ORDER);
    costs.forEach(
        cost -> leads.merge(cost.best().setting(), cost.best().isSolved() ? 1 : 0, Integer::sum));
    return leads.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** From a guess that already passes, nothing is solved and so nobody is beaten. */
  Standing standing(String guess, Setting setting, Measure measure, boolean guessPasses) {
    Map<Setting, Run> all = Objects.requireNonNull(byGuess.get(guess));
    Run run = Objects.requireNonNull(all.get(setting));
    Cost own = new Cost(measure, List.of(run));
    // No run beats itself, so the least cost of all serves for that of the others.
    Cost least = Objects.requireNonNull(costs(measure).get(guess));
    if (!guessPasses && least.leastSpeedup(own) > 1) {
      return Standing.BEHIND;
    }
    if (!run.isSolved()) {
      return Standing.UNKNOWN;
    }
    if (!least.best().setting().equals(setting) || (guessPasses && all.size() > 1)) {
      return Standing.TIE;
    }
    List<Run> others =
        comparedIn(measure, all.values()).stream()
            .filter(other -> !other.setting().equals(setting))
            .toList();
    return own.leastSpeedup(new Cost(measure, others)) > 1 ? Standing.BEST : Standing.TIE;
  }
}
