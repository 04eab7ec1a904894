package mdspm.analysis.figures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.analysis.report.Sample;
import mdspm.analysis.report.Study;
import mdspm.analysis.report.Study.Problem;
import mdspm.analysis.report.Study.Ruling;
import mdspm.analysis.report.Study.StopRule;
import mdspm.analysis.report.Wording;
import mdspm.analysis.verdicts.Caveats;
import mdspm.text.Decimals;
import mdspm.text.Text;

/** Ends each caption with the stop rule and the caveats. */
record Captions(Study study, boolean isPartial) {
  private static final int MAX_RULES = 3;
  private static final int MAX_CAVEATS = 8;
  private static final Pattern EDGE = Pattern.compile("the best (.*), [^ ]+, is " + Caveats.EDGE);

  /**
   * Returns a caption in TeX, one sentence a line.
   *
   * @param rulings picks those on the problems whose caveats bear on the figure
   */
  String of(List<String> sentences, Collection<Problem> problems, Predicate<Ruling> rulings) {
    List<String> lines =
        new ArrayList<>(sentences.stream().filter(text -> !text.isEmpty()).map(Tex::text).toList());
    List<String> rules =
        problems.stream().map(Problem::stop).map(Captions::describe).distinct().toList();
    lines.add("Runs stop " + some(rules, MAX_RULES, "; or ") + ".");
    timeLimit().ifPresent(lines::add);
    Set<Problem> shown = new HashSet<>(problems);
    List<String> caveats =
        shorten(
            Wording.caveats(
                    study.rulings().stream()
                        .filter(row -> shown.contains(row.problem()))
                        .filter(rulings))
                .values());
    if (!caveats.isEmpty()) {
      lines.add("Caveats: " + some(caveats, MAX_CAVEATS, ";\n    ") + ".");
    }
    if (isPartial) {
      lines.add("The sweep had not finished.");
    }
    return String.join("\n    ", lines);
  }

  /** Drops the advice, which is for the author, and joins the caveats of one kind into a clause. */
  private static List<String> shorten(Collection<Study.Caveat> caveats) {
    Set<String> clauses = new LinkedHashSet<>();
    Set<String> edges = new LinkedHashSet<>();
    for (Study.Caveat caveat : caveats) {
      String text = caveat.text().replaceFirst(" \\([^()]*\\)$", "");
      Matcher edge = EDGE.matcher(text);
      if (edge.matches()) {
        edges.add(edge.group(1));
      } else {
        clauses.add(
            text.startsWith(Caveats.ACCURACY)
                ? "some runs end over ten times apart in accuracy"
                : text);
      }
    }
    if (!edges.isEmpty()) {
      clauses.add("in places the best " + String.join(" or ", edges) + " lies " + Caveats.EDGE);
    }
    return clauses.stream().map(Tex::text).toList();
  }

  /**
   * A time limit is no part of a problem's stop rule in the tables, so this is of the whole sweep.
   */
  private Optional<String> timeLimit() {
    List<Double> limits =
        study.outcomes().stream()
            .flatMap(row -> Stream.ofNullable(row.timeLimit()))
            .distinct()
            .sorted()
            .toList();
    boolean haveAll = study.outcomes().stream().allMatch(row -> row.timeLimit() != null);
    return limits.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s a time limit of %s~s."
                .formatted(
                    haveAll ? "Each has" : "Some have",
                    Sample.evenly(limits, 2).stream()
                        .map(Decimals::shortest)
                        .collect(Collectors.joining(" to "))));
  }

  private static String some(List<String> parts, int most, String between) {
    return parts.stream().limit(most).collect(Collectors.joining(between))
        + (parts.size() > most ? between + "and " + (parts.size() - most) + " more" : "");
  }

  private static String describe(StopRule stop) {
    String measure =
        switch (stop.criterion()) {
          case "residual" -> "\\|b - Ax\\|_2 / \\|b\\|_2";
          case "error" -> "\\|x - x^*\\|_\\infty";
          default -> "\\|x_{k+1} - x_k\\|_\\infty";
        };
    return "once $%s < %s$, tested %s, or after %s"
        .formatted(
            measure,
            power(stop.tolerance()),
            stop.check().equals("fine") ? "also within iterations" : "after each iteration",
            Text.count(stop.maxIterations(), "iteration"));
  }

  private static String power(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    int exponent = exact.precision() - exact.scale() - 1;
    String digits = exact.movePointLeft(exponent).toPlainString();
    return exponent == 0
        ? digits
        : (digits.equals("1") ? "" : digits + " \\cdot ") + "10^{" + exponent + "}";
  }
}
