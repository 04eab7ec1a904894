package mdspm.report.charts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mdspm.compare.Gaps;
import mdspm.compare.Verdict;
import mdspm.model.Measure;
import mdspm.model.Setting;
import mdspm.model.StopRule;
import mdspm.report.charts.picture.Numerals;
import mdspm.report.study.Conditions;
import mdspm.report.study.Contender;
import mdspm.report.study.Instance;
import mdspm.report.study.Study;
import mdspm.text.Text;

/** Words what a study holds. It decides nothing. */
public final class Wording {
  private static final int MAX_GUESSES = 6;
  private static final int MAX_GUESSES_IN_CAPTION = 3;
  private static final int MAX_STOPS = 2;
  private static final Map<Verdict.Call, String> UNCALLED =
      new EnumMap<>(
          Map.of(
              Verdict.Call.TIE,
              "too close to call",
              Verdict.Call.MIXED,
              "depends on the guess",
              Verdict.Call.UNKNOWN,
              "unknown"));

  private Wording() {}

  /** Returns one sentence on how a contender fares over all the problems. */
  public static String answer(Study study, Contender subject) {
    Optional<Contender> baseline = study.baselineOf(subject);
    Measure measure = measureOf(study, subject);
    Map<Verdict.Call, Long> overBaseline =
        baseline.map(rival -> counts(study, subject, rival.name(), measure)).orElse(Map.of());
    Map<Verdict.Call, Long> overAll = counts(study, subject, Verdict.ALL_OTHERS, measure);
    if (overAll.isEmpty()) {
      return "There is nothing to compare: no problem was run by both "
          + subject.label()
          + " and another method.";
    }
    String beats =
        overBaseline.isEmpty()
            ? ""
            : "beats %s on %s, and "
                .formatted(asBaseline(study, baseline.orElseThrow()), wins(overBaseline, true));
    return "In %s, %s %s%s of all on %s. The runs go %s. %s"
        .formatted(
            measure,
            subject.label(),
            beats,
            measure == Measure.TIME ? "is the quickest" : "needs the fewest",
            wins(overAll, total(overAll) != total(overBaseline)),
            conditions(study, subject),
            sharedValues(study, subject))
        .strip();
  }

  /**
   * Says "the best ij_gap" only if that was found on every problem, and otherwise names the gaps.
   */
  static String asBaseline(Study study, Contender baseline) {
    Conditions conditions = study.totals().conditions();
    Optional<Gaps> few = conditions.fewGaps(baseline);
    String label = baseline.label();
    if (study.labels().namesValueOf(baseline.name(), Setting.GAP)) {
      return label;
    }
    if (!conditions.hasBestGap(baseline)) {
      return few.map(gaps -> label + " with " + gaps.phrase()).orElse(label);
    }
    if (few.isPresent()) {
      return label + " with the best gap that was tried";
    }
    return baseline.name().equals("dspm2d") ? "the best ij_gap" : label + " at its best ij_gap";
  }

  /** Returns time, unless the runs were not timed and so only updates have an answer. */
  private static Measure measureOf(Study study, Contender subject) {
    Set<Verdict.Call> inTime = counts(study, subject, Verdict.ALL_OTHERS, Measure.TIME).keySet();
    boolean hasUpdates = !counts(study, subject, Verdict.ALL_OTHERS, Measure.UPDATES).isEmpty();
    return hasUpdates && inTime.equals(Set.of(Verdict.Call.UNKNOWN))
        ? study.usualMeasure()
        : Measure.TIME;
  }

  private static Map<Verdict.Call, Long> counts(
      Study study, Contender subject, String rival, Measure measure) {
    Map<Verdict.Call, Long> counts = new EnumMap<>(Verdict.Call.class);
    for (Verdict.Call call : Verdict.Call.values()) {
      counts.put(call, study.totals().instances(subject.name(), rival, measure, call));
    }
    counts.values().removeIf(count -> count == 0);
    return counts;
  }

  private static long total(Map<Verdict.Call, Long> counts) {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  private static String wins(Map<Verdict.Call, Long> counts, boolean namesTotal) {
    List<String> open = new ArrayList<>();
    UNCALLED.forEach(
        (call, words) -> {
          if (counts.containsKey(call)) {
            open.add(words + " on " + Text.grouped(counts.get(call)));
          }
        });
    long wins = counts.getOrDefault(Verdict.Call.WINS, 0L);
    return (wins == 0 ? "none" : Text.grouped(wins))
        + (namesTotal ? " of " + Text.count(total(counts), "problem") : "")
        + (open.isEmpty() ? "" : " (" + String.join(", ", open) + ")");
  }

  /** Returns a phrase such as "from the ramp guess to a relative residual below 10⁻⁶". */
  static String conditions(List<Instance> instances) {
    return conditions(
        instances.stream().flatMap(instance -> instance.guesses().stream()).distinct().toList(),
        instances);
  }

  /** Gives the guesses and the stop rules that a contender's verdicts rest on. */
  static String conditions(Study study, Contender contender) {
    Conditions conditions = study.totals().conditions();
    return start(Text.capped(conditions.guesses(contender), MAX_GUESSES))
        + " "
        + ends(conditions.stops(contender));
  }

  static String conditions(List<String> guesses, List<Instance> instances) {
    return start(Text.capped(guesses, MAX_GUESSES_IN_CAPTION))
        + " "
        + ends(instances.stream().map(Instance::stop).toList());
  }

  /** Returns a sentence with the values that all of a contender's settings share, or nothing. */
  static String sharedValues(Study study, Contender contender) {
    return study.allSettings().stream()
        .filter(setting -> setting.contender().equals(contender.name()))
        .findFirst()
        .map(study.labels()::sharedValues)
        .filter(values -> !values.isEmpty())
        .map(values -> "Throughout, " + contender.label() + " has " + values + ".")
        .orElse("");
  }

  private static String start(List<String> guesses) {
    if (guesses.isEmpty()) {
      return "from their guesses";
    }
    return guesses.size() == 1
        ? "from the " + guesses.get(0) + " guess"
        : "from the " + Text.list(guesses, "and") + " guesses";
  }

  private static String ends(List<StopRule> stops) {
    List<String> ends = stops.stream().map(Wording::end).distinct().toList();
    return ends.size() <= MAX_STOPS
        ? Text.list(ends, "or")
        : "under %s stop rules, such as %s or %s"
            .formatted(ends.size(), ends.get(0), ends.get(ends.size() - 1));
  }

  /** Returns a phrase such as "to a step below 10⁻⁶". */
  public static String end(StopRule stop) {
    if (stop.tolerance() == 0) {
      return "for " + Text.count(stop.maxIterations(), "iteration");
    }
    String norm =
        switch (stop.criterion()) {
          case "residual" -> "a relative residual";
          case "error" -> "an error";
          default -> "a step";
        };
    return "to " + norm + " below " + Numerals.exact(stop.tolerance());
  }

  /** Returns a sentence such as "Not solved: a and b.", or nothing if there are no items. */
  public static String listed(String what, List<String> items) {
    return items.isEmpty() ? "" : what + ": " + Text.list(items, "and") + ".";
  }

  static String axisTitle(Measure measure) {
    return measure == Measure.TIME ? "time of the method (s)" : measure.toString();
  }

  /** Returns the name of a measure's column in a file of data. */
  static String column(Measure measure) {
    return measure == Measure.TIME ? "seconds" : measure.toString();
  }

  /** Names one of a subject's rivals in a list or above a column. */
  static String rival(Study study, Contender subject, String rival) {
    return study
        .baselineOf(subject)
        .filter(baseline -> baseline.name().equals(rival))
        .map(baseline -> asBaseline(study, baseline))
        .orElseGet(
            () ->
                rival.equals(Verdict.ALL_OTHERS) ? "all others" : study.labels().contender(rival));
  }
}
