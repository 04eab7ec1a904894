package mdspm.render.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdspm.report.charts.picture.Cell;
import mdspm.report.charts.picture.Heading;
import mdspm.report.charts.picture.Listing;
import mdspm.report.study.ProblemNames;
import mdspm.text.Text;

/**
 * Sets a table of problems in one size of type. One that is too wide for a column takes both, and
 * beyond that its text is broken into lines.
 */
final class TexTable {
  private static final int MAX_COLUMNS = 9;
  private static final int LONGEST_NAME = 60;
  private static final int LONGEST_HEAD = 32;

  /** With more columns than this, their heads are turned upright. */
  private static final int MAX_LEVEL_HEADS = 6;

  /** In points, like the next four: the usual width of a character. */
  private static final double CHARACTER = 4.4;

  private static final double SMALL_CHARACTER = 3.8;

  private static final double PADDING = 6;
  private static final double PAGE_COLUMN = 240;

  /** The line of a slide, which is the narrowest that a page of one column has. */
  private static final double PAGE = 300;

  private static final int NARROWEST_TEXT = 40;

  /** The {@code settings} that the cells are from stand beneath them. They may be empty. */
  private record Column(
      String key,
      String group,
      String head,
      int headLength,
      boolean isText,
      List<String> cells,
      List<String> settings) {
    double width() {
      int longestSetting =
          settings.stream()
              .flatMap(setting -> Stream.of(setting.split(", ")))
              .mapToInt(String::length)
              .max()
              .orElse(0);
      return Math.max(
          SMALL_CHARACTER * longestSetting,
          CHARACTER * cells.stream().mapToInt(String::length).reduce(headLength, Math::max));
    }

    /** The file has the figures alone under the key, and with their settings under this one. */
    String shownKey() {
      return hasSettings() ? key + "-shown" : key;
    }

    Stream<String> lines(int row) {
      return Stream.concat(Stream.of(cells.get(row)), Stream.of(settings.get(row).split(", ")));
    }

    boolean hasSettings() {
      return settings.stream().anyMatch(setting -> !setting.isEmpty());
    }
  }

  private TexTable() {}

  static List<Figure> draw(Listing whole) {
    String remark = Parts.remark(whole.lines().size(), whole.columns().size(), MAX_COLUMNS);
    Listing table = whole.sampled(Parts.MAX_ROWS);
    Slugs keys = new Slugs(whole.columns().stream().map(Heading::key));
    return Parts.of(table.columns().size(), MAX_COLUMNS).stream()
        .map(places -> draw(columns(table.withColumns(places), keys), remark))
        .toList();
  }

  private static List<Column> columns(Listing table, Slugs keys) {
    List<ProblemNames> problems =
        table.lines().stream().map(line -> Objects.requireNonNull(line.problem())).toList();
    List<Column> columns = new ArrayList<>();
    columns.add(
        new Column(
            "problem",
            "",
            "problem",
            "problem".length(),
            true,
            Tex.clipped(problems.stream().map(ProblemNames::label).toList(), LONGEST_NAME),
            List.of()));
    columns.add(
        new Column(
            "n",
            "",
            "$n$",
            1,
            false,
            problems.stream().map(problem -> String.valueOf(problem.n())).toList(),
            List.of()));
    List<String> labels =
        Tex.clipped(table.columns().stream().map(Heading::label).toList(), 2 * LONGEST_HEAD);
    boolean isUpright =
        labels.size() > MAX_LEVEL_HEADS
            || table.columns().stream()
                .anyMatch(heading -> heading.title().length() > LONGEST_HEAD / 2);
    for (int k = 0; k < labels.size(); k++) {
      Heading heading = table.columns().get(k);
      int place = k;
      List<Cell> cells = table.lines().stream().map(line -> line.cells().get(place)).toList();
      List<String> texts = cells.stream().map(cell -> cell.text().replace("×", "")).toList();
      List<String> settings =
          cells.stream()
              .map(cell -> heading.kind() == Heading.Kind.TEXT ? "" : settingOf(cell))
              .toList();
      String key = keys.of(heading.key());
      boolean isText = heading.kind() == Heading.Kind.TEXT;
      String head = heading.title().isEmpty() ? heading.group() : heading.title();
      columns.add(
          isUpright
              ? new Column(
                  key,
                  "",
                  "\\rotatebox{90}{\\shortstack[l]{" + stacked(labels.get(k)) + "}}",
                  2 * headLines(labels.get(k)).size(),
                  isText,
                  texts,
                  settings)
              : new Column(
                  key,
                  heading.title().isEmpty() ? "" : heading.group(),
                  Tex.text(head),
                  head.length(),
                  isText,
                  texts,
                  settings));
    }
    return columns;
  }

  private static String settingOf(Cell cell) {
    return cell.verdict() != null
        ? cell.aside()
        : cell.tone() == Cell.Tone.FAILED ? "" : String.join(", ", cell.detail());
  }

  private static Figure draw(List<Column> columns, String remark) {
    List<List<Column>> groups = groups(columns);
    double width = groups.stream().mapToDouble(TexTable::width).sum();
    double ofText = columns.stream().filter(Column::isText).mapToDouble(Column::width).sum();
    Csv csv = new Csv();
    List<String> styles = new ArrayList<>();
    StringBuilder lengths = new StringBuilder();
    for (Column column : columns) {
      boolean isBroken = column.isText() && width > PAGE;
      String type = column.isText() ? "l" : "r";
      if (isBroken) {
        String length = "\\mdspm" + column.key();
        lengths.append(length(length, column.width(), column.width() / ofText, width - ofText));
        type = ">{\\raggedright\\arraybackslash}p{" + length + "}";
      }
      csv.texts(
          column.key(), column.cells().stream().map(text -> isBroken ? Tex.breakable(text) : text));
      styles.add(
          "columns/%s/.style={column name={%s}, column type={%s}}"
              .formatted(column.shownKey(), column.head(), type));
    }
    columns.stream()
        .filter(Column::hasSettings)
        .forEach(
            column ->
                csv.stacks(
                    column.shownKey(),
                    IntStream.range(0, column.cells().size()).mapToObj(column::lines)));
    Map<String, String> slots =
        Map.of(
            "columns",
            columns.stream().map(Column::shownKey).collect(Collectors.joining(",")),
            "styles",
            String.join(",\n    ", styles),
            "lengths",
            lengths.toString(),
            "groups",
            groupHeads(groups));
    return new Figure("table", slots, csv, width > PAGE_COLUMN, List.of(remark));
  }

  /**
   * Defines a column's width: that of its text, or its share of what the numbers leave of the line.
   */
  private static String length(String macro, double natural, double share, double ofNumbers) {
    return "\n  \\pgfmathsetlengthmacro{%s}{min(%spt, max(%spt, (\\linewidth - %spt) / 100 * %s))}"
        .formatted(
            macro, Math.round(natural), NARROWEST_TEXT, Math.round(ofNumbers), (int) (100 * share));
  }

  /** Puts neighbouring columns of one group together. */
  private static List<List<Column>> groups(List<Column> columns) {
    List<List<Column>> groups = new ArrayList<>();
    String last = "";
    for (Column column : columns) {
      if (column.group().isEmpty() || !column.group().equals(last)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(column);
      last = column.group();
    }
    return groups;
  }

  private static double width(List<Column> group) {
    return Math.max(
        CHARACTER
                * headLines(group.get(0).group()).stream().mapToInt(String::length).max().orElse(0)
            + PADDING,
        group.stream().mapToDouble(column -> column.width() + PADDING).sum());
  }

  private static List<String> headLines(String head) {
    return head.length() > LONGEST_HEAD ? Text.halves(head) : List.of(head);
  }

  private static String stacked(String head) {
    return headLines(head).stream().map(Tex::text).collect(Collectors.joining("\\\\"));
  }

  private static String groupHeads(List<List<Column>> groups) {
    List<String> heads = new ArrayList<>();
    StringBuilder rules = new StringBuilder();
    int first = 1;
    for (List<Column> group : groups) {
      String name = group.get(0).group();
      heads.add(
          name.isEmpty()
              ? ""
              : "\\multicolumn{%d}{c}{\\shortstack{%s}}".formatted(group.size(), stacked(name)));
      if (!name.isEmpty()) {
        rules.append("\\cmidrule(lr){%d-%d}".formatted(first, first + group.size() - 1));
      }
      first += group.size();
    }
    return rules.isEmpty() ? "" : "\n      " + String.join(" & ", heads) + "\\\\" + rules;
  }
}
