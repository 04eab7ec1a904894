package mdspm.model;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import mdspm.Ids;
import mdspm.plugin.Parameters;
import mdspm.solver.method.Registration;
import mdspm.text.Decimals;
import mdspm.text.NaturalOrder;
import org.jspecify.annotations.Nullable;

/**
 * A method with a value for each of its keys.
 *
 * @param keys each has a number, a word or {@link Open#BEST}
 * @param version the hash of a plug-in's code, or null for a built-in method
 * @param title the name of its contender, less any version
 */
public record Setting(
    String method, Map<String, Object> keys, @Nullable String version, String title, Origin origin)
    implements Serializable {
  public static final String OMEGA = "omega";
  public static final String GAP = "ij_gap";
  public static final String SEED = "seed";
  public static final String PRECONDITIONER = "preconditioner";

  /** The keys of built-in methods that have a column of their own, in the order of their ids. */
  public static final List<String> KEYS_WITH_COLUMNS =
      List.of("selection", "m", GAP, OMEGA, SEED, PRECONDITIONER);

  /**
   * These methods are published without an omega, so their rows and ids have none where it is 1.
   */
  public static final Set<String> PLAIN_AT_OMEGA_ONE = Set.of("mdspm", "dspm2d", "dspm1d");

  /** The order of the settings of one contender. */
  public static final Comparator<Setting> ORDER =
      byNumber("m")
          .thenComparing(byNumber(GAP))
          .thenComparing(byNumber(OMEGA))
          .thenComparing(Setting::label, NaturalOrder.OF_NAMES);

  private static final int SHOWN_OF_VERSION = 6;

  /** Stands for the value of a key that is searched for. */
  public enum Open {
    BEST;

    @Override
    public String toString() {
      return "best";
    }
  }

  /** Where the name of its contender comes from. */
  public enum Origin {
    METHOD,
    JOB,
    /** The setting is a copy that competes for a part of its contender. */
    PART
  }

  /** The column {@code setting_json}, in which a key that is searched for has null. */
  private record Stored(
      String method,
      Map<String, @Nullable Object> keys,
      @Nullable String version,
      String title,
      Origin origin) {}

  public String toJson() {
    Map<String, @Nullable Object> spelled = new LinkedHashMap<>(Json.shortest(keys));
    searched().forEach(key -> spelled.put(key, null));
    return Json.write(new Stored(method, spelled, version, title, origin));
  }

  /** A whole value comes back as a Long, even that of a real key. */
  public static Setting ofJson(String json) {
    Stored stored = Json.read(json, new TypeReference<>() {});
    Map<String, Object> keys = new LinkedHashMap<>();
    stored
        .keys()
        .forEach(
            (key, value) ->
                keys.put(
                    key,
                    value == null
                        ? Open.BEST
                        : value instanceof Integer whole
                            ? Long.valueOf(whole.longValue())
                            : value));
    return new Setting(stored.method(), keys, stored.version(), stored.title(), stored.origin());
  }

  private static Comparator<Setting> byNumber(String key) {
    return Comparator.comparingDouble(
        setting -> setting.number(key).orElse(Double.NEGATIVE_INFINITY));
  }

  public boolean has(String key) {
    return keys.containsKey(key);
  }

  public OptionalDouble number(String key) {
    return keys.get(key) instanceof Number value
        ? OptionalDouble.of(value.doubleValue())
        : OptionalDouble.empty();
  }

  public Map<String, Number> numbers() {
    return keysOf(Number.class);
  }

  public Map<String, String> words() {
    return keysOf(String.class);
  }

  /** Returns the keys that are {@code best}. Omega comes last. */
  public List<String> searched() {
    return keysOf(Open.class).keySet().stream()
        .sorted(Comparator.comparing(OMEGA::equals))
        .toList();
  }

  private <T> Map<String, T> keysOf(Class<T> type) {
    Map<String, T> some = new LinkedHashMap<>();
    keys.forEach(
        (key, value) -> {
          if (type.isInstance(value)) {
            some.put(key, type.cast(value));
          }
        });
    return some;
  }

  /** Returns the value that a key's own column has. */
  public @Nullable Object column(String key) {
    Object value = keys.get(key);
    boolean isPlain = key.equals(OMEGA) && !isRelaxed() && PLAIN_AT_OMEGA_ONE.contains(method);
    return isPlain || value == Open.BEST ? null : value;
  }

  /** Returns all the keys of a plug-in, and those of a built-in method that have no column. */
  public Map<String, Object> ownKeys() {
    Map<String, Object> own = new LinkedHashMap<>(keys);
    if (!isPlugIn()) {
      own.keySet().removeAll(KEYS_WITH_COLUMNS);
    }
    return own;
  }

  /** Returns this setting with some values, such as those that a search has found. */
  public Setting with(Map<String, ?> values) {
    Map<String, Object> all = new LinkedHashMap<>(keys);
    all.putAll(values);
    return new Setting(method, all, version, title, origin);
  }

  /** Runs that differ only in their seed are samples of one setting. */
  public Setting withoutSeed() {
    Map<String, Object> rest = new LinkedHashMap<>(keys);
    rest.computeIfPresent(SEED, (key, seed) -> seed == Open.BEST ? seed : null);
    return new Setting(method, rest, version, title, origin);
  }

  public Setting copyFor(String part) {
    return new Setting(method, keys, version, part, Origin.PART);
  }

  public boolean isCopy() {
    return origin == Origin.PART;
  }

  public boolean isPlugIn() {
    return version != null;
  }

  public boolean isBuiltIn(String type) {
    return !isPlugIn() && method.equals(type);
  }

  /** Tells whether it has an omega other than 1, or searches for one. */
  public boolean isRelaxed() {
    return keys.get(OMEGA) == Open.BEST || number(OMEGA).orElse(1) != 1;
  }

  /** Tells whether it is mD-SPM with the paper's choice of indices. */
  public boolean isGreedy() {
    return isBuiltIn("mdspm") && keys.containsValue("greedy");
  }

  /** The iterations and updates of a factorisation say nothing of its work. */
  public boolean isComparedIn(Measure measure) {
    return measure == Measure.TIME || !isBuiltIn("direct");
  }

  /** Names the code that it runs: the method, and all its words. */
  public String kind() {
    return Registration.kind(method, new Parameters(keys));
  }

  public long id() {
    List<@Nullable Object> parts = new ArrayList<>(List.of(method));
    if (isPlugIn()) {
      parts.add(version);
    } else {
      KEYS_WITH_COLUMNS.forEach(key -> parts.add(column(key)));
      if (!hasPreconditioner()) {
        parts.remove(parts.size() - 1);
      }
    }
    searched().forEach(key -> parts.addAll(List.of(Open.BEST, key)));
    ownKeys().forEach((key, value) -> parts.addAll(List.of(key, value)));
    long unnamed = Ids.of(parts.toArray());
    return origin == Origin.JOB ? Ids.of(unnamed, title) : unnamed;
  }

  private boolean hasPreconditioner() {
    return !keys.getOrDefault(PRECONDITIONER, "none").equals("none");
  }

  /** Returns the name that the job gave, or one such as "mdspm random" or "threshold #0a1b2c". */
  public String contender() {
    return origin == Origin.METHOD && isPlugIn() ? title + versionMark() : title;
  }

  /** Returns a name such as "mdspm m=4" or "dspm2d gap=2". A plug-in's ends in its version. */
  public String label() {
    StringBuilder label = new StringBuilder(method);
    keys.forEach((key, value) -> label.append(describe(key, value)));
    return label + versionMark();
  }

  private String versionMark() {
    return version == null ? "" : " #" + version.substring(0, SHOWN_OF_VERSION);
  }

  private String describe(String key, Object value) {
    String text = value instanceof Double real ? Decimals.shortest(real) : value.toString();
    if (key.equals(PRECONDITIONER) && !isPlugIn()) {
      return hasPreconditioner() ? " " + text : "";
    }
    return switch (key) {
      case "selection" -> text.equals("greedy") ? "" : " " + text;
      case OMEGA -> text.equals("1") ? "" : " omega=" + text;
      case GAP -> " gap=" + text;
      default -> " " + key + "=" + text;
    };
  }

  /** Returns the names that jobs have given to more than one version of a plug-in. */
  public static Set<String> namesOfSeveralVersions(Collection<Setting> settings) {
    return settings.stream()
        .filter(setting -> setting.isPlugIn() && setting.origin() == Origin.JOB)
        .collect(
            Collectors.groupingBy(
                setting -> List.of(setting.title(), setting.method()),
                Collectors.mapping(Setting::version, Collectors.toSet())))
        .entrySet()
        .stream()
        .filter(versions -> versions.getValue().size() > 1)
        .map(versions -> versions.getKey().get(0))
        .collect(Collectors.toSet());
  }

  /** Makes its version a contender of its own, if its name is among these. */
  public Setting toldApart(Set<String> names) {
    return origin == Origin.JOB && names.contains(title)
        ? new Setting(method, keys, version, title + versionMark(), origin)
        : this;
  }
}
