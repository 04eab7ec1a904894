package mdspm.compare;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.model.Run;
import mdspm.model.Setting;
import org.jspecify.annotations.Nullable;

/** How well the settings of one side cover its keys, on one instance. */
final class Tuning {
  private final String contender;
  private final List<Setting> settings;
  private final @Nullable Gaps fewGaps;
  private final boolean isGapChosen;
  private final boolean isOmegaChosen;
  private final boolean isRelaxed;
  private final boolean takesOmega;
  private final Map<Setting, List<Caveat>> doubts = new HashMap<>();

  /** No better value is asked for in the keys whose values the user has chosen. */
  Tuning(String contender, List<Run> runs, Set<String> chosenKeys) {
    this.contender = contender;
    settings = runs.stream().map(Run::setting).distinct().toList();
    fewGaps = fewGaps(runs);
    isGapChosen = chosenKeys.contains(Setting.GAP);
    isOmegaChosen = chosenKeys.contains(Setting.OMEGA);
    isRelaxed = settings.stream().anyMatch(Setting::isRelaxed);
    takesOmega = settings.stream().anyMatch(setting -> setting.has(Setting.OMEGA));
  }

  private static @Nullable Gaps fewGaps(List<Run> runs) {
    List<Run> cyclic = runs.stream().filter(run -> run.setting().has(Setting.GAP)).toList();
    boolean hasBest =
        cyclic.stream().collect(Collectors.groupingBy(Run::guessId)).values().stream()
            .allMatch(Tuning::hasBestGap);
    return hasBest ? null : new Gaps(gaps(cyclic));
  }

  private static boolean hasBestGap(List<Run> fromOneGuess) {
    return fromOneGuess.stream().anyMatch(run -> run.setting().searched().contains(Setting.GAP))
        || gaps(fromOneGuess).size() >= fromOneGuess.get(0).order() - 1;
  }

  private static List<Long> gaps(List<Run> runs) {
    return runs.stream()
        .flatMap(run -> Stream.ofNullable(run.setting().numbers().get(Setting.GAP)))
        .map(Number::longValue)
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns the gaps that were tried, unless the best is sure to be among them. */
  Optional<Gaps> fewGaps() {
    return Optional.ofNullable(fewGaps);
  }

  /** Returns what a reader must know of two sides that are at their best in these settings. */
  List<Caveat> caveats(Setting best, Tuning rival, Setting rivalBest) {
    List<Caveat> found = new ArrayList<>();
    // Between two omegas of one method, the omega is the very thing that is compared.
    boolean isAboutOmega =
        isOmegaChosen && rival.isOmegaChosen && best.kind().equals(rivalBest.kind());
    if (takesOmega && rival.takesOmega && isRelaxed != rival.isRelaxed && !isAboutOmega) {
      found.add(
          isRelaxed
              ? new Caveat.OneSidedOmega(contender, rival.contender)
              : new Caveat.OneSidedOmega(rival.contender, contender));
    }
    found.addAll(doubts.computeIfAbsent(best, this::findDoubts));
    found.addAll(rival.doubts.computeIfAbsent(rivalBest, rival::findDoubts));
    return found;
  }

  /** Names each key in which a value that was not tried might do better still. */
  private List<Caveat> findDoubts(Setting best) {
    List<Caveat> found = new ArrayList<>();
    if (fewGaps != null && !isGapChosen) {
      found.add(new Caveat.FewGaps(contender, fewGaps));
    }
    for (String key : new TreeSet<>(best.numbers().keySet())) {
      // With all the gaps tried, none lies beyond the edge.
      boolean isCovered =
          settings.stream().anyMatch(setting -> setting.searched().contains(key))
              || (key.equals(Setting.GAP) && fewGaps == null);
      if (!isCovered) {
        edge(best, key).ifPresent(found::add);
      }
    }
    return found;
  }

  private Optional<Caveat> edge(Setting best, String key) {
    double value = best.number(key).orElseThrow();
    DoubleSummaryStatistics span =
        settings.stream()
            .flatMapToDouble(setting -> setting.number(key).stream())
            .summaryStatistics();
    boolean isLeastAllowed = value == 1 && (key.equals("m") || key.equals(Setting.GAP));
    boolean isLargest = value == span.getMax();
    boolean isSmallest = value == span.getMin();
    return isLargest != isSmallest && (isLargest || !isLeastAllowed)
        ? Optional.of(new Caveat.Edge(contender, key, value, isLargest))
        : Optional.empty();
  }
}
