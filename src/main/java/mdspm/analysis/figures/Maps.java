package mdspm.analysis.figures;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mdspm.analysis.report.Study.Contender;
import mdspm.analysis.report.Study.Ruling;
import mdspm.analysis.report.Wording;
import mdspm.analysis.verdicts.Verdict.Call;
import mdspm.text.Text;

/** Grids of a subject's verdicts in time. Wins are dark and losses light, so they work in grey. */
record Maps(Captions captions) {
  private static final int LONGEST_LABEL = 38;

  /** Each problem against some rivals. */
  Figure overRivals(String name, List<Ruling> rulings) {
    return map(
        name,
        rulings,
        Maps::rival,
        row -> row.problem().title(),
        "over each rival",
        8,
        "xticklabel style={rotate=90}");
  }

  /** The families of one group at each size, against one rival. */
  Figure overSizes(String name, List<Ruling> rulings) {
    Ruling first = rulings.get(0);
    return map(
        name,
        rulings,
        row -> Text.grouped(row.problem().n()),
        row -> row.problem().family(),
        "over " + (first.rival() == null ? "" : "the ") + rival(first),
        11,
        "xlabel={$n$}");
  }

  private static String rival(Ruling row) {
    Contender rival = row.rival();
    return rival == null ? "all others" : row.isOverBestGap() ? "best ij_gap" : rival.label();
  }

  /** The rulings are in the order of the columns. */
  private Figure map(
      String name,
      List<Ruling> rulings,
      Function<Ruling, String> across,
      Function<Ruling, String> down,
      String against,
      int millimetres,
      String axis) {
    List<String> columns = rulings.stream().map(across).distinct().toList();
    List<String> rows =
        captions.study().problems().stream()
            .flatMap(
                problem -> rulings.stream().filter(row -> row.problem().equals(problem)).limit(1))
            .map(down)
            .distinct()
            .toList();
    Csv csv = new Csv();
    csv.numbers("column", rulings.stream().map(across).map(columns::indexOf));
    csv.numbers("row", rulings.stream().map(down).map(rows::indexOf));
    csv.texts("verdict", rulings.stream().map(row -> row.verdict().toString()));
    csv.texts("text", rulings.stream().map(Maps::brief));
    csv.numbers("speedup", rulings.stream().map(Ruling::speedup));
    csv.numbers("low", rulings.stream().map(Ruling::low));
    csv.numbers("high", rulings.stream().map(Ruling::high));
    String caption =
        captions.of(
            List.of(
                "The speed-up in time of %s %s, with both at their best settings."
                    .formatted(rulings.get(0).contender().label(), against),
                "Dark cells are wins, light ones losses, and white ones not called"
                    + (rulings.stream().anyMatch(row -> brief(row).equals("?"))
                        ? "; ? is unknown."
                        : ".")),
            rulings.stream().map(Ruling::problem).distinct().toList(),
            rulings::contains);
    csv.texts("column-labels", Tex.clipped(columns, LONGEST_LABEL).stream());
    csv.texts("row-labels", Tex.clipped(rows, LONGEST_LABEL).stream());
    return Figure.of(
        name,
        "map",
        csv,
        Map.of(
            "axis",
            "x=" + millimetres + "mm, " + axis,
            "cell",
            (millimetres - 1) + ".6mm",
            "caption",
            caption));
  }

  private static String brief(Ruling row) {
    return row.verdict() == Call.UNKNOWN ? "?" : Wording.brief(row.text()).replace("×", "");
  }
}
