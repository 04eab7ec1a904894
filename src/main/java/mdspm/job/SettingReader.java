package mdspm.job;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import mdspm.job.source.PluginJars;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.Field;
import mdspm.job.yaml.KeyReader;
import mdspm.job.yaml.SweptValues;
import mdspm.model.Setting;
import mdspm.plugin.Key;
import mdspm.plugin.MethodType;
import mdspm.solver.method.Registration;
import mdspm.solver.method.Registry;
import mdspm.solver.tuning.Best;

/** Reads an entry of {@code methods}, by the keys that its method declares. */
final class SettingReader {
  private static final String BEST = Setting.Open.BEST.toString();

  private SettingReader() {}

  static SweptValues<Setting> read(Entry entry) {
    Map<String, Registration> methods = Registry.all();
    Optional<Registration> found = entry.field("type").single(text -> find(text, methods));
    if (found.isEmpty()) {
      return SweptValues.none();
    }
    Registration method = found.get();
    method.keys().forEach(key -> entry.field(key.name()));
    Optional<String> name = contenderName(entry);
    entry.refuseOtherKeys();
    SweptValues<Map<String, Object>> all =
        new KeyReader(
                entry,
                method.name(),
                method.keys(),
                (key, item) -> item.says(BEST) ? Optional.of(best(key, item)) : Optional.empty())
            .read();
    refuseSearchesThatDoNotCombine(method, entry);
    return all.map(values -> Methods.setting(method, values, name.orElse(null)));
  }

  private static Optional<String> contenderName(Entry entry) {
    Field field = entry.field("name");
    if (!field.isPresent()) {
      return Optional.empty();
    }
    return field.single(
        text -> {
          if (text.strip().equals("*")) {
            throw new IllegalArgumentException(
                "'*' stands for all the other contenders in the verdicts; choose another name");
          }
          return text.strip();
        });
  }

  private static void refuseSearchesThatDoNotCombine(Registration method, Entry entry) {
    List<Field> searched =
        method.keys().stream()
            .filter(
                key -> key.span().filter(span -> !new Best(key.name(), span).isOmega()).isPresent())
            .map(key -> entry.field(key.name()))
            .filter(field -> field.items().stream().anyMatch(item -> item.says(BEST)))
            .toList();
    if (searched.size() > 1) {
      searched
          .get(1)
          .refuse(
              "only one key beside omega can be 'best', and "
                  + searched.get(0).key()
                  + " is; give a list here");
    }
  }

  static Registration find(String text, Map<String, Registration> methods) {
    return Objects.requireNonNull(
        methods.get(PluginJars.find(text, methods.keySet(), MethodType.class, "method")));
  }

  private static SweptValues<Object> best(Key key, Field item) {
    if (key.span().isEmpty()) {
      item.refuse(
          Set.of("m", "rank").contains(key.name())
              ? "'best' counts updates, whose cost differs with "
                  + key.name()
                  + "; give a list such as [1, 2, 4], and the verdicts take the best"
              : "'best' is not offered for this key; give a list, and the verdicts take the best");
      return SweptValues.none();
    }
    return SweptValues.only(Setting.Open.BEST);
  }
}
