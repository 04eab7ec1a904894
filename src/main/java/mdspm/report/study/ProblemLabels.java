package mdspm.report.study;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.model.Family;
import mdspm.model.Family.Trait;
import mdspm.model.Problem;
import mdspm.model.StopRule;
import mdspm.text.Text;

/** Names problems for a reader, with no more detail than it takes to tell them apart. */
public final class ProblemLabels {
  private static final Map<String, String> TYPES =
      Map.of("example1", "Example 1", "example2", "Example 2", "pde", "PDE");

  /** Each problem's family with the traits that its name shows, by the problem's id. */
  private final Map<String, Family> families = new HashMap<>();

  private final Set<String> namedByJob = new HashSet<>();
  private final boolean checksDiffer;
  private final boolean criteriaDiffer;

  ProblemLabels(List<Catalog.Item> instances) {
    checksDiffer = differ(instances, StopRule::stopCheck);
    criteriaDiffer = differ(instances, ProblemLabels::criterion);

    List<Problem> problems = instances.stream().map(Catalog.Item::problem).distinct().toList();
    problems.stream()
        .filter(Problem::isNamed)
        .forEach(problem -> namedByJob.add(problem.family().name()));
    Map<Object, Long> contents = count(problems.stream().map(ProblemLabels::content));
    Map<Object, Long> versions =
        count(
            problems.stream()
                .map(problem -> Arrays.asList(problem.type(), problem.version()))
                .distinct()
                .map(version -> version.get(0)));
    for (Problem problem : problems) {
      // A file or a plug-in may change under one name.
      String mark =
          contents.getOrDefault(content(problem), 0L) > 1
              ? problem.id()
              : versions.getOrDefault(problem.type(), 0L) > 1 ? problem.version() : null;
      families.put(
          problem.id(),
          mark == null
              ? problem.family()
              : problem.family().plus(Trait.word("#" + mark.substring(0, 6))));
    }
    dropSharedFormulas();
  }

  /** Returns what two problems share only if a file of theirs has other contents. */
  private static Object content(Problem problem) {
    return Arrays.asList(
        problem.family().label(),
        problem.version(),
        problem.matrixFile() == null ? problem.n() : problem.matrixFile());
  }

  private static Map<Object, Long> count(Stream<?> values) {
    return values.collect(Collectors.groupingBy(value -> value, Collectors.counting()));
  }

  /** Returns a label such as "PDE (c = s/h^2) upwind (s = 1)". */
  private String printed(Family family) {
    String name =
        namedByJob.contains(family.name())
            ? family.name()
            : TYPES.getOrDefault(family.name(), family.name());
    return name + family.describe(trait -> trait.kind() != Trait.Kind.WORD, " = ");
  }

  private static boolean differ(List<Catalog.Item> instances, Function<StopRule, Object> part) {
    return instances.stream().map(Catalog.Item::stop).map(part).distinct().count() > 1;
  }

  /** A name stands for the formulas that all its problems share, unless two then read alike. */
  private void dropSharedFormulas() {
    Map<List<String>, Set<String>> values = new HashMap<>();
    for (Family family : families.values()) {
      for (Trait trait : family.traits()) {
        values
            .computeIfAbsent(List.of(family.name(), trait.key()), any -> new HashSet<>())
            .add(trait.value());
      }
    }
    UnaryOperator<Family> shorten =
        family ->
            family.keeping(
                trait ->
                    trait.kind() != Trait.Kind.FORMULA
                        || values.getOrDefault(List.of(family.name(), trait.key()), Set.of()).size()
                            > 1
                        || !(namedByJob.contains(family.name()) || isZeroCoefficient(trait)));
    Map<Object, Long> sharers =
        count(
            families.values().stream()
                .collect(Collectors.toMap(Family::label, shorten, (one, same) -> one))
                .values()
                .stream()
                .map(Family::label));
    families.replaceAll(
        (id, family) ->
            sharers.getOrDefault(shorten.apply(family).label(), 0L) > 1
                ? family
                : shorten.apply(family));
  }

  private static boolean isZeroCoefficient(Trait formula) {
    return formula.value().equals("0") && !formula.key().equals("f");
  }

  private static String criterion(StopRule stop) {
    BigDecimal tolerance = BigDecimal.valueOf(stop.tolerance()).stripTrailingZeros();
    String digits = String.format(Locale.ROOT, "%." + (tolerance.precision() - 1) + "e", tolerance);
    return stop.criterion() + " < " + digits.replace("e-0", "e-").replace("e+00", "");
  }

  private String describe(StopRule stop) {
    return (criteriaDiffer ? ", " + criterion(stop) : "") + check(stop);
  }

  private String check(StopRule stop) {
    return checksDiffer ? ", check " + stop.stopCheck() : "";
  }

  private static String file(Problem problem) {
    String file = problem.matrixFile();
    return file == null || file.startsWith(problem.family().name()) ? "" : " (" + file + ")";
  }

  ProblemNames names(Catalog.Item item) {
    Problem problem = item.problem();
    Family family = families.getOrDefault(problem.id(), problem.family());
    String stop = describe(item.stop());

    String group =
        printed(family.keeping(trait -> !isSwept(trait, problem)))
            + (criteriaDiffer ? ", " + item.stop().criterion() : "")
            + check(item.stop());
    return new ProblemNames(
        family.label() + file(problem) + " n=" + problem.n() + stop,
        printed(family) + file(problem) + ", n = " + Text.grouped(problem.n()) + stop,
        printed(family) + file(problem) + stop,
        printed(family) + stop,
        group,
        problem.n());
  }

  /** A coefficient that is a plain number may be swept like any parameter. */
  private static boolean isSwept(Trait trait, Problem problem) {
    return trait.kind() == Trait.Kind.NUMBER || problem.numbers().containsKey(trait.key());
  }

  /** Names the problem of an outcome's example in the words of the tables. */
  public String name(OutcomeGroup outcome) {
    return familyOf(outcome).label() + " n=" + outcome.n();
  }

  public String title(OutcomeGroup outcome) {
    return printed(familyOf(outcome)) + ", n = " + Text.grouped(outcome.n());
  }

  private Family familyOf(OutcomeGroup outcome) {
    return families.getOrDefault(outcome.problemId(), Family.ofJson(outcome.familyJson()));
  }
}
