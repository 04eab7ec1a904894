package mdspm.analysis.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import mdspm.analysis.report.Study.Caveat;
import mdspm.analysis.report.Study.Contender;
import mdspm.analysis.report.Study.Lead;
import mdspm.analysis.report.Study.Ruling;
import mdspm.analysis.verdicts.Caveats;
import mdspm.analysis.verdicts.Verdict;
import mdspm.analysis.verdicts.Verdict.Call;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/** Words verdicts and costs. It decides nothing. */
public final class Wording {
  private static final int MAX_LEADERS = 2;
  private static final Map<Call, String> UNCALLED =
      new EnumMap<>(
          Map.of(
              Call.TIE,
              "too close to call",
              Call.MIXED,
              "depends on the guess",
              Call.UNKNOWN,
              "unknown"));

  private Wording() {}

  /** A speed-up, to two digits. */
  public static String ratio(double value) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(2));
    return rounded.doubleValue() >= 10
        ? String.format(Locale.ROOT, "%,.0f", rounded)
        : String.format(Locale.ROOT, "%.2g", rounded.doubleValue());
  }

  /** The median iterations of an entry, or why it has none. */
  public static String iterations(Study.Entry entry) {
    Double value = entry.iterations();
    if (entry.solved() == 0 || value == null) {
      return Objects.requireNonNullElse(entry.failure(), "");
    }
    String median =
        String.format(Locale.ROOT, value < 1 ? "%.2g" : "%.1f", value).replaceFirst("\\.0$", "");
    return entry.solved() == entry.runs()
        ? median
        : median + " (" + entry.solved() + "/" + entry.runs() + ")";
  }

  static @Nullable Double figure(Verdict row) {
    return switch (row.verdict()) {
      case WINS -> row.speedup() == null ? row.low() : row.speedup();
      case LOSES -> row.speedup() == null ? row.high() : row.speedup();
      case TIE -> row.speedup();
      case MIXED, UNKNOWN -> null;
    };
  }

  static String text(Verdict row) {
    Double figure = figure(row);
    if (figure == null || !Double.isFinite(figure)) {
      return row.verdict().toString();
    }
    String bound = row.speedup() != null ? "" : row.verdict() == Call.WINS ? "over " : "under ";
    return (row.verdict() == Call.TIE ? "≈ " : bound) + ratio(figure) + "×";
  }

  /** Shortens a ruling's text for a narrow column. */
  public static String brief(String text) {
    return text.replace("over ", ">").replace("under ", "<").replace("≈ ", "≈");
  }

  /** Takes the tallies of one contender. */
  static String answer(String label, List<Aggregates.Tally> tallies) {
    Map<Call, Long> overGap = counts(tallies, Contender.BEST_GAP);
    Map<Call, Long> overAll = counts(tallies, Verdict.ALL_OTHERS);
    if (overAll.isEmpty()) {
      return "There is nothing to compare: no problem was run by both "
          + label
          + " and another method.";
    }
    return "In time, %s %sis the quickest of all on %s."
        .formatted(
            label,
            overGap.isEmpty() ? "" : "beats the best ij_gap on " + wins(overGap, true) + ", and ",
            wins(overAll, total(overAll) != total(overGap)));
  }

  private static Map<Call, Long> counts(List<Aggregates.Tally> tallies, String rival) {
    Map<Call, Long> counts = new EnumMap<>(Call.class);
    tallies.stream()
        .filter(tally -> tally.rival().equals(rival))
        .forEach(tally -> counts.put(tally.verdict(), tally.problems()));
    return counts;
  }

  private static long total(Map<Call, Long> counts) {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  private static String wins(Map<Call, Long> counts, boolean namesTotal) {
    List<String> open = new ArrayList<>();
    UNCALLED.forEach(
        (call, words) -> {
          if (counts.containsKey(call)) {
            open.add(words + " on " + Text.grouped(counts.get(call)));
          }
        });
    long wins = counts.getOrDefault(Call.WINS, 0L);
    return (wins == 0 ? "none" : Text.grouped(wins))
        + (namesTotal ? " of " + Text.count(total(counts), "problem") : "")
        + (open.isEmpty() ? "" : " (" + String.join(", ", open) + ")");
  }

  /** Names the quickest, such as "push" or "CG ≈ CG + ILU". */
  public static String leaders(Lead lead, Function<Contender, String> naming) {
    List<String> names = lead.leaders().stream().map(Ruling::contender).map(naming).toList();
    if (lead.isOpen()) {
      return "undecided";
    }
    return names.size() <= MAX_LEADERS
        ? String.join(" ≈ ", names)
        : names.get(0) + " ≈ " + Text.count(names.size() - 1, "other");
  }

  /**
   * Returns each caveat once, by what it says; of those that differ in "up to" alone, the widest.
   * The many about edges come last, as a list may be cut short.
   */
  public static Map<String, Caveat> caveats(Stream<Ruling> rulings) {
    Map<String, Caveat> caveats = new LinkedHashMap<>();
    rulings
        .flatMap(ruling -> ruling.caveats().stream())
        .sorted(Comparator.comparing(caveat -> caveat.stored().contains(Caveats.EDGE)))
        .forEach(
            caveat ->
                caveats.merge(
                    gist(caveat),
                    caveat,
                    (known, next) ->
                        next.stored().length() > known.stored().length() ? next : known));
    return caveats;
  }

  static String gist(Caveat caveat) {
    return caveat.stored().replaceFirst("up to [\\d,]+", "up to");
  }
}
