package mdspm.report.charts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import mdspm.report.charts.picture.Cell;
import mdspm.report.charts.picture.Heading;
import mdspm.report.charts.picture.Listing;
import mdspm.report.charts.picture.Numerals;
import mdspm.report.study.Instance;

/** Adds each problem's condition number to a table, if the spectra were estimated. */
final class ConditionColumn {
  private static final Heading HEADING = new Heading("condition", Heading.Kind.NUMBER);

  /** From here on, a power of ten is shorter. */
  private static final double LARGE = 1e5;

  private ConditionColumn() {}

  /** Takes a table with one line for each of these instances, and puts the column in at a place. */
  static Listing add(Listing table, List<Instance> instances, int place) {
    if (instances.stream().allMatch(instance -> instance.problem().condition() == null)) {
      return table;
    }
    List<Listing.Line> lines = new ArrayList<>();
    for (Listing.Line line : table.lines()) {
      Double condition = instances.get(lines.size()).problem().condition();
      Cell cell = condition == null ? Cell.EMPTY : new Cell(text(condition));
      lines.add(
          new Listing.Line(line.problem(), inserted(line.cells(), place, cell), line.details()));
    }
    return new Listing(inserted(table.columns(), place, HEADING), lines);
  }

  /** Returns a sentence for the caption of a table that may have the column. */
  static String key(Listing table) {
    return table.columns().contains(HEADING)
        ? "The condition number is that of the symmetric part of A."
        : "";
  }

  /** Two digits are all that the estimate is sure of. */
  static String text(double condition) {
    double rounded = new BigDecimal(condition).round(new MathContext(2)).doubleValue();
    return rounded < LARGE ? Numerals.rounded(rounded, 2) : Numerals.exact(rounded);
  }

  private static <T> List<T> inserted(List<T> items, int place, T item) {
    List<T> all = new ArrayList<>(items);
    all.add(place, item);
    return all;
  }
}
