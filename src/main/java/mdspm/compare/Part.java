package mdspm.compare;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import mdspm.model.Run;
import mdspm.model.Setting;
import mdspm.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * Those settings of a contender that have some values, such as "mdspm omega=1". Copies of their
 * runs compete under the part's name, so the contender's own verdicts stay as they are.
 *
 * @param values by key; each is a number, a word or "best". With none, this is the whole contender.
 */
public record Part(String contender, Map<String, String> values) implements Serializable {
  public static final String BEST = "best";

  public static Part whole(String contender) {
    return new Part(contender, Map.of());
  }

  public boolean isWhole() {
    return values.isEmpty();
  }

  public String name() {
    StringBuilder name = new StringBuilder(contender);
    values.forEach(
        (key, value) -> name.append(' ').append(Naming.shortKey(key)).append('=').append(value));
    return name.toString();
  }

  public boolean includes(Setting setting) {
    return setting.contender().equals(contender)
        && values.entrySet().stream()
            .allMatch(wanted -> wanted.getValue().equals(valueIn(setting, wanted.getKey())));
  }

  /** Returns the value of a key as a part spells it, or null if the setting has no such key. */
  public static @Nullable String valueIn(Setting setting, String key) {
    Object value = setting.keys().get(key);
    return value instanceof Number number
        ? Decimals.shortest(number.doubleValue())
        : Objects.toString(value, null);
  }

  public Setting copy(Setting setting) {
    return setting.copyFor(name());
  }

  public Run copy(Run run) {
    return run.with(copy(run.setting()));
  }
}
