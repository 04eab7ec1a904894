package mdspm.analysis.report;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.text.Text;

/** Names problems for a reader, with no more detail than it takes to tell them apart. */
final class Labels {
  /** Orders "m=4" before "m=16", and "s=0.03" before "s=0.1". */
  static final Comparator<String> NATURAL_ORDER =
      Comparator.comparing(Labels::padded).thenComparing(Comparator.naturalOrder());

  private static final Pattern WHOLE_PART = Pattern.compile("(?<![\\d.])\\d{1,12}");
  private static final Pattern SWEPT_NUMBER =
      Pattern.compile(",? ?\\b\\w+=-?[\\d.]+([eE][-+]?\\d+)?(?=,|\\)|$| \\w+=| stored)");

  /** For each named problem with a load, the formulas that its name alone can stand for. */
  private final Map<String, Set<String>> formulas = new HashMap<>();

  private final boolean checksDiffer;
  private final boolean criteriaDiffer;
  private final boolean limitsDiffer;
  private final Map<String, Long> uses;

  Labels(Aggregates aggregates) {
    List<Instance> all =
        Stream.concat(
                aggregates.instances.stream().map(Cell::instance),
                aggregates.findings.stream().map(Finding::instance))
            .toList();
    checksDiffer = all.stream().map(Instance::stopCheck).distinct().count() > 1;
    criteriaDiffer = all.stream().map(Labels::criterion).distinct().count() > 1;
    limitsDiffer = all.stream().map(Instance::maxIterations).distinct().count() > 1;
    for (Cell cell : aggregates.instances) {
      Cell.Problem problem = cell.problem();
      String name = problem.problem();
      if (problem.load() != null && !name.equals(problem.problemType())) {
        formulas
            .computeIfAbsent(name, any -> new HashSet<>())
            .add(name + " (" + problem.coefficients() + ", f=" + problem.load() + ")");
      }
    }
    uses =
        aggregates.instances.stream()
            .collect(Collectors.groupingBy(this::plainTitle, Collectors.counting()));
  }

  private static String padded(String text) {
    return WHOLE_PART
        .matcher(text)
        .replaceAll(digits -> "0".repeat(12 - digits.group().length()) + digits.group());
  }

  /** A speed-up, to the digits that a reader wants. */
  static String ratio(double value) {
    return String.format(
        Locale.ROOT,
        value >= 100
            ? "%,.0f"
            : value >= 10 ? "%.1f" : value >= 0.1 ? "%.2f" : value >= 0.01 ? "%.3f" : "%.2g",
        value);
  }

  static String criterion(Instance instance) {
    BigDecimal tolerance = BigDecimal.valueOf(instance.tolerance()).stripTrailingZeros();
    String digits = String.format(Locale.ROOT, "%." + (tolerance.precision() - 1) + "e", tolerance);
    return instance.criterion() + " < " + digits.replace("e-0", "e-").replace("e+00", "");
  }

  private String stop(Instance instance) {
    return (criteriaDiffer ? ", " + criterion(instance) : "") + limitAndCheck(instance);
  }

  private String limitAndCheck(Instance instance) {
    return (limitsDiffer ? ", at most " + Text.count(instance.maxIterations(), "iteration") : "")
        + (checksDiffer ? ", check " + instance.stopCheck() : "");
  }

  /** Names the problems that differ from one only in size. */
  String family(String family, Instance instance) {
    return withoutFormulas(family) + stop(instance);
  }

  private String withoutFormulas(String family) {
    for (Map.Entry<String, Set<String>> named : formulas.entrySet()) {
      String spelled = named.getValue().iterator().next();
      if (named.getValue().size() == 1 && family.startsWith(spelled)) {
        return named.getKey() + family.substring(spelled.length());
      }
    }
    return family;
  }

  /** Names the problems that differ from this one only in swept numbers. */
  String group(Cell cell) {
    String name = cell.problem().problem();
    String variant = withoutFormulas(cell.problem().family()).substring(name.length());
    return name
        + SWEPT_NUMBER.matcher(variant).replaceAll("").replace("(, ", "(").replace(" ()", "")
        + (criteriaDiffer ? ", " + cell.instance().criterion() : "")
        + limitAndCheck(cell.instance());
  }

  private String plainTitle(Cell cell) {
    Cell.Problem problem = cell.problem();
    String file = problem.matrixFile();
    String named = file == null || file.startsWith(problem.problem()) ? "" : " (" + file + ")";
    return withoutFormulas(problem.family()) + named + " n=" + problem.n() + stop(cell.instance());
  }

  /** Files of one name and size in two folders differ in nothing but their id. */
  String title(Cell cell) {
    String title = plainTitle(cell);
    return uses.getOrDefault(title, 0L) > 1
        ? title + " #" + cell.instance().problemId().substring(0, 6)
        : title;
  }
}
