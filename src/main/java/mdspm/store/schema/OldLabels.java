package mdspm.store.schema;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mdspm.model.Family;
import mdspm.model.Family.Trait;
import mdspm.model.Json;
import mdspm.model.Setting;
import mdspm.plugin.Key;
import mdspm.solver.method.Registration;
import mdspm.solver.method.Registry;

/** Recovers, for {@link OldFormats}, what rows before format 5 hold only in labels and columns. */
final class OldLabels {
  static final List<String> OF_SETTING =
      List.of(
          "method",
          "selection",
          "m",
          "ij_gap",
          "omega",
          "method_seed",
          "preconditioner",
          "method_parameters",
          "method_version",
          "method_name",
          "searched",
          "contender");
  static final List<String> OF_FAMILY =
      List.of(
          "problem",
          "problem_type",
          "family",
          "coefficients",
          "pde_case",
          "load",
          "solution",
          "rhs",
          "matrix_file");

  private static final Pattern NUMBER = Pattern.compile("(\\w+)=(-?[\\d.]+(?:E[-+]?\\d+)?)");
  private static final Map<String, List<Key>> KEYS =
      Registry.builtIn().stream().collect(Collectors.toMap(Registration::name, Registration::keys));

  private OldLabels() {}

  static Setting setting(StoredRow run) {
    String method = String.valueOf(run.get("method"));
    String version = (String) run.get("method_version");
    Map<String, Object> keys = Json.fields((String) run.get("method_parameters"));
    if (run.get("searched") instanceof String searched) {
      List.of(searched.split(" ")).forEach(key -> keys.put(key, Setting.Open.BEST));
    }
    Map<String, Object> all = version == null ? withColumns(method, keys, run) : keys;
    return run.get("method_name") instanceof String name
        ? new Setting(method, all, version, name, Setting.Origin.JOB)
        : new Setting(
            method,
            all,
            version,
            String.valueOf(run.get("contender")).replaceFirst(" #\\w+$", ""),
            Setting.Origin.METHOD);
  }

  /**
   * Puts the keys of a built-in method in the order of a job's: the words, and then the numbers.
   */
  private static Map<String, Object> withColumns(
      String method, Map<String, Object> known, StoredRow run) {
    Map<String, Object> values = new HashMap<>(known);
    for (String key : Setting.KEYS_WITH_COLUMNS) {
      Optional.ofNullable(run.get(key.equals(Setting.SEED) ? "method_seed" : key))
          .ifPresent(value -> values.putIfAbsent(key, value));
    }
    values.putIfAbsent(Setting.OMEGA, 1.0);
    Map<String, Object> keys = new LinkedHashMap<>();
    KEYS.getOrDefault(method, List.of()).stream()
        .sorted(Comparator.comparing(key -> key.domain().words().isEmpty()))
        .map(Key::name)
        .filter(values::containsKey)
        .forEach(key -> keys.put(key, values.get(key)));
    return keys;
  }

  /**
   * Some traits have no column, such as a MATLAB file's variable, so the family's label is read.
   */
  static Family family(StoredRow run) {
    String name = String.valueOf(run.get("problem"));
    String rest = String.valueOf(run.get("family")).substring(name.length());
    List<Trait> traits = new ArrayList<>();
    for (List<Trait> known : List.of(formulas(run), vector(run))) {
      String text = new Family("", known).label();
      int start = known.isEmpty() ? -1 : rest.indexOf(text);
      if (start >= 0) {
        traits.addAll(wordsAndNumbers(rest.substring(0, start), run));
        traits.addAll(known);
        rest = rest.substring(start + text.length());
      }
    }
    traits.addAll(wordsAndNumbers(rest, run));
    return new Family(name, traits);
  }

  private static List<Trait> formulas(StoredRow run) {
    List<Trait> formulas = new ArrayList<>();
    if (run.get("coefficients") instanceof String coefficients && run.get("pde_case") == null) {
      for (String term : coefficients.split(", (?=[abc]=)", -1)) {
        formulas.add(Trait.formula(term.substring(0, 1), term.substring(2)));
      }
    }
    if (run.get("load") instanceof String load) {
      formulas.add(Trait.formula("f", load));
    }
    return formulas;
  }

  private static List<Trait> vector(StoredRow run) {
    boolean isSolution = run.get("rhs") == null;
    return run.get(isSolution ? "solution" : "rhs") instanceof String label
        ? List.of(
            Trait.vector(
                isSolution, label, label.replaceFirst("^(random|normal) seed=\\S+$", "$1")))
        : List.of();
  }

  private static List<Trait> wordsAndNumbers(String text, StoredRow run) {
    List<Trait> traits = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      Matcher number = NUMBER.matcher(word);
      if (run.get("matrix_file") == null && number.matches()) {
        boolean isSeed = run.is("problem_type", "covariance") && number.group(1).equals("seed");
        traits.add(
            isSeed
                ? Trait.seed(Long.parseLong(number.group(2)))
                : Trait.number(number.group(1), number.group(2)));
      } else if (!word.isEmpty()) {
        traits.add(Trait.word(word));
      }
    }
    return traits;
  }
}
