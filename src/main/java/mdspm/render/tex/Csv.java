package mdspm.render.tex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdspm.report.charts.picture.Numerals;
import mdspm.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Columns of any lengths, as a file that pgfplots and any other reader of CSV read alike. */
final class Csv {
  private static final String MISSING = "nan";

  private final Map<String, List<String>> columns = new LinkedHashMap<>();

  void numbers(String name, Stream<? extends @Nullable Number> values) {
    List<String> cells = new ArrayList<>();
    values.forEach(
        value ->
            cells.add(
                value == null
                    ? MISSING
                    : Decimals.shortest(Numerals.shortened(value.doubleValue()))));
    columns.put(name, cells);
  }

  void texts(String name, Stream<String> values) {
    columns.put(name, values.map(Tex::cell).toList());
  }

  /**
   * Adds cells that may have further lines in smaller type. The figure defines how they are
   * stacked.
   */
  void stacks(String name, Stream<Stream<String>> stacks) {
    columns.put(
        name,
        stacks
            .map(lines -> stack(lines.filter(line -> !line.isEmpty()).map(Tex::cell).toList()))
            .toList());
  }

  private static String stack(List<String> lines) {
    return lines.size() < 2
        ? String.join("", lines)
        : "\\mdspmstack{" + String.join("\\\\\\scriptsize ", lines) + "}";
  }

  @Override
  public String toString() {
    int rows = columns.values().stream().mapToInt(List::size).max().orElse(0);
    Stream<String> lines =
        IntStream.range(0, rows)
            .mapToObj(
                row ->
                    columns.values().stream()
                        .map(cells -> row < cells.size() ? cells.get(row) : MISSING)
                        .collect(Collectors.joining(",")));
    return Stream.concat(Stream.of(String.join(",", columns.keySet())), lines)
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
