package mdspm.analysis.verdicts;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import mdspm.analysis.verdicts.JudgedRun.Setting;
import mdspm.text.Decimals;
import org.jspecify.annotations.Nullable;

/** The runs of one method, with all its settings, on one problem and stop. */
final class Contender {
  private static final JsonFactory JSON = new JsonFactory();
  private static final Pattern SEARCHED = Pattern.compile(" (\\w+)=best\\b");

  final String name;

  /** By the guess's id, so that sums do not depend on the order of the rows. */
  final SortedMap<String, Map<Measure, Cost>> costs = new TreeMap<>();

  private final Map<Setting, Map<String, Double>> numbers = new HashMap<>();
  private final Map<String, DoubleSummaryStatistics> tried = new HashMap<>();
  private final Set<String> searchedKeys = new HashSet<>();
  private final Map<Setting, List<String>> edges = new HashMap<>();

  Contender(String name) {
    this.name = name;
  }

  void add(JudgedRun run) {
    Map<Measure, Cost> own =
        costs.computeIfAbsent(run.guessId(), any -> new EnumMap<>(Measure.class));
    for (Measure measure : Measure.values()) {
      own.computeIfAbsent(measure, Cost::new).add(run);
    }
    if (run.spent().searchSeconds() != null) {
      SEARCHED
          .matcher(run.name())
          .results()
          .forEach(key -> searchedKeys.add(key.group(1).equals("gap") ? "ij_gap" : key.group(1)));
    }
    numbers
        .computeIfAbsent(run.setting(), Contender::numbersOf)
        .forEach(
            (key, value) ->
                tried.computeIfAbsent(key, any -> new DoubleSummaryStatistics()).accept(value));
  }

  /** A seed is no value to tune. */
  private static Map<String, Double> numbersOf(Setting setting) {
    Map<String, Double> numbers = new TreeMap<>();
    put(numbers, "m", setting.m());
    put(numbers, "ij_gap", setting.ijGap());
    put(numbers, "omega", Objects.requireNonNullElse(setting.omega(), 1.0));
    if (setting.methodParameters() != null) {
      try (JsonParser keys = JSON.createParser(setting.methodParameters())) {
        for (JsonToken token = keys.nextToken(); token != null; token = keys.nextToken()) {
          if (token.isNumeric()) {
            numbers.put(keys.currentName(), keys.getDoubleValue());
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    numbers.remove("seed");
    return numbers;
  }

  private static void put(Map<String, Double> numbers, String key, @Nullable Number number) {
    if (number != null) {
      numbers.put(key, number.doubleValue());
    }
  }

  /** Returns the setting that is the best from the most guesses. */
  static Setting leader(List<Cost> costs) {
    if (costs.size() == 1) {
      return costs.get(0).best().setting();
    }
    SortedMap<Setting, Integer> leads = new TreeMap<>(Cost.SETTING_ORDER);
    costs.forEach(
        cost -> leads.merge(cost.best().setting(), cost.best().isSolved() ? 1 : 0, Integer::sum));
    return Collections.max(leads.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Names each key in which a value beyond those that were tried might do better still. */
  List<String> edges(Setting best) {
    return edges.computeIfAbsent(best, this::findEdges);
  }

  private List<String> findEdges(Setting best) {
    List<String> found = new ArrayList<>();
    numbersOf(best)
        .forEach(
            (key, value) -> {
              DoubleSummaryStatistics span = Objects.requireNonNull(tried.get(key));
              boolean isLeastAllowed = value == 1 && (key.equals("m") || key.equals("ij_gap"));
              boolean isLargest = value == span.getMax();
              boolean isSmallest = value == span.getMin();
              if (!searchedKeys.contains(key)
                  && isLargest != isSmallest
                  && (isLargest || !isLeastAllowed)) {
                found.add(
                    "the best %s of %s, %s, is %s (add a %s one)"
                        .formatted(
                            key,
                            name,
                            Decimals.shortest(value),
                            Caveats.EDGE,
                            isLargest ? "larger" : "smaller"));
              }
            });
    return found;
  }
}
