package mdspm.analysis.report;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.text.Text;
import org.apache.spark.sql.Row;

/** Names problems for a reader, with no more detail than it takes to tell them apart. */
final class Labels {
  private static final List<String> STATUSES =
      List.of("max_iterations", "timeout", "diverged", "breakdown", "skipped", "error", "suspect");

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
    List<Row> rows =
        Stream.of(aggregates.instances, aggregates.leaders, aggregates.quickest)
            .flatMap(List::stream)
            .toList();
    checksDiffer = rows.stream().map(row -> row.<String>getAs("stop_check")).distinct().count() > 1;
    for (Row row : aggregates.instances) {
      String name = row.getAs("problem");
      if (row.getAs("load") != null && !name.equals(row.getAs("problem_type"))) {
        formulas
            .computeIfAbsent(name, any -> new HashSet<>())
            .add(name + " (" + row.getAs("coefficients") + ", f=" + row.getAs("load") + ")");
      }
    }
    criteriaDiffer = rows.stream().map(Labels::criterion).distinct().count() > 1;
    limitsDiffer =
        rows.stream().map(row -> row.<Long>getAs("max_iterations")).distinct().count() > 1;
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

  /** Words the logarithm of a method's final error over its baseline's, if they are far apart. */
  static Optional<String> unequalErrors(double digits) {
    return Math.abs(digits) < 1
        ? Optional.empty()
        : Optional.of(
            "not at equal accuracy: its error is "
                + Text.grouped(Math.round(Math.pow(10, Math.abs(digits))))
                + "× "
                + (digits > 0 ? "larger" : "smaller"));
  }

  static String criterion(Row row) {
    BigDecimal tolerance = BigDecimal.valueOf(row.<Double>getAs("tolerance")).stripTrailingZeros();
    return row.getAs("criterion")
        + " < "
        + Text.lower(
                String.format(Locale.ROOT, "%." + (tolerance.precision() - 1) + "e", tolerance))
            .replace("e-0", "e-")
            .replace("e+00", "");
  }

  private String stop(Row row) {
    return (criteriaDiffer ? ", " + criterion(row) : "") + limitAndCheck(row);
  }

  private String limitAndCheck(Row row) {
    return (limitsDiffer
            ? ", at most " + Text.count(row.<Long>getAs("max_iterations"), "iteration")
            : "")
        + (checksDiffer ? ", check " + row.getAs("stop_check") : "");
  }

  /** Names the problems that differ from this one only in size. */
  String family(Row row) {
    return shortFamily(row) + stop(row);
  }

  private String shortFamily(Row row) {
    String family = row.getAs("family");
    for (Map.Entry<String, Set<String>> named : formulas.entrySet()) {
      String spelled = named.getValue().iterator().next();
      if (named.getValue().size() == 1 && family.startsWith(spelled)) {
        return named.getKey() + family.substring(spelled.length());
      }
    }
    return family;
  }

  /** Names the problems that differ from this one only in swept numbers. */
  String group(Row row) {
    String family = shortFamily(row);
    int name = row.<String>getAs("problem").length();
    return family.substring(0, name)
        + SWEPT_NUMBER
            .matcher(family.substring(name))
            .replaceAll("")
            .replace("(, ", "(")
            .replace(" ()", "")
        + (criteriaDiffer ? ", " + row.getAs("criterion") : "")
        + limitAndCheck(row);
  }

  private String plainTitle(Row row) {
    String file = row.getAs("matrix_file");
    boolean namesFile = file == null || file.startsWith(row.<String>getAs("problem"));
    return shortFamily(row)
        + (namesFile ? "" : " (" + file + ")")
        + " n="
        + row.getAs("n")
        + stop(row);
  }

  /** Two versions of one file differ in nothing but their id. */
  String title(Row row) {
    String title = plainTitle(row);
    return uses.getOrDefault(title, 0L) > 1
        ? title + " #" + row.<String>getAs("problem_id").substring(0, 6)
        : title;
  }

  static long solved(Row cell) {
    return cell.<Long>getAs("n_converged") - cell.<Long>getAs("n_suspect");
  }

  /** Returns the commonest way in which the runs of a summary row were not solved. */
  static String failure(Row cell) {
    return STATUSES.stream()
        .max(Comparator.comparing(status -> cell.<Long>getAs("n_" + status)))
        .orElseThrow();
  }
}
