package mdspm.analysis.report;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdspm.text.Text;

/** Names problems for a reader, with no more detail than it takes to tell them apart. */
final class ProblemLabels {
  private static final Map<String, String> TYPES =
      Map.of("example1", "Example 1", "example2", "Example 2", "pde", "PDE");

  private static final String NUMBER = "\\w+=-?[\\d.]+(?:[eE][-+]?\\d+)?";
  private static final Pattern SWEPT_NUMBER =
      Pattern.compile(",? ?\\b" + NUMBER + "(?=,|\\)|$| \\w+=| stored)");
  private static final Pattern LAST_NUMBERS = Pattern.compile("(?: " + NUMBER + ")+(?=$| stored)");

  /** What follows the problem's name in a family's, by the family's name in the tables. */
  private record Family(Cell.Problem problem, String variant) {
    String name() {
      return problem.problem() + variant;
    }
  }

  private final Map<String, Family> families = new HashMap<>();
  private final boolean checksDiffer;
  private final boolean criteriaDiffer;
  private final boolean limitsDiffer;
  private final Map<String, Long> uses;

  /** Takes one cell of each instance. */
  ProblemLabels(List<Cell> instances) {
    checksDiffer = differ(instances, Instance::stopCheck);
    criteriaDiffer = differ(instances, ProblemLabels::criterion);
    limitsDiffer = differ(instances, Instance::maxIterations);
    Map<String, Set<String>> formulas = new HashMap<>();
    for (Cell cell : instances) {
      for (String term : terms(cell.problem())) {
        formulas.computeIfAbsent(slot(cell.problem(), term), any -> new HashSet<>()).add(term);
      }
    }
    instances.forEach(
        cell ->
            families.computeIfAbsent(
                cell.problem().family(), any -> shorten(cell.problem(), formulas)));
    Map<String, Long> sharers =
        families.values().stream().collect(groupingBy(Family::name, counting()));
    families.replaceAll(
        (name, family) ->
            sharers.getOrDefault(family.name(), 0L) > 1 ? whole(family.problem) : family);
    uses = instances.stream().collect(groupingBy(this::ambiguousName, counting()));
  }

  private static boolean differ(List<Cell> instances, Function<Instance, Object> part) {
    return instances.stream().map(Cell::instance).map(part).distinct().count() > 1;
  }

  /** Returns the formulas that a family's name spells out, such as "c=s/h^2". */
  private static List<String> terms(Cell.Problem problem) {
    List<String> terms = new ArrayList<>();
    if (problem.coefficients() != null && problem.pdeCase() == null) {
      terms.addAll(List.of(problem.coefficients().split(", (?=[abc]=)")));
    }
    if (problem.load() != null) {
      terms.add("f=" + problem.load());
    }
    return terms;
  }

  private static String slot(Cell.Problem problem, String term) {
    return problem.problem() + " " + term.charAt(0);
  }

  private static Family whole(Cell.Problem problem) {
    return new Family(problem, problem.family().substring(problem.problem().length()));
  }

  /** A name stands for the formulas that all its problems share. */
  private static Family shorten(Cell.Problem problem, Map<String, Set<String>> formulas) {
    boolean isNamed = !problem.problem().equals(problem.problemType());
    List<String> kept =
        terms(problem).stream()
            .filter(
                term ->
                    formulas.getOrDefault(slot(problem, term), Set.of()).size() > 1
                        || !(isNamed || term.matches("[abc]=0")))
            .toList();
    return new Family(
        problem, whole(problem).variant.replace(bracketed(terms(problem)), bracketed(kept)));
  }

  private static String bracketed(List<String> terms) {
    return terms.isEmpty() ? "" : " (" + String.join(", ", terms) + ")";
  }

  private static String printed(Cell.Problem problem, String variant) {
    String name = problem.problem();
    if (problem.matrixFile() != null) {
      return name + variant;
    }
    String numbers =
        LAST_NUMBERS
            .matcher(variant)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(bracketed(List.of(found.group().strip().split(" ")))));
    return (name.equals(problem.problemType()) ? TYPES.getOrDefault(name, name) : name)
        + numbers.replace(") (", ", ").replaceAll("(?<=\\w)=", " = ");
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

  private Family familyOf(Cell cell) {
    return families.getOrDefault(cell.problem().family(), whole(cell.problem()));
  }

  /** Names the problems that differ from this one only in size. */
  String family(Cell cell) {
    return printed(cell.problem(), familyOf(cell).variant) + stop(cell.instance());
  }

  /** Names the problems that differ from this one only in swept numbers. */
  String group(Cell cell) {
    String variant = SWEPT_NUMBER.matcher(familyOf(cell).variant).replaceAll("");
    return printed(cell.problem(), variant.replace("(, ", "(").replace(" ()", ""))
        + (criteriaDiffer ? ", " + cell.instance().criterion() : "")
        + limitAndCheck(cell.instance());
  }

  private static String file(Cell.Problem problem) {
    String file = problem.matrixFile();
    return file == null || file.startsWith(problem.problem()) ? "" : " (" + file + ")";
  }

  private String ambiguousName(Cell cell) {
    return familyOf(cell).name()
        + file(cell.problem())
        + " n="
        + cell.problem().n()
        + stop(cell.instance());
  }

  /** Files of one name and size in two folders differ in nothing but their id. */
  private String mark(Cell cell) {
    return uses.getOrDefault(ambiguousName(cell), 0L) > 1
        ? " #" + cell.instance().problemId().substring(0, 6)
        : "";
  }

  /** Returns a name in the words of the tables, such as "pde case 1 n=1024". */
  String name(Cell cell) {
    return ambiguousName(cell) + mark(cell);
  }

  /** Returns a name such as "PDE case 1, n = 1,024". */
  String title(Cell cell) {
    return printed(cell.problem(), familyOf(cell).variant)
        + file(cell.problem())
        + ", n = "
        + Text.grouped(cell.problem().n())
        + stop(cell.instance())
        + mark(cell);
  }

  /** Returns the title without the size. */
  String label(Cell cell) {
    return printed(cell.problem(), familyOf(cell).variant)
        + file(cell.problem())
        + stop(cell.instance())
        + mark(cell);
  }

  /** Shortens the name of a family that may not be among those shown. */
  Study.Example example(String storedFamily, long n) {
    Family family = families.get(storedFamily);
    return new Study.Example(
        (family == null ? storedFamily : family.name()) + " n=" + n,
        (family == null ? storedFamily : printed(family.problem, family.variant))
            + ", n = "
            + Text.grouped(n));
  }

  /**
   * Tells whether a text is part of a problem's name or title, whatever its case and punctuation.
   */
  boolean matches(Cell cell, String text) {
    String wanted = bare(text);
    Pattern whole =
        Pattern.compile(Pattern.quote(wanted) + (wanted.matches(".*\\d") ? "(?![\\d.])" : ""));
    return !wanted.isEmpty()
        && (whole.matcher(bare(name(cell))).find() || whole.matcher(bare(title(cell))).find());
  }

  private static String bare(String text) {
    return Text.lower(text).replaceAll("[\\s,=()]", "");
  }
}
