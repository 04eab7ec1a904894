package mdspm.job;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import mdspm.BadInputException;
import mdspm.Ids;
import mdspm.job.source.PlannedProblem;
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
import mdspm.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A method with its parameters. The keys of the built-in methods have columns of their own.
 *
 * @param version null for a built-in method
 * @param words the values of its keys that are words and not the default, each after a space
 * @param name the job's name for its contender, or null
 */
public record Setting(
    String method,
    Parameters parameters,
    @Nullable String version,
    String words,
    @Nullable String name)
    implements Serializable {
  private static final Set<String> COLUMNS = Set.of("selection", "m", "ij_gap", "omega", "seed");
  private static final int SHOWN_OF_VERSION = 6;

  /**
   * These methods are published without an omega, so their rows and ids have none where it is 1.
   */
  public static final Set<String> PLAIN_AT_OMEGA_ONE = Set.of("mdspm", "dspm2d", "dspm1d");

  static Setting of(Registration method, Map<String, Object> values, @Nullable String name) {
    StringBuilder words = new StringBuilder();
    for (Key key : method.keys()) {
      if (values.get(key.name()) instanceof String word
          && !key.fallback().orElseThrow().equals(word)) {
        words.append(' ').append(word);
      }
    }
    return new Setting(
        method.name(), new Parameters(values), method.version(), words.toString(), name);
  }

  /** Returns what decides the code that runs; see {@link Registration#kind}. */
  public String kind() {
    return Registration.kind(method, parameters);
  }

  /** Returns this setting with the defaults that come from a problem. */
  public Setting on(PlannedProblem problem) {
    double noise = problem.source().shape().noise();
    return Preconditioning.LOW_RANK.equals(preconditioner())
            && value(Preconditioning.SHIFT) == null
            && noise > 0
        ? with(Preconditioning.SHIFT, noise)
        : this;
  }

  /** Tells whether the method finds out only from the built matrix how much memory it needs. */
  public boolean checksItsOwnMemory() {
    return version == null && method.equals(Direct.NAME);
  }

  /** Returns this setting for a task that has this many bytes for the method. */
  public Setting within(double bytes) {
    return checksItsOwnMemory() ? with(Direct.MEMORY, bytes) : this;
  }

  /** Returns the keys that are {@code best}. Omega comes last. */
  public List<Best> searched() {
    return parameters.asMap().values().stream()
        .filter(Best.class::isInstance)
        .map(Best.class::cast)
        .sorted(Comparator.comparing(Best::isOmega))
        .toList();
  }

  /** Returns this setting with a value in the place of the first {@code best}. */
  public Setting at(double value) {
    Best best = searched().get(0);
    return with(best.key(), best.box(value));
  }

  /** Returns this setting with a value in the place of each {@code best}. */
  public Setting at(List<Double> values) {
    Setting tuned = this;
    for (double value : values) {
      tuned = tuned.at(value);
    }
    return tuned;
  }

  /** Returns this setting with what its search has found, if it had one. */
  public Setting after(Optional<Search> search) {
    return at(search.map(Search::values).orElse(List.of()));
  }

  /** Searches for the values of the keys that are {@code best}, if there are any. */
  public Optional<Search> search(LinearSystem system, double[] guess, Stop stop) {
    return searched().isEmpty()
        ? Optional.empty()
        : Optional.of(
            Tuner.search(searched(), values -> at(values).toMethod(), system, guess, stop));
  }

  private Setting with(String key, Object value) {
    return new Setting(
        method,
        new Parameters(Registration.with(parameters.asMap(), key, value)),
        version,
        words,
        name);
  }

  /** Finds the method in this process. */
  public Method toMethod() {
    Registration found = Registry.get(method);
    if (!Objects.equals(found.version(), version)) {
      throw new BadInputException(
          "the jar of " + method + " holds other code here than on the driver");
    }
    return Method.of(found.type(), parameters);
  }

  public @Nullable String selection() {
    return value("selection") instanceof String word ? word : null;
  }

  public @Nullable Integer m() {
    return integer("m");
  }

  public @Nullable Integer ijGap() {
    return integer("ij_gap");
  }

  public @Nullable Double omega() {
    return value("omega") instanceof Double omega
            && !(omega == 1 && PLAIN_AT_OMEGA_ONE.contains(method))
        ? omega
        : null;
  }

  public @Nullable String preconditioner() {
    return version == null && value(Preconditioning.KEY) instanceof String word ? word : null;
  }

  /**
   * Returns all the keys of a plug-in, and the numbers of a built-in method that have no column.
   */
  public Map<String, Object> ownKeys() {
    Map<String, Object> own = new LinkedHashMap<>(parameters.asMap());
    searched().forEach(best -> own.put(best.key(), Best.WORD));
    if (version == null) {
      own.keySet().removeAll(COLUMNS);
      own.remove(Preconditioning.KEY);
    }
    return own;
  }

  public @Nullable Long seed() {
    return value("seed") instanceof Long seed ? seed : null;
  }

  private @Nullable Integer integer(String key) {
    return value(key) instanceof Long whole && whole == whole.intValue()
        ? Integer.valueOf(whole.intValue())
        : null;
  }

  private @Nullable Object value(String key) {
    return parameters.asMap().get(key);
  }

  long id() {
    List<@Nullable Object> parts =
        new ArrayList<>(
            version == null
                ? Arrays.asList(method, selection(), m(), ijGap(), omega(), seed())
                : List.of(method, version));
    if (preconditioner() != null && !Preconditioning.NONE.equals(preconditioner())) {
      parts.add(preconditioner());
    }
    searched().forEach(best -> parts.addAll(List.of(Best.WORD, best.key())));
    ownKeys().forEach((key, value) -> parts.addAll(List.of(key, value)));
    long unnamed = Ids.of(parts.toArray());
    return name == null ? unnamed : Ids.of(unnamed, name);
  }

  /** Returns a name such as "mdspm m=4" or "dspm2d gap=2". A plug-in's ends in its version. */
  public String label() {
    StringBuilder label = new StringBuilder(method);
    parameters.asMap().forEach((key, value) -> label.append(describe(key, value)));
    return label + versionMark();
  }

  /**
   * Returns the name that the job gave. Without one it is a name such as "mdspm random", which all
   * settings that differ only in numbers share.
   */
  public String contender() {
    return name != null ? name : method + words + versionMark();
  }

  private String versionMark() {
    return version == null ? "" : " #" + version.substring(0, SHOWN_OF_VERSION);
  }

  private String describe(String key, Object value) {
    String text = value instanceof Double real ? Decimals.shortest(real) : value.toString();
    if (key.equals(Preconditioning.KEY) && version == null) {
      return words;
    }
    return switch (key) {
      case "selection" -> text.equals("greedy") ? "" : " " + text;
      case "omega" -> text.equals("1") ? "" : " omega=" + text;
      case "ij_gap" -> " gap=" + text;
      default -> " " + key + "=" + text;
    };
  }
}
