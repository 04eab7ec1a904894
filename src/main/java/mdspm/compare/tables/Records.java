package mdspm.compare.tables;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import mdspm.store.schema.Table;
import mdspm.text.Text;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Turns Spark's rows into records. The component {@code fooBar} takes the column foo_bar, and one
 * that is a record itself takes its own columns from the same row. Spark 3.5 encodes only beans.
 */
public final class Records {
  private Records() {}

  public static <R> List<R> of(List<Row> rows, Class<R> type) {
    return rows.stream().map(reader(type)).toList();
  }

  /** Returns a reader for rows that all have the same columns. It is for one thread. */
  public static <R> Function<Row, R> reader(Class<R> type) {
    return new Function<>() {
      private @Nullable Function<Row, R> prepared;

      @Override
      public R apply(Row row) {
        if (prepared == null) {
          prepared = reader(type, row::fieldIndex, Row::get);
        }
        return prepared.apply(row);
      }
    };
  }

  /** Returns a reader for the values of a table's rows. */
  static <R> Function<@Nullable Object[], R> reader(Class<R> type, Table table) {
    return reader(type, table::place, (values, place) -> values[place]);
  }

  /** Names the columns that a record takes. */
  public static List<String> columns(Class<?> type) {
    return Arrays.stream(type.getRecordComponents())
        .flatMap(
            part ->
                part.getType().isRecord()
                    ? columns(part.getType()).stream()
                    : Stream.of(column(part)))
        .distinct()
        .toList();
  }

  private static String column(RecordComponent part) {
    return Text.lower(part.getName().replaceAll("[A-Z]", "_$0"));
  }

  private static <S, R> Function<S, R> reader(
      Class<R> type,
      ToIntFunction<String> places,
      BiFunction<S, Integer, @Nullable Object> values) {
    List<Function<S, @Nullable Object>> parts =
        Arrays.stream(type.getRecordComponents())
            .map(part -> reader(part, places, values))
            .toList();
    Constructor<?> constructor = type.getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    return row -> {
      try {
        @Nullable Object[] arguments = new Object[parts.size()];
        Arrays.setAll(arguments, k -> parts.get(k).apply(row));
        return type.cast(constructor.newInstance(arguments));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot make a " + type.getName(), e);
      }
    };
  }

  private static <S> Function<S, @Nullable Object> reader(
      RecordComponent part,
      ToIntFunction<String> places,
      BiFunction<S, Integer, @Nullable Object> values) {
    if (part.getType().isRecord()) {
      return reader(part.getType(), places, values)::apply;
    }
    int column = places.applyAsInt(column(part));
    if (part.getType() == boolean.class) {
      return row -> Boolean.TRUE.equals(values.apply(row, column));
    }
    return row -> values.apply(row, column);
  }
}
