package mdspm.job;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import mdspm.BadInputException;
import mdspm.job.source.PlannedProblem;
import mdspm.model.Setting;
import mdspm.plugin.Key;
import mdspm.plugin.Parameters;
import mdspm.solver.LinearSystem;
import mdspm.solver.Method;
import mdspm.solver.Stop;
import mdspm.solver.method.Direct;
import mdspm.solver.method.Preconditioning;
import mdspm.solver.method.Registration;
import mdspm.solver.method.Registry;
import mdspm.solver.tuning.Best;
import mdspm.solver.tuning.Search;
import mdspm.solver.tuning.Tuner;
import org.jspecify.annotations.Nullable;

/** Goes between settings and the methods that this process has. */
public final class Methods {
  /**
   * Stored ids have these keys of built-in methods even at their defaults. A setting leaves any
   * other out while it has its default, so a new key changes no id.
   */
  private static final Set<String> ALWAYS_NAMED =
      Set.of("selection", "m", "ij_gap", "omega", "seed", "preconditioner", "theta", "rank");

  private Methods() {}

  /** Takes a value for each key, and the job's name for the contender if it has given one. */
  static Setting setting(Registration method, Map<String, Object> values, @Nullable String name) {
    Map<String, Object> keys = new LinkedHashMap<>(values);
    StringBuilder title = new StringBuilder(method.name());
    for (Key key : method.keys()) {
      Object value = values.get(key.name());
      boolean isDefault = defaultOf(key).filter(usual -> usual.equals(value)).isPresent();
      if (value instanceof String word && !isDefault) {
        title.append(' ').append(word);
      }
      if (isDefault && method.version() == null && !ALWAYS_NAMED.contains(key.name())) {
        keys.remove(key.name());
      }
    }
    return name == null
        ? new Setting(
            method.name(), keys, method.version(), title.toString(), Setting.Origin.METHOD)
        : new Setting(method.name(), keys, method.version(), name, Setting.Origin.JOB);
  }

  private static Optional<Object> defaultOf(Key key) {
    return key.fallback()
        .map(
            text -> {
              if (!key.domain().words().isEmpty()) {
                return text;
              }
              return text.equals(Setting.Open.BEST.toString())
                  ? Setting.Open.BEST
                  : box(key, Double.parseDouble(text));
            });
  }

  /** Returns a number as {@link Parameters} holds it. */
  private static Object box(Key key, double value) {
    if (key.domain().isWhole()) {
      return (long) value;
    }
    return value;
  }

  /** Returns a value for each key that applies. */
  static Parameters parameters(Registration method, Setting setting) {
    Map<String, Object> values = new LinkedHashMap<>(setting.keys());
    for (Key key : method.keys()) {
      defaultOf(key)
          .filter(any -> key.appliesTo(values))
          .ifPresent(usual -> values.putIfAbsent(key.name(), usual));
    }
    return new Parameters(values);
  }

  /** Takes a setting that has no key left to search for. */
  public static Method of(Setting setting) {
    Registration found = Registry.get(setting.method());
    if (!Objects.equals(found.version(), setting.version())) {
      throw new BadInputException(
          "the jar of " + setting.method() + " holds other code here than on the driver");
    }
    return Method.of(found.type(), parameters(found, setting));
  }

  /** Returns a setting with the defaults that come from a problem. */
  public static Setting on(PlannedProblem problem, Setting setting) {
    double noise = problem.source().shape().noise();
    boolean needsShift =
        !setting.isPlugIn()
            && setting.keys().containsValue(Preconditioning.LOW_RANK)
            && !setting.has(Preconditioning.SHIFT);
    return needsShift && noise > 0 ? setting.with(Map.of(Preconditioning.SHIFT, noise)) : setting;
  }

  /** Tells whether the method finds out only from the built matrix how much memory it needs. */
  public static boolean checksItsOwnMemory(Setting setting) {
    return setting.isBuiltIn(Direct.NAME);
  }

  /** Returns a setting for a task that has this many bytes for the method. */
  public static Setting within(double bytes, Setting setting) {
    return checksItsOwnMemory(setting) ? setting.with(Map.of(Direct.MEMORY, bytes)) : setting;
  }

  static Key key(Setting setting, String name) {
    return Registry.get(setting.method()).keys().stream()
        .filter(key -> key.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns a setting with these values in the place of its first keys that are {@code best}. */
  public static Setting at(List<Double> values, Setting setting) {
    List<String> keys = setting.searched();
    Map<String, Object> found = new HashMap<>();
    for (int k = 0; k < values.size(); k++) {
      found.put(keys.get(k), box(key(setting, keys.get(k)), values.get(k)));
    }
    return setting.with(found);
  }

  /** Returns a setting with what its search has found, if it had one. */
  public static Setting after(Optional<Search> search, Setting setting) {
    return search.map(done -> at(done.values(), setting)).orElse(setting);
  }

  /** Searches for the values of the keys that are {@code best}, if there are any. */
  public static Optional<Search> search(
      Setting setting, LinearSystem system, double[] guess, Stop stop) {
    List<Best> keys =
        setting.searched().stream()
            .map(name -> new Best(name, key(setting, name).span().orElseThrow()))
            .toList();
    return keys.isEmpty()
        ? Optional.empty()
        : Optional.of(Tuner.search(keys, values -> of(at(values, setting)), system, guess, stop));
  }
}
