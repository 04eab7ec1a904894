package mdspm.solver.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mdspm.plugin.Key;
import mdspm.plugin.MethodType;
import mdspm.plugin.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * A method that was found, with what it declared at that moment.
 *
 * @param version a hash of a plug-in's code; null for a built-in method, whose ids never change
 */
public record Registration(MethodType type, String name, List<Key> keys, @Nullable String version) {
  /** Names the code that a setting runs: the method, and the value of each key that is a word. */
  public static String kind(String name, Parameters parameters) {
    StringBuilder kind = new StringBuilder(name);
    parameters.asMap().values().stream()
        .filter(String.class::isInstance)
        .forEach(word -> kind.append(' ').append(word));
    return kind.toString();
  }

  /**
   * Returns a setting of each {@link #kind}, whose first whole number is as near to {@code size} as
   * allowed, and the others to 1. Its real numbers are the defaults, but a tenth more at size 3.
   */
  public List<Parameters> samples(int size) {
    List<Map<String, Object>> samples = List.of(Map.of());
    for (Key key : keys) {
      samples = samples.stream().flatMap(earlier -> extend(earlier, key, size)).toList();
    }
    return samples.stream().map(Parameters::new).toList();
  }

  private static Stream<Map<String, Object>> extend(
      Map<String, Object> earlier, Key key, int size) {
    boolean hasWhole = earlier.values().stream().anyMatch(Long.class::isInstance);
    return key.appliesTo(earlier)
        ? sampleValues(key, hasWhole ? 1 : size, size == 3 ? 1.1 : 1)
            .map(value -> with(earlier, key.name(), value))
        : Stream.of(earlier);
  }

  private static Stream<Object> sampleValues(Key key, int size, double factor) {
    Key.Domain domain = key.domain();
    if (!domain.words().isEmpty()) {
      return domain.words().stream().map(word -> word);
    }
    double wanted =
        domain.isWhole() ? size : factor * key.fallback().map(Double::parseDouble).orElse(0.5);
    double value = Math.max(domain.least(), Math.min(domain.most(), wanted));
    return domain.isWhole() ? Stream.of((long) value) : Stream.of(value);
  }

  /** Returns a copy of some values, with one more at the end. */
  public static Map<String, Object> with(Map<String, Object> values, String key, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(values);
    more.put(key, value);
    return more;
  }
}
