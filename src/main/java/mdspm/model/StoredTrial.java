package mdspm.model;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One value that a search has tried.
 *
 * @param spent the updates that the trial took
 * @param needed the updates of a run with this value; null unless the trial was solved
 * @param outlook what an unsolved trial would have needed at its last rate, if that is known
 */
public record StoredTrial(
    double value, double spent, @Nullable Double needed, @Nullable Double outlook)
    implements Serializable {
  /**
   * Returns the trials of one key from the column {@code search}. Of a value that was tried twice,
   * it keeps the last trial. Older formats name no key, as they searched for one at most.
   *
   * @param other of a pair, only the trials count in which the other key had this value
   */
  public static List<StoredTrial> decode(String search, String key, @Nullable Double other) {
    Map<Double, StoredTrial> byValue = new TreeMap<>();
    for (Map<String, Object> fields :
        Json.read(search, new TypeReference<List<Map<String, Object>>>() {})) {
      Double ofOther = get(fields, "other_value");
      if (fields.getOrDefault("key", key).equals(key)
          && (ofOther == null || ofOther.equals(other))) {
        StoredTrial trial =
            new StoredTrial(
                Objects.requireNonNull(get(fields, "value")),
                Objects.requireNonNull(get(fields, "updates")),
                get(fields, "needed"),
                get(fields, "outlook"));
        byValue.put(trial.value(), trial);
      }
    }
    return List.copyOf(byValue.values());
  }

  private static @Nullable Double get(Map<String, Object> fields, String name) {
    return fields.get(name) instanceof Number number ? Double.valueOf(number.doubleValue()) : null;
  }
}
