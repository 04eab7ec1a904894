package mdspm.report.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.compare.Part;
import mdspm.model.Setting;
import mdspm.text.Decimals;
import mdspm.text.Spelling;
import mdspm.text.Text;

/** The contenders of a study with their settings. It finds those that a user names. */
final class ContenderIndex {
  private static final int MAX_SHOWN = 8;

  private final Map<String, List<Setting>> settings;

  /** Takes the settings in the order in which they are shown. */
  ContenderIndex(List<Setting> all) {
    settings =
        all.stream()
            .collect(
                Collectors.groupingBy(Setting::contender, LinkedHashMap::new, Collectors.toList()));
  }

  List<String> names() {
    return List.copyOf(settings.keySet());
  }

  List<Setting> settingsOf(Part part) {
    return settings.getOrDefault(part.contender(), List.of()).stream()
        .filter(part::includes)
        .toList();
  }

  boolean hasAny(String contender, Predicate<Setting> test) {
    return settingsOf(Part.whole(contender)).stream().anyMatch(test);
  }

  boolean allAre(String contender, Predicate<Setting> test) {
    return settingsOf(Part.whole(contender)).stream().allMatch(test);
  }

  /**
   * Reads the value of an option: a contender, and any key=value words that narrow it.
   *
   * @throws BadInputException if no setting is meant by it
   */
  Part find(String asked, String option) {
    List<String> words =
        new ArrayList<>(List.of(asked.strip().replaceAll("\\s*=\\s*", "=").split("\\s+")));
    List<String> conditions = new ArrayList<>();
    Optional<String> contender = named(asked.strip());
    // A job's name for a contender may have a sign of equality too, so the longest name comes
    // first.
    for (int k = words.size() - 1; k >= 0 && contender.isEmpty(); k--) {
      contender = named(String.join(" ", words));
      if (contender.isEmpty() && words.get(k).contains("=")) {
        conditions.add(0, words.remove(k));
      }
    }
    if (contender.isEmpty()) {
      String name = String.join(" ", words);
      throw new BadInputException(
          "%s: the results have no contender %s; %s"
              .formatted(
                  option,
                  Text.quote(name),
                  Spelling.suggestion(Text.lower(name), List.copyOf(settings.keySet()))));
    }
    Part part = Part.whole(contender.get());
    for (String condition : conditions) {
      part = narrow(part, Text.lower(condition), option);
    }
    return simplest(part);
  }

  /** The letter case may differ, and the version of a plug-in that has only one may be left out. */
  private Optional<String> named(String name) {
    if (settings.containsKey(name)) {
      return Optional.of(name);
    }
    List<String> found =
        settings.keySet().stream()
            .filter(
                one ->
                    one.equalsIgnoreCase(name)
                        || allAre(one, setting -> setting.title().equalsIgnoreCase(name)))
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private Part narrow(Part part, String condition, String option) {
    List<Setting> left = settingsOf(part);
    String typed = condition.substring(0, condition.indexOf('=')).replace('-', '_');
    String key =
        typed.equals("gap") && left.stream().noneMatch(setting -> setting.has(typed))
            ? Setting.GAP
            : typed;
    Map<String, String> values = new LinkedHashMap<>(part.values());
    boolean isRepeated = values.put(key, spelled(condition.substring(typed.length() + 1))) != null;
    Part narrowed = new Part(part.contender(), values);
    if (isRepeated || settingsOf(narrowed).isEmpty()) {
      throw new BadInputException(
          "%s: no setting of %s has %s; %s"
              .formatted(option, part.name(), Text.quote(condition), choices(left, key)));
    }
    return narrowed;
  }

  /** Spells a number as {@link Part#valueIn} does. */
  private static String spelled(String value) {
    try {
      return Decimals.shortest(new BigDecimal(value).doubleValue());
    } catch (NumberFormatException word) {
      return value;
    }
  }

  private static String choices(List<Setting> settings, String key) {
    List<String> values =
        settings.stream()
            .flatMap(setting -> Stream.ofNullable(Part.valueIn(setting, key)))
            .distinct()
            .toList();
    if (!values.isEmpty()) {
      return (values.size() > MAX_SHOWN ? "some of its values are " : "it has ")
          + Text.list(Sample.evenly(values, MAX_SHOWN), "and");
    }
    List<String> keys =
        settings.stream().flatMap(setting -> setting.keys().keySet().stream()).distinct().toList();
    return keys.isEmpty() ? "it has no keys" : "it can be narrowed by " + Text.list(keys, "and");
  }

  /** A part with all the settings of its contender, or with none, gives way to the whole. */
  Part simplest(Part part) {
    Part whole = Part.whole(part.contender());
    int size = settingsOf(part).size();
    return size == 0 || settings.containsKey(part.name()) || size == settingsOf(whole).size()
        ? whole
        : part;
  }
}
