package mdspm.analysis.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names contenders and settings as a paper would: "CG + ILU", "mD-SPM, m = 4". */
final class MethodLabels {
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
  private static final Map<String, String> SYMBOLS = Map.of("omega", "ω", "theta", "θ");

  /** These read better with no sign before their value. */
  private static final List<String> NOUNS = List.of("gap", "rank", "seed");

  /** By the names of contenders and of settings. Where the two are alike, the contender's. */
  private final Map<String, String> labels = new HashMap<>();

  private final Map<String, List<Cell.Setting>> byContender;
  private final Pattern anyName;

  MethodLabels(List<Cell.Setting> settings, Set<String> superseded) {
    byContender = settings.stream().collect(groupingBy(Cell.Setting::contender));
    byContender.forEach(
        (name, own) -> labels.put(name, superseded.contains(name) ? name : plainLabel(own)));
    List<String> plain = List.copyOf(labels.values());
    // A plug-in shows its version only if that is an old one, or its name is another's.
    labels.replaceAll(
        (name, label) ->
            name.contains("#") && plain.indexOf(label) != plain.lastIndexOf(label) ? name : label);
    settings.forEach(setting -> labels.putIfAbsent(setting.setting(), setting(setting, null)));
    anyName =
        Pattern.compile(
            labels.keySet().stream()
                .sorted(Comparator.comparing(name -> -name.length()))
                .map(Pattern::quote)
                .collect(joining("|", "(?<![\\w'])(?:", ")(?![\\w=]|\\.\\d)")));
  }

  private static String plainLabel(List<Cell.Setting> own) {
    Cell.Setting first = own.get(0);
    if (first.methodVersion() != null) {
      return first.contender().replaceFirst(" #\\w+$", "");
    }
    if (first.method().equals("gauss_seidel")
        && own.stream().anyMatch(setting -> setting.setting().contains("omega"))) {
      return "SOR";
    }
    return Pattern.compile(" ")
        .splitAsStream(first.contender())
        .map(word -> WORDS.getOrDefault(word, word))
        .collect(joining(" "));
  }

  String contender(String name) {
    return labels.getOrDefault(name, name);
  }

  /** Takes the value that a search found, if that is one number. */
  String setting(Cell.Setting setting, @Nullable String found) {
    List<String> parts = new ArrayList<>(List.of(contender(setting.contender())));
    for (String word : setting.setting().split(" ", -1)) {
      String[] pair = word.split("=", 2);
      if (pair.length == 2 && isWorthNaming(setting, pair[0], pair[1])) {
        String key = SYMBOLS.getOrDefault(pair[0], pair[0]);
        String value = pair[1].equals("best") ? found : pair[1];
        parts.add(
            value == null ? "best " + key : key + (NOUNS.contains(key) ? " " : " = ") + value);
      }
    }
    return parts.equals(List.of("SOR")) ? "SOR, ω = 1" : String.join(", ", parts);
  }

  /** The contender's label has the words, and a seed matters only beside another. */
  private boolean isWorthNaming(Cell.Setting setting, String key, String value) {
    return key.equals("seed")
        ? byContender.getOrDefault(setting.contender(), List.of()).stream()
            .anyMatch(other -> !Objects.equals(other.methodSeed(), setting.methodSeed()))
        : value.matches("best|[-\\d].*");
  }

  /**
   * Puts labels in the place of the names in a sentence, where a setting reads best in brackets.
   */
  String within(String text) {
    String labelled =
        anyName
            .matcher(text)
            .replaceAll(
                name ->
                    Matcher.quoteReplacement(
                        contender(name.group()).replaceFirst(", (.*)", " ($1)")));
    for (Map.Entry<String, String> symbol : SYMBOLS.entrySet()) {
      labelled =
          labelled.replace("best " + symbol.getKey() + " of", "best " + symbol.getValue() + " of");
    }
    return labelled;
  }
}
