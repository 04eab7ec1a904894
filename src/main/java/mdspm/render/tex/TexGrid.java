package mdspm.render.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdspm.compare.Verdict;
import mdspm.report.charts.picture.Cell;
import mdspm.report.charts.picture.Grid;
import mdspm.report.charts.picture.Heading;
import mdspm.report.study.Sample;
import mdspm.text.Text;

/** Draws maps. Wins are dark and losses light, so they work in grey. */
final class TexGrid {
  private static final int MAX_COLUMNS = 6;
  private static final int LONGEST_LABEL = 38;
  private static final int LONGEST_LEVEL_LABEL = 8;
  private static final int LONGEST_LINE = 12;

  /** In millimetres, like the next three: the width of a character, at most. */
  private static final double CHARACTER = 1.5;

  private static final double NARROWEST_CELL = 8;
  private static final double PAGE_COLUMN = 100;
  private static final int LINE = 3;

  private record Placed(int column, int row, Cell cell) {
    /** Returns the verdict, or what a cell without one is drawn like. */
    Verdict.Call call() {
      Verdict verdict = cell.verdict();
      if (verdict != null) {
        return verdict.call();
      }
      return switch (cell.tone()) {
        case BEST -> Verdict.Call.WINS;
        case TIE -> Verdict.Call.TIE;
        case PLAIN, FAILED -> Verdict.Call.UNKNOWN;
      };
    }

    String text() {
      return call() == Verdict.Call.UNKNOWN ? "?" : cell.text().replace("×", "");
    }

    Stream<String> lines() {
      List<String> text = text().length() > LONGEST_LINE ? Text.halves(text()) : List.of(text());
      return Stream.concat(
          text.stream().filter(line -> !line.isEmpty()),
          Stream.of(cell.aside().split(", ")).filter(line -> !line.isEmpty()));
    }
  }

  private TexGrid() {}

  static List<Figure> draw(Grid whole) {
    String remark = Parts.remark(whole.rows().size(), whole.columns().size(), MAX_COLUMNS);
    Grid grid = whole.sampled(Parts.MAX_ROWS);
    // The rivals go on in further maps, but a map over sizes stays one.
    List<List<Integer>> parts =
        grid.across().isEmpty()
            ? Parts.of(grid.columns().size(), MAX_COLUMNS)
            : List.of(
                Sample.evenly(
                    IntStream.range(0, grid.columns().size()).boxed().toList(), MAX_COLUMNS));
    return parts.stream()
        .flatMap(places -> draw(grid.withColumns(places), remark).stream())
        .toList();
  }

  private static Optional<Figure> draw(Grid grid, String remark) {
    List<Grid.Row> rows =
        grid.rows().stream()
            .filter(row -> row.cells().stream().anyMatch(cell -> !cell.text().isEmpty()))
            .toList();
    List<Placed> cells = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < grid.columns().size(); column++) {
        Cell cell = rows.get(row).cells().get(column);
        if (!cell.text().isEmpty()) {
          cells.add(new Placed(column, row, cell));
        }
      }
    }
    if (cells.isEmpty()) {
      return Optional.empty();
    }
    List<String> columnLabels =
        Tex.clipped(grid.columns().stream().map(Heading::label).toList(), LONGEST_LABEL);
    List<String> rowLabels = rowLabels(rows);
    boolean isRotated =
        grid.across().isEmpty() && longest(columnLabels.stream()) > LONGEST_LEVEL_LABEL;
    int longest =
        longest(
            Stream.concat(
                cells.stream().flatMap(Placed::lines),
                isRotated ? Stream.empty() : columnLabels.stream()));
    long width = (long) Math.ceil(Math.max(NARROWEST_CELL, CHARACTER * (longest + 1)));
    String axis =
        isRotated ? "xticklabel style={rotate=90}" : "xlabel={" + Tex.text(grid.across()) + "}";
    long height =
        1 + LINE * cells.stream().mapToLong(cell -> cell.lines().count()).max().orElseThrow();
    return Optional.of(
        new Figure(
            "map",
            Map.of("axis", axis, "cell", String.valueOf(width), "height", String.valueOf(height)),
            csv(cells, columnLabels, rowLabels),
            CHARACTER * longest(rowLabels.stream()) + (double) width * columnLabels.size()
                > PAGE_COLUMN,
            List.of(key(cells), remark)));
  }

  private static List<String> rowLabels(List<Grid.Row> rows) {
    List<String> labels = Tex.clipped(rows.stream().map(Grid.Row::label).toList(), LONGEST_LABEL);
    return IntStream.range(0, rows.size())
        .mapToObj(
            k ->
                labels.get(k)
                    + (rows.get(k).aside().isEmpty() ? "" : " (" + rows.get(k).aside() + ")"))
        .toList();
  }

  private static String key(List<Placed> cells) {
    if (cells.get(0).cell().verdict() == null) {
      return "";
    }
    return "Dark cells are wins, and light ones losses"
        + (cells.stream().anyMatch(cell -> cell.text().equals("?")) ? "; ? is unknown." : ".");
  }

  private static int longest(Stream<String> texts) {
    return texts.mapToInt(String::length).max().orElse(0);
  }

  private static Csv csv(List<Placed> cells, List<String> columnLabels, List<String> rowLabels) {
    Csv csv = new Csv();
    csv.numbers("column", cells.stream().map(Placed::column));
    csv.numbers("row", cells.stream().map(Placed::row));
    csv.texts("verdict", cells.stream().map(cell -> cell.call().toString()));
    csv.texts("text", cells.stream().map(Placed::text));
    List<Verdict> verdicts =
        cells.stream().flatMap(cell -> Stream.ofNullable(cell.cell().verdict())).toList();
    if (!verdicts.isEmpty()) {
      csv.numbers("speedup", verdicts.stream().map(Verdict::speedup));
      csv.numbers("low", verdicts.stream().map(Verdict::low));
      csv.numbers("high", verdicts.stream().map(Verdict::high));
    }
    csv.texts("column-labels", columnLabels.stream());
    csv.texts("row-labels", rowLabels.stream());
    csv.stacks("shown", cells.stream().map(Placed::lines));
    return csv;
  }
}
