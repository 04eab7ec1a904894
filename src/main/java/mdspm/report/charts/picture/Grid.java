package mdspm.report.charts.picture;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import mdspm.report.study.Contender;
import mdspm.report.study.Sample;

/**
 * A map, in which each cell has a verdict or names what is best.
 *
 * @param across what the columns vary in, or empty if their titles say that; likewise {@code up}
 * @param rows from the top down
 */
public record Grid(String across, String up, List<Heading> columns, List<Row> rows)
    implements Picture {
  /** The {@code aside} follows the label, and holds for all the cells. */
  public record Row(String label, String aside, List<Cell> cells) {
    /** Where the verdicts of a row are all from one setting, it is named once. */
    public static Row of(String label, List<Cell> cells) {
      List<String> asides =
          cells.stream()
              .filter(cell -> cell.verdict() != null)
              .map(Cell::aside)
              .filter(aside -> !aside.isEmpty())
              .distinct()
              .toList();
      return asides.size() == 1
          ? new Row(label, asides.get(0), cells.stream().map(cell -> cell.withAside("")).toList())
          : new Row(label, "", cells);
    }
  }

  public Grid withColumns(List<Integer> places) {
    return new Grid(
        across,
        up,
        Heading.at(places, columns),
        rows.stream()
            .map(row -> new Row(row.label(), row.aside(), Heading.at(places, row.cells())))
            .toList());
  }

  /** Keeps at most this many rows, evenly spaced. */
  public Grid sampled(int limit) {
    return new Grid(across, up, columns, Sample.evenly(rows, limit));
  }

  @Override
  public Optional<Picture> keeping(Predicate<Contender> isShown) {
    List<Integer> places = Heading.kept(columns, isShown);
    return places.isEmpty() ? Optional.empty() : Optional.of(withColumns(places));
  }
}
