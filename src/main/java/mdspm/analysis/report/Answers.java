package mdspm.analysis.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.analysis.verdicts.Measure;
import mdspm.analysis.verdicts.Verdict;
import mdspm.analysis.verdicts.Verdict.Call;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Words the rows of {@code verdicts} for each family. It joins neighbouring sizes, and decides
 * nothing.
 */
final class Answers {
  private static final int MAX_NAMED = 3;

  /**
   * A verdict that holds over neighbouring sizes.
   *
   * @param claim such as "loses up to n = 4,096"
   * @param evidence the figures and the settings behind it
   */
  record Stretch(Call verdict, String claim, String evidence, List<String> caveats) {}

  /**
   * One subject on one family.
   *
   * @param overAllOthers in time
   */
  record Answer(
      String family,
      String subject,
      Map<Measure, List<Stretch>> overBestGap,
      List<Stretch> overAllOthers,
      List<String> quickest) {}

  private Answers() {}

  static List<Answer> of(Aggregates aggregates, Labels labels) {
    Map<String, List<Finding>> families = new TreeMap<>(Labels.NATURAL_ORDER);
    families.putAll(
        aggregates.findings.stream()
            .sorted(
                Comparator.comparing(Finding::n)
                    .thenComparing(row -> row.instance().problemId())
                    .thenComparing(row -> row.verdict().contender()))
            .collect(Collectors.groupingBy(row -> labels.family(row.family(), row.instance()))));
    List<Answer> answers = new ArrayList<>();
    for (String subject : aggregates.subjects) {
      families.forEach(
          (family, rows) -> {
            List<Finding> own = where(rows, verdict -> verdict.contender().equals(subject));
            Map<Measure, List<Stretch>> overBestGap = new EnumMap<>(Measure.class);
            for (Measure measure : Measure.values()) {
              overBestGap.put(measure, stretches(against(own, Finding.BEST_GAP, measure)));
            }
            List<Stretch> overAll = stretches(against(own, Verdict.ALL_OTHERS, Measure.TIME));
            if (!overAll.isEmpty()) {
              List<String> quickest = quickest(against(rows, Verdict.ALL_OTHERS, Measure.TIME));
              answers.add(new Answer(family, subject, overBestGap, overAll, quickest));
            }
          });
    }
    return answers;
  }

  private static List<Finding> where(List<Finding> rows, Predicate<Verdict> test) {
    return rows.stream().filter(row -> test.test(row.verdict())).toList();
  }

  private static List<Finding> against(List<Finding> rows, String rival, Measure measure) {
    return where(rows, verdict -> verdict.rival().equals(rival) && verdict.measure() == measure);
  }

  /** A figure and a bound are not mixed in one stretch. */
  private static List<Stretch> stretches(List<Finding> rows) {
    List<Stretch> stretches = new ArrayList<>();
    for (List<Finding> part :
        split(rows, row -> List.of(row.verdict().verdict(), row.verdict().speedup() == null))) {
      List<Verdict> verdicts = part.stream().map(Finding::verdict).toList();
      Call call = verdicts.get(0).verdict();
      String words =
          switch (call) {
            case TIE -> "too close to call";
            case MIXED -> "depends on the guess";
            case WINS, LOSES, UNKNOWN -> call.toString();
          };
      List<String> caveats =
          verdicts.stream().flatMap(verdict -> verdict.caveats().stream()).distinct().toList();
      stretches.add(new Stretch(call, words + sizes(part, rows), evidence(verdicts), caveats));
    }
    return stretches;
  }

  /** Cuts a list wherever the key changes. */
  private static <T> List<List<T>> split(List<T> items, Function<T, Object> key) {
    List<List<T>> parts = new ArrayList<>();
    for (int k = 0; k < items.size(); k++) {
      if (k == 0 || !key.apply(items.get(k)).equals(key.apply(items.get(k - 1)))) {
        parts.add(new ArrayList<>());
      }
      parts.get(parts.size() - 1).add(items.get(k));
    }
    return parts;
  }

  private static String sizes(List<Finding> part, List<Finding> all) {
    long first = part.get(0).n();
    long last = part.get(part.size() - 1).n();
    boolean isFirst = first == all.get(0).n();
    boolean isLast = last == all.get(all.size() - 1).n();
    if (isFirst && isLast) {
      return "";
    }
    if (isFirst || isLast) {
      return isFirst ? " up to n = " + Text.grouped(last) : " from n = " + Text.grouped(first);
    }
    return " at n = " + Text.grouped(first) + (first == last ? "" : " to " + Text.grouped(last));
  }

  private static String evidence(List<Verdict> verdicts) {
    Verdict first = verdicts.get(0);
    if (first.verdict() == Call.UNKNOWN) {
      return "";
    }
    // The reader knows the subject's method, so its settings go by their keys alone.
    String settings =
        named(
            verdicts.stream().map(Verdict::setting),
            name -> name.substring(name.indexOf(' ') + 1),
            " or ");
    if (first.rival().equals(Verdict.ALL_OTHERS)) {
      settings +=
          " against " + named(verdicts.stream().map(Verdict::rivalSetting), name -> name, " or ");
    }
    String figures = figures(verdicts);
    return figures.isEmpty() ? settings : figures + ", " + settings;
  }

  private static String figures(List<Verdict> verdicts) {
    Verdict first = verdicts.get(0);
    if (first.speedup() == null) {
      List<String> lows = span(verdicts, Verdict::low);
      List<String> highs = span(verdicts, Verdict::high);
      if (first.verdict() == Call.WINS && !lows.isEmpty()) {
        return "over " + lows.get(0) + "×";
      }
      return first.verdict() == Call.LOSES && !highs.isEmpty()
          ? "under " + highs.get(highs.size() - 1) + "×"
          : "";
    }
    String figures = String.join(" to ", span(verdicts, Verdict::speedup)) + "×";
    Double low = first.low();
    Double high = first.high();
    return verdicts.size() == 1 && first.measure() == Measure.TIME && low != null && high != null
        ? "%s [%s, %s]".formatted(figures, Labels.ratio(low), Labels.ratio(high))
        : figures;
  }

  /** Returns the least and the largest of a figure, or just one if they read alike. */
  private static List<String> span(
      List<Verdict> verdicts, Function<Verdict, @Nullable Double> figure) {
    List<Double> all =
        verdicts.stream().flatMap(row -> Stream.ofNullable(figure.apply(row))).sorted().toList();
    return Sample.evenly(all, 2).stream().map(Labels::ratio).distinct().toList();
  }

  /** Names, along the sizes, the contenders that lose to none. */
  private static List<String> quickest(List<Finding> all) {
    List<List<Finding>> bySize = split(all, Finding::instance);
    Function<List<Finding>, List<Finding>> unbeaten =
        rows -> where(rows, verdict -> verdict.verdict() != Call.LOSES);
    Function<List<Finding>, Object> standing =
        rows ->
            unbeaten.apply(rows).stream()
                .map(row -> List.of(row.verdict().contender(), row.verdict().verdict()))
                .toList();
    List<String> lines = new ArrayList<>();
    for (List<List<Finding>> part : split(bySize, standing)) {
      List<Finding> rows = part.stream().flatMap(List::stream).toList();
      List<Verdict> leaders = unbeaten.apply(rows).stream().map(Finding::verdict).toList();
      List<Call> calls = leaders.stream().map(Verdict::verdict).distinct().toList();
      String contenders = named(leaders.stream().map(Verdict::contender), name -> name, ", ");
      String who =
          calls.equals(List.of(Call.WINS))
              ? named(leaders.stream().map(Verdict::setting), name -> name, " or ")
              : (calls.equals(List.of(Call.TIE)) ? "too close to call" : "undecided")
                  + (leaders.isEmpty() ? "" : ": " + contenders);
      lines.add(who + sizes(rows, all));
    }
    return lines;
  }

  private static String named(
      Stream<@Nullable String> names, Function<String, String> shorten, String between) {
    List<String> all =
        names
            .filter(Objects::nonNull)
            .map(shorten)
            .distinct()
            .sorted(Labels.NATURAL_ORDER)
            .toList();
    return all.size() <= MAX_NAMED
        ? String.join(between, all)
        : all.get(0) + " and " + (all.size() - 1) + " more";
  }
}
