package mdspm.cli.query;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mdspm.model.Json;
import mdspm.text.Escape;
import mdspm.text.Text;
import mdspm.text.TextTable;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The ways to print a result. CSV and JSON keep every digit; the other two are for reading. */
public enum OutputFormat {
  TABLE {
    @Override
    void print(StructType schema, Iterator<Row> rows, PrintStream out) {
      Function<Row, List<String>> text =
          row -> cells(row, value -> value == null ? "null" : Text.printable(readable(value)));
      List<List<String>> first = new ArrayList<>(List.of(names(schema, Text::printable)));
      while (first.size() <= ROWS_FOR_WIDTHS && rows.hasNext()) {
        first.add(text.apply(rows.next()));
      }
      TextTable table = new TextTable(first, column -> isNumeric(schema, column));
      out.println(table.format(first.get(0)));
      out.println(table.rule());
      first.stream().skip(1).map(table::format).forEach(out::println);
      stream(rows, out, row -> table.format(text.apply(row)) + "\n");
    }
  },

  CSV {
    @Override
    void print(StructType schema, Iterator<Row> rows, PrintStream out) {
      Function<Row, String> line =
          row ->
              String.join(
                      ",",
                      cells(
                          row,
                          value ->
                              value == null
                                  ? ""
                                  : value instanceof Number
                                      ? exact(value)
                                      : Escape.csv(exact(value))))
                  + "\n";
      // A query that fails on its first row then prints nothing.
      String first = rows.hasNext() ? line.apply(rows.next()) : "";
      out.print(String.join(",", names(schema, Escape::csv)) + "\n" + first);
      stream(rows, out, line);
    }
  },

  JSON {
    @Override
    void print(StructType schema, Iterator<Row> rows, PrintStream out) {
      out.print(rows.hasNext() ? "[\n" : "[");
      stream(rows, out, row -> RowJson.object(row) + (rows.hasNext() ? ",\n" : "\n"));
      out.println("]");
    }
  },

  LATEX {
    @Override
    void print(StructType schema, Iterator<Row> rows, PrintStream out) {
      String alignment =
          IntStream.range(0, schema.size())
              .mapToObj(column -> isNumeric(schema, column) ? "r" : "l")
              .collect(Collectors.joining());
      out.println("\\begin{tabular}{" + alignment + "}\n\\toprule");
      out.println(String.join(" & ", names(schema, Escape::latex)) + " \\\\\n\\midrule");
      stream(rows, out, row -> String.join(" & ", cells(row, OutputFormat::latex)) + " \\\\\n");
      out.println("\\bottomrule\n\\end{tabular}");
    }
  };

  private static final int ROWS_FOR_WIDTHS = 1000;
  private static final MathContext READABLE = new MathContext(6);

  abstract void print(StructType schema, Iterator<Row> rows, PrintStream out);

  /** Stops when the reader has gone, as after {@code | head}. */
  private static void stream(Iterator<Row> rows, PrintStream out, Function<Row, String> text) {
    for (long count = 1; rows.hasNext() && (count % 1000 != 0 || !out.checkError()); count++) {
      out.print(text.apply(rows.next()));
    }
  }

  private static boolean isNumeric(StructType schema, int column) {
    return schema.fields()[column].dataType() instanceof NumericType;
  }

  private static List<String> names(StructType schema, Function<String, String> escape) {
    return List.of(schema.fieldNames()).stream().map(escape).toList();
  }

  private static List<String> cells(Row row, Function<@Nullable Object, String> text) {
    return IntStream.range(0, row.size())
        .mapToObj(column -> text.apply(RowJson.plain(row, column)))
        .toList();
  }

  private static String exact(Object value) {
    if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    return value instanceof List<?> || value instanceof Map<?, ?>
        ? Json.write(value)
        : value.toString();
  }

  /** Rounds to six digits, but never the whole part of a count. */
  private static String readable(Object value) {
    if (!(value instanceof Double real) || !Double.isFinite(real)) {
      return exact(value);
    }
    double size = Math.abs(real);
    if (size >= 1e5 && size < 1e15) {
      return String.valueOf(Math.round(real));
    }
    BigDecimal rounded = BigDecimal.valueOf(real).round(READABLE).stripTrailingZeros();
    if (size == 0 || (size >= 1e-4 && size < 1e5)) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static String latex(@Nullable Object value) {
    if (!(value instanceof Number number) || !Double.isFinite(number.doubleValue())) {
      return value == null ? "--" : Escape.latex(exact(value));
    }
    String text = readable(value);
    return text.matches("[\\d.]+")
        ? text
        : "$" + text.replaceFirst("e(.*)", " \\\\times 10^{$1}") + "$";
  }
}
