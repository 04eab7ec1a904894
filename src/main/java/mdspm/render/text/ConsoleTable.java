package mdspm.render.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdspm.report.charts.picture.Cell;
import mdspm.report.charts.picture.Heading;
import mdspm.report.charts.picture.Listing;
import mdspm.text.Text;
import mdspm.text.TextTable;
import org.apache.commons.lang3.StringUtils;

/** Lays a table of problems out in plain text. Its lines begin with the names that SQL knows. */
final class ConsoleTable {
  static final int WIDTH = 100;

  /** The widths at which a name moves above its figures, and at which a text is broken. */
  private static final List<Integer> NAME_WIDTHS = List.of(40, 32, 24, 16, 0);

  private static final List<Integer> TEXT_WIDTHS = List.of(40, 28, 22, 18, 14);
  private static final int LONGEST_GROUP = 36;
  private static final int GAP = 2;

  private final Listing table;
  private final int longestName;
  private final int longestText;

  private ConsoleTable(Listing table, int longestName, int longestText) {
    this.table = table;
    this.longestName = longestName;
    this.longestText = longestText;
  }

  /** Returns the layout with the fewest lines that fits, or else the narrowest. */
  static List<String> format(Listing table) {
    List<List<String>> layouts =
        NAME_WIDTHS.stream()
            .flatMap(
                name ->
                    TEXT_WIDTHS.stream().map(text -> new ConsoleTable(table, name, text).format()))
            .toList();
    return layouts.stream()
        .filter(ConsoleTable::fits)
        .min(Comparator.comparingInt(List::size))
        .orElse(layouts.get(layouts.size() - 1));
  }

  static boolean fits(List<String> lines) {
    return lines.stream().allMatch(line -> line.length() <= WIDTH);
  }

  private List<String> format() {
    List<List<String>> rows = new ArrayList<>();
    Map<Integer, String> namesAbove = new HashMap<>();
    rows.add(
        Stream.concat(
                Stream.of("problem"),
                table.columns().stream()
                    .map(heading -> heading.title().isEmpty() ? heading.group() : heading.title()))
            .toList());
    for (Listing.Line line : table.lines()) {
      String name = Text.printable(Objects.requireNonNull(line.problem()).name());
      // A long name stands on a line of its own, above its figures.
      if (name.length() > longestName) {
        namesAbove.put(rows.size(), Text.clip(name, WIDTH));
      }
      rows.addAll(rows(name.length() > longestName ? "" : name, line.cells()));
    }
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    List<String> lines = new ArrayList<>(groupLines(widths));
    TextTable layout =
        new TextTable(
            widths,
            column ->
                column > 0
                    && table.columns().get(column - 1).kind() != Heading.Kind.TEXT
                    && !namesSettings(column - 1));
    for (int k = 0; k < rows.size(); k++) {
      Optional.ofNullable(namesAbove.get(k)).ifPresent(lines::add);
      lines.add(layout.format(rows.get(k)));
    }
    return lines.stream().filter(line -> !line.isEmpty()).toList();
  }

  /** A long text goes on in further rows. */
  private List<List<String>> rows(String name, List<Cell> cells) {
    List<List<String>> columns = new ArrayList<>(List.of(List.of(name)));
    for (int k = 0; k < cells.size(); k++) {
      Cell cell = cells.get(k);
      boolean isText = table.columns().get(k).kind() == Heading.Kind.TEXT;
      columns.add(
          isText
              ? Paragraph.lines(
                  (cell.text() + " " + cell.aside()).strip(), "(?<=≈) | (?=by )", longestText)
              : namesSettings(k) ? withSetting(cell, k) : List.of(cell.text()));
    }
    int height = columns.stream().mapToInt(List::size).max().orElseThrow();
    return IntStream.range(0, height)
        .mapToObj(
            row -> columns.stream().map(parts -> row < parts.size() ? parts.get(row) : "").toList())
        .toList();
  }

  private boolean namesSettings(int column) {
    return cells(column).anyMatch(cell -> cell.verdict() != null && !cell.aside().isEmpty());
  }

  private Stream<Cell> cells(int column) {
    return table.lines().stream().map(line -> line.cells().get(column));
  }

  /** The figures of a column end in one place, and their settings begin there. */
  private List<String> withSetting(Cell cell, int column) {
    int width =
        cells(column)
            .filter(one -> !one.aside().isEmpty())
            .mapToInt(one -> one.text().length())
            .max()
            .orElse(0);
    String figure = StringUtils.leftPad(cell.text(), width);
    return Paragraph.lines(
        (figure + " " + Text.printable(cell.aside())).stripTrailing(), "(?<=\\S) ", longestText);
  }

  /**
   * Puts the name of each group over its columns. A long one is broken in two lines, and widens the
   * columns if they are still too narrow.
   */
  private List<String> groupLines(int[] widths) {
    StringBuilder upper = new StringBuilder(" ".repeat(widths[0]));
    StringBuilder lower = new StringBuilder(upper);
    List<Heading> columns = table.columns();
    for (int first = 0; first < columns.size(); ) {
      String group = groupAbove(columns.get(first));
      int end = first + 1;
      while (end < columns.size() && groupAbove(columns.get(end)).equals(group)) {
        end++;
      }
      int natural = Arrays.stream(widths, first + 1, end + 1).sum() + GAP * (end - first - 1);
      List<String> lines =
          group.length() > Math.max(natural, LONGEST_GROUP)
              ? Text.halves(group)
              : List.of("", group);
      String start = lines.get(0);
      String rest = lines.get(1);
      int span = Math.max(natural, Math.max(start.length(), rest.length()));
      widths[first + 1] += span - natural;
      boolean hasRule = !rest.isEmpty() && end > first + 1 && span >= rest.length() + 2 * GAP;
      upper.append(" ".repeat(GAP)).append(StringUtils.center(start, span));
      lower
          .append(" ".repeat(GAP))
          .append(
              hasRule
                  ? StringUtils.center(" " + rest + " ", span, '-')
                  : StringUtils.leftPad(rest, span));
      first = end;
    }
    return List.of(upper.toString().stripTrailing(), lower.toString().stripTrailing());
  }

  /** A column without a title has its group's name in that place. */
  private static String groupAbove(Heading heading) {
    return heading.title().isEmpty() ? "" : heading.group();
  }
}
