package mdspm.analysis.study;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mdspm.analysis.model.Problem;
import mdspm.analysis.model.Problem.Trait;
import mdspm.analysis.model.StopRule;
import mdspm.text.Text;

/** Names problems for a reader, with no more detail than it takes to tell them apart. */
public final class ProblemLabels {
  private static final Map<String, String> TYPES =
      Map.of("example1", "Example 1", "example2", "Example 2", "pde", "PDE");

  /** A family with the traits that its name shows. */
  private record Family(Problem problem, List<Trait> traits) {
    /** Returns a name such as "pde (c=s/h^2) upwind s=1". */
    String name() {
      return problem.name() + describe(trait -> trait.kind() == Trait.Kind.FORMULA, "=");
    }

    /** Returns a label such as "PDE (c = s/h^2) upwind (s = 1)". */
    String label() {
      String name =
          problem.isNamed() ? problem.name() : TYPES.getOrDefault(problem.name(), problem.name());
      return name + describe(trait -> trait.kind() != Trait.Kind.WORD, " = ");
    }

    /** Neighbouring traits that go in brackets share one pair. */
    private String describe(Predicate<Trait> isBracketed, String equals) {
      StringBuilder text = new StringBuilder();
      boolean isOpen = false;
      for (Trait trait : traits) {
        boolean opens = isBracketed.test(trait);
        text.append(isOpen ? (opens ? ", " : ") ") : (opens ? " (" : " "));
        text.append(trait.kind() == Trait.Kind.WORD ? "" : trait.key() + equals)
            .append(trait.value());
        isOpen = opens;
      }
      return text + (isOpen ? ")" : "");
    }

    Family keeping(Predicate<Trait> isShown) {
      return new Family(problem, traits.stream().filter(isShown).toList());
    }
  }

  /** By the family's name in the tables. */
  private final Map<String, Family> families = new HashMap<>();

  private final boolean checksDiffer;
  private final boolean criteriaDiffer;

  private final Map<String, Long> uses;

  ProblemLabels(List<Catalog.Item> instances) {
    checksDiffer = differ(instances, StopRule::stopCheck);
    criteriaDiffer = differ(instances, ProblemLabels::criterion);

    instances.forEach(item -> families.putIfAbsent(item.problem().family(), whole(item.problem())));
    dropSharedFormulas();
    uses =
        instances.stream()
            .collect(Collectors.groupingBy(this::ambiguousName, Collectors.counting()));
  }

  private static boolean differ(List<Catalog.Item> instances, Function<StopRule, Object> part) {
    return instances.stream().map(Catalog.Item::stop).map(part).distinct().count() > 1;
  }

  private static Family whole(Problem problem) {
    return new Family(problem, problem.traits());
  }

  /** A name stands for the formulas that all its problems share, unless two then read alike. */
  private void dropSharedFormulas() {
    Map<List<String>, Set<String>> values = new HashMap<>();
    for (Family family : families.values()) {
      for (Trait trait : family.traits()) {
        values
            .computeIfAbsent(List.of(family.problem().name(), trait.key()), any -> new HashSet<>())
            .add(trait.value());
      }
    }
    families.replaceAll(
        (name, family) ->
            family.keeping(
                trait ->
                    trait.kind() != Trait.Kind.FORMULA
                        || values
                                .getOrDefault(
                                    List.of(family.problem().name(), trait.key()), Set.of())
                                .size()
                            > 1
                        || !(family.problem().isNamed() || isZeroCoefficient(trait))));
    Map<String, Long> sharers =
        families.values().stream()
            .collect(Collectors.groupingBy(Family::name, Collectors.counting()));
    families.replaceAll(
        (name, family) ->
            sharers.getOrDefault(family.name(), 0L) > 1 ? whole(family.problem()) : family);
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

  private Family familyOf(Problem problem) {
    return families.getOrDefault(problem.family(), whole(problem));
  }

  private static String file(Problem problem) {
    String file = problem.matrixFile();
    return file == null || file.startsWith(problem.name()) ? "" : " (" + file + ")";
  }

  private String ambiguousName(Catalog.Item item) {
    Problem problem = item.problem();
    return familyOf(problem).name() + file(problem) + " n=" + problem.n() + describe(item.stop());
  }

  ProblemNames names(Catalog.Item item) {
    Problem problem = item.problem();
    Family family = familyOf(problem);
    String stop = describe(item.stop());
    // Files of one name and size in two folders differ in nothing but their id.
    String mark =
        uses.getOrDefault(ambiguousName(item), 0L) > 1 ? " #" + problem.id().substring(0, 6) : "";
    String group =
        family.keeping(trait -> !isSwept(trait, problem)).label()
            + (criteriaDiffer ? ", " + item.stop().criterion() : "")
            + check(item.stop());
    return new ProblemNames(
        ambiguousName(item) + mark,
        family.label() + file(problem) + ", n = " + Text.grouped(problem.n()) + stop + mark,
        family.label() + file(problem) + stop + mark,
        family.label() + stop,
        group,
        problem.n());
  }

  /** A coefficient that is a plain number may be swept like any parameter. */
  private static boolean isSwept(Trait trait, Problem problem) {
    return trait.kind() == Trait.Kind.NUMBER || problem.numbers().containsKey(trait.key());
  }

  /** Names the problem of an outcome's example in the words of the tables. */
  public String name(OutcomeGroup outcome) {
    Family family = families.get(outcome.family());
    return (family == null ? outcome.family() : family.name()) + " n=" + outcome.n();
  }

  public String title(OutcomeGroup outcome) {
    Family family = families.get(outcome.family());
    return (family == null ? outcome.family() : family.label())
        + ", n = "
        + Text.grouped(outcome.n());
  }
}
