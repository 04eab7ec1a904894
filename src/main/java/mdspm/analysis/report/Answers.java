package mdspm.analysis.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import mdspm.text.Text;
import org.apache.spark.sql.Row;

/** Says for each family where a method wins and where it loses. No figure spans both. */
final class Answers {
  static final String BEST_GAP = "dspm2d";
  static final String ALL_OTHERS = "";
  static final String TIMED_ONCE = "timed once";
  private static final int MAX_NAMED = 3;

  /**
   * A verdict that holds over neighbouring sizes.
   *
   * @param claim such as "loses up to n = 4,096"
   * @param evidence the figures and the settings behind it
   * @param caveat empty, or why the figures may mislead
   */
  record Stretch(Verdict verdict, String claim, String evidence, String caveat) {}

  /**
   * One studied method on one family.
   *
   * @param overBestGap for each measure
   * @param overAllOthers in time
   */
  record Answer(
      String family,
      String method,
      Map<String, List<Stretch>> overBestGap,
      List<Stretch> overAllOthers,
      List<String> quickest) {}

  private Answers() {}

  static List<Answer> of(Aggregates aggregates, Labels labels) {
    Map<String, List<Row>> quickest = byFamily(aggregates.quickest, labels);
    Map<String, List<Row>> leaders = byFamily(aggregates.leaders, labels);
    Set<String> families = new TreeSet<>(Labels.NATURAL_ORDER);
    families.addAll(quickest.keySet());
    families.addAll(leaders.keySet());
    List<Answer> answers = new ArrayList<>();
    for (String family : families) {
      List<String> fastest = quickest(quickest.getOrDefault(family, List.of()));
      Map<String, List<Row>> byMethod =
          group(leaders.getOrDefault(family, List.of()), row -> row.getAs("method"));
      if (byMethod.isEmpty()) {
        answers.add(new Answer(family, "", Map.of(), List.of(), fastest));
      }
      new TreeMap<>(byMethod)
          .forEach(
              (method, rows) -> {
                Map<String, List<Stretch>> overBestGap = new HashMap<>();
                for (String measure : List.of("iterations", "updates", "time")) {
                  overBestGap.put(measure, stretches(rows, BEST_GAP, measure));
                }
                answers.add(
                    new Answer(
                        family, method, overBestGap, stretches(rows, ALL_OTHERS, "time"), fastest));
              });
    }
    return answers;
  }

  private static Map<String, List<Row>> byFamily(List<Row> rows, Labels labels) {
    Comparator<Row> bySize = Comparator.comparing(row -> row.<Long>getAs("n"));
    return group(
        rows.stream().sorted(bySize.thenComparing(row -> row.<String>getAs("problem_id"))).toList(),
        row -> labels.family(row.getAs("family"), Instance.of(row)));
  }

  private static Map<String, List<Row>> group(List<Row> rows, Function<Row, String> key) {
    return rows.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private static List<Stretch> stretches(List<Row> all, String baseline, String measure) {
    List<Row> rows =
        all.stream()
            .filter(
                row ->
                    row.getAs("baseline").equals(baseline) && row.getAs("measure").equals(measure))
            .toList();
    List<List<Row>> parts = split(rows, Verdict::of);
    return parts.stream()
        .map(
            part -> {
              Verdict verdict = Verdict.of(part.get(0));
              return new Stretch(
                  verdict,
                  verdict.words + where(part.get(0), part.get(part.size() - 1), rows),
                  evidence(verdict, part),
                  verdict.isMeasured() ? caveat(part) : "");
            })
        .toList();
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

  private static String where(Row first, Row last, List<Row> all) {
    boolean isFirst = size(first).equals(size(all.get(0)));
    boolean isLast = size(last).equals(size(all.get(all.size() - 1)));
    if (isFirst || isLast) {
      return isFirst && isLast
          ? ""
          : isFirst ? " up to n = " + size(last) : " from n = " + size(first);
    }
    return " at n = " + size(first) + (size(first).equals(size(last)) ? "" : " to " + size(last));
  }

  private static String size(Row row) {
    return Text.grouped(row.<Long>getAs("n"));
  }

  private static String evidence(Verdict verdict, List<Row> rows) {
    if (verdict == Verdict.MIXED) {
      return "wins from "
          + (total(rows, "wins") + total(rows, "bounded"))
          + ", loses from "
          + (total(rows, "losses") + total(rows, "failed"));
    }
    if (verdict == Verdict.FAILS) {
      return Text.count(total(rows, "failed"), "run") + " unsolved";
    }
    if (verdict == Verdict.NONE || verdict == Verdict.ALONE) {
      return "";
    }
    double[] ratios =
        rows.stream()
            .mapToDouble(row -> row.<Double>getAs(verdict.isBound() ? "bound" : "ratio"))
            .sorted()
            .toArray();
    String least = Labels.ratio(ratios[0]);
    String most = Labels.ratio(ratios[ratios.length - 1]);
    Row first = rows.get(0);
    String figures =
        verdict.isBound()
            ? "over " + least + "×"
            : least.equals(most) ? least + "×" : least + " to " + most + "×";
    if (rows.size() == 1 && verdict.isMeasured() && first.<Boolean>getAs("has_interval")) {
      figures +=
          " ["
              + Labels.ratio(first.<Double>getAs("low"))
              + ", "
              + Labels.ratio(first.<Double>getAs("high"))
              + "]";
    }
    return figures + ", " + parameters(settings(rows));
  }

  /** Names settings of one method, which the reader already knows. */
  private static String parameters(List<String> settings) {
    return settings.size() > MAX_NAMED
        ? settings.size() + " settings"
        : settings.stream()
            .map(name -> name.substring(name.indexOf(' ') + 1))
            .collect(Collectors.joining(" or "));
  }

  private static long total(List<Row> rows, String column) {
    return rows.stream().mapToLong(row -> row.<Long>getAs(column)).sum();
  }

  private static String caveat(List<Row> rows) {
    List<String> caveats = new ArrayList<>();
    if (rows.stream()
        .anyMatch(
            row -> row.getAs("measure").equals("time") && !row.<Boolean>getAs("has_interval"))) {
      caveats.add(TIMED_ONCE);
    }
    rows.stream()
        .map(row -> row.<Double>getAs("error_digits"))
        .filter(Objects::nonNull)
        .max(Comparator.comparing(Math::abs))
        .flatMap(Labels::unequalErrors)
        .ifPresent(caveats::add);
    return String.join("; ", caveats);
  }

  /** Names the quickest settings along the sizes, changing only where the methods among them do. */
  private static List<String> quickest(List<Row> rows) {
    List<List<Row>> bySize = split(rows, row -> row.getAs("problem_id"));
    Function<List<Row>, Object> methods =
        tied -> settings(tied).stream().map(name -> name.split(" ", 2)[0]).distinct().toList();
    return split(bySize, methods).stream()
        .map(
            part -> {
              boolean isTie = part.stream().anyMatch(tied -> tied.size() > 1);
              List<String> names = settings(part.stream().flatMap(List::stream).toList());
              return (isTie ? "tie: " : "")
                  + named(names, isTie ? ", " : " or ")
                  + where(part.get(0).get(0), part.get(part.size() - 1).get(0), rows);
            })
        .toList();
  }

  private static List<String> settings(List<Row> rows) {
    return rows.stream()
        .map(row -> row.<String>getAs("setting"))
        .distinct()
        .sorted(Labels.NATURAL_ORDER)
        .toList();
  }

  /** Where there are many, names each method once. */
  private static String named(List<String> settings, String between) {
    if (settings.size() <= MAX_NAMED) {
      return String.join(between, settings);
    }
    return split(settings, name -> name.split(" ", 2)[0]).stream()
        .map(
            own ->
                own.size() == 1
                    ? own.get(0)
                    : own.size() + " settings of " + own.get(0).split(" ", 2)[0])
        .collect(Collectors.joining(between));
  }
}
