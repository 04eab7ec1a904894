package mdspm.report.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.compare.Naming;
import mdspm.compare.Part;
import mdspm.model.Setting;
import mdspm.text.Decimals;
import mdspm.text.Text;

/** Names contenders and settings as a paper would: "CG + ILU", "mD-SPM, m = 4". */
public final class MethodLabels implements Naming {
  private static final Map<String, String> WORDS =
      Map.of(
          "mdspm", "mD-SPM",
          "dspm2d", "2D-DSPM",
          "dspm1d", "1D-DSPM",
          "gauss_seidel", "Gauss-Seidel",
          "cg", "CG",
          "bicgstab", "BiCGStab",
          "jacobi", "+ Jacobi",
          "ilu", "+ ILU",
          "low_rank", "+ low rank");
  private static final Set<String> DEFAULT_WORDS = Set.of("greedy", "none");
  private static final Map<String, String> SYMBOLS = Map.of("omega", "ω", "theta", "θ");

  /** These keys of built-in methods read better as nouns, with no sign before their value. */
  private static final Map<String, String> NOUNS = Map.of("ij_gap", "gap", "rank", "rank");

  /**
   * What the labels of a contender's settings depend on.
   *
   * @param chosenKeys those whose values its own label gives
   * @param sharedKeys those in which all its settings agree
   */
  private record Traits(
      String label,
      boolean isRelaxed,
      boolean hasSeveralKinds,
      Set<String> chosenKeys,
      Set<String> sharedKeys) {}

  private final Map<String, Traits> contenders;

  private final boolean isStored;

  MethodLabels(List<Setting> settings, List<Part> parts) {
    this(new HashMap<>(), false);
    Map<String, List<Setting>> byContender =
        settings.stream().collect(Collectors.groupingBy(Setting::contender));
    Map<String, Long> uses =
        byContender.values().stream()
            .collect(Collectors.groupingBy(MethodLabels::plainLabel, Collectors.counting()));
    byContender.forEach(
        (name, own) -> {
          // A label that is another's too gives way to the stored name.
          boolean isClear = uses.getOrDefault(plainLabel(own), 0L) == 1;
          contenders.put(name, traits(isClear ? plainLabel(own) : name, own, Set.of()));
        });
    for (Part part : parts) {
      List<Setting> own = settings.stream().filter(part::includes).toList();
      String values =
          part.values().entrySet().stream()
              .map(value -> describe(own.get(0), value.getKey(), value.getValue()))
              .collect(Collectors.joining(", "));
      contenders.put(
          part.name(),
          traits(contender(part.contender()) + " (" + values + ")", own, part.values().keySet()));
    }
  }

  private MethodLabels(Map<String, Traits> contenders, boolean isStored) {
    this.contenders = contenders;

    this.isStored = isStored;
  }

  /** Returns labels in the words of the tables, such as "mdspm" and "m=4". */
  public MethodLabels asStored() {
    return new MethodLabels(contenders, true);
  }

  private static Traits traits(String label, List<Setting> own, Set<String> chosenKeys) {
    Set<String> sharedKeys =
        keys(own)
            .filter(
                key ->
                    own.stream().map(setting -> Part.valueIn(setting, key)).distinct().count() == 1)
            .collect(Collectors.toSet());
    return new Traits(
        label,
        own.stream().anyMatch(Setting::isRelaxed),
        own.stream().map(Setting::kind).distinct().count() > 1,
        chosenKeys,
        sharedKeys);
  }

  private static Stream<String> keys(List<Setting> settings) {
    return settings.stream()
        .flatMap(
            setting ->
                setting.keys().entrySet().stream()
                    .filter(key -> !(key.getValue() instanceof String))
                    .map(Map.Entry::getKey))
        .distinct();
  }

  private static String plainLabel(List<Setting> own) {
    Setting first = own.get(0);
    if (first.isPlugIn()
        || own.stream().anyMatch(setting -> setting.origin() == Setting.Origin.JOB)) {
      return first.title();
    }
    return first.isBuiltIn("gauss_seidel") && own.stream().anyMatch(Setting::isRelaxed)
        ? "SOR"
        : printedKind(first);
  }

  private static String printedKind(Setting setting) {
    return setting.isPlugIn()
        ? setting.kind()
        : kindWords(setting)
            .map(word -> WORDS.getOrDefault(word, word))
            .collect(Collectors.joining(" "));
  }

  private static Stream<String> kindWords(Setting setting) {
    return Stream.concat(
        Stream.of(setting.method()),
        setting.words().values().stream()
            .filter(word -> setting.isPlugIn() || !DEFAULT_WORDS.contains(word)));
  }

  private Traits traitsOf(String contender) {
    return contenders.getOrDefault(
        contender, new Traits(contender, false, false, Set.of(), Set.of()));
  }

  @Override
  public String contender(String name) {
    return Text.printable(isStored ? name : traitsOf(name).label());
  }

  /** Tells whether the label of a contender gives the value of a key, as that of a part does. */
  public boolean namesValueOf(String contender, String key) {
    return traitsOf(contender).chosenKeys().contains(key);
  }

  @Override
  public String key(String key) {
    return isStored ? key : SYMBOLS.getOrDefault(key, key);
  }

  @Override
  public String setting(Setting setting) {
    String values = values(List.of(setting));
    return contender(setting.contender()) + (values.isEmpty() ? "" : " (" + values + ")");
  }

  /** Labels the setting of an outcome's example. */
  public String setting(OutcomeGroup outcome) {
    Setting setting = Setting.ofJson(outcome.settingJson()).withoutSeed();
    return isStored ? Naming.STORED.setting(setting) : setting(setting);
  }

  /** Returns a label for a legend or a table. */
  public String label(Setting setting) {
    return label(List.of(setting));
  }

  /** Labels some settings of one contender together, as in "mD-SPM, m = 2–8". */
  public String label(List<Setting> settings) {
    return label(settings, "");
  }

  /** Leaves one key out. */
  public String label(List<Setting> settings, String omitted) {
    List<String> words = new ArrayList<>(List.of(contender(settings.get(0).contender())));
    words.addAll(values(settings, omitted));
    return String.join(", ", words);
  }

  /** Describes each key of some settings of one contender, by the span of its values. */
  public String values(List<Setting> settings) {
    return joined(values(settings, ""));
  }

  /** Describes only the keys in which their contender has a choice. */
  public String varyingValues(List<Setting> settings) {
    Set<String> shared = traitsOf(settings.get(0).contender()).sharedKeys();
    return joined(
        Stream.concat(kinds(settings), describe(settings, key -> !shared.contains(key))).toList());
  }

  /** Describes the keys in which all the settings of its contender agree with this one. */
  public String sharedValues(Setting setting) {
    return Text.list(
        describe(List.of(setting), traitsOf(setting.contender()).sharedKeys()::contains)
            .map(value -> value.startsWith(Part.BEST + " ") ? "its " + value : value)
            .toList(),
        "and");
  }

  /** Describes each key but one. */
  public List<String> values(List<Setting> settings, String omitted) {
    return Stream.concat(kinds(settings), describe(settings, key -> !key.equals(omitted))).toList();
  }

  /** Describes some of a setting's keys. */
  public List<String> valuesOf(Setting setting, Set<String> keys) {
    return describe(List.of(setting), keys::contains).toList();
  }

  private String joined(List<String> values) {
    return String.join(isStored ? " " : ", ", values);
  }

  /** Names the method and its words, where a job has given one name to several. */
  private Stream<String> kinds(List<Setting> settings) {
    return traitsOf(settings.get(0).contender()).hasSeveralKinds()
        ? Stream.of(
            settings.stream().map(this::kind).distinct().collect(Collectors.joining(" or ")))
        : Stream.empty();
  }

  private Stream<String> describe(List<Setting> settings, Predicate<String> isWanted) {
    Traits traits = traitsOf(settings.get(0).contender());
    return keys(settings)
        .filter(key -> isWanted.test(key) && !traits.chosenKeys().contains(key))
        .filter(key -> traits.isRelaxed() || !key.equals(Setting.OMEGA))
        .map(key -> describe(settings.get(0), key, span(settings, key)));
  }

  private String kind(Setting setting) {
    return isStored ? kindWords(setting).collect(Collectors.joining(" ")) : printedKind(setting);
  }

  private static String span(List<Setting> settings, String key) {
    if (settings.stream().anyMatch(setting -> setting.searched().contains(key))) {
      return Part.BEST;
    }
    DoubleSummaryStatistics values =
        settings.stream()
            .flatMapToDouble(setting -> setting.number(key).stream())
            .summaryStatistics();
    String least = Decimals.shortest(values.getMin());
    return values.getMin() == values.getMax()
        ? least
        : least + "–" + Decimals.shortest(values.getMax());
  }

  private String describe(Setting setting, String key, String value) {
    if (isStored) {
      return Naming.shortKey(key) + "=" + value;
    }
    boolean isNoun = !setting.isPlugIn() && NOUNS.containsKey(key);
    String name = isNoun ? NOUNS.get(key) : key(key);
    return value.equals(Part.BEST) ? "best " + name : name + (isNoun ? " " : " = ") + value;
  }
}
