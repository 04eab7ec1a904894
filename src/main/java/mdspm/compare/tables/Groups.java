package mdspm.compare.tables;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Walks through sorted rows, and holds only those with one key at a time. */
public final class Groups<T> {
  private final Iterator<Row> rows;
  private final Function<Row, T> reader;
  private final Function<T, Object> keyOf;
  private @Nullable T next;

  private Groups(Iterator<Row> rows, Function<Row, T> reader, Function<T, Object> keyOf) {
    this.rows = rows;
    this.reader = reader;
    this.keyOf = keyOf;
    next = read();
  }

  public static <T> Stream<List<T>> of(
      Iterator<Row> rows, Function<Row, T> reader, Function<T, Object> keyOf) {
    return Stream.generate(new Groups<>(rows, reader, keyOf)::nextGroup)
        .takeWhile(group -> !group.isEmpty());
  }

  private @Nullable T read() {
    return rows.hasNext() ? reader.apply(rows.next()) : null;
  }

  private List<T> nextGroup() {
    List<T> group = new ArrayList<>();
    while (next != null
        && (group.isEmpty() || keyOf.apply(next).equals(keyOf.apply(group.get(0))))) {
      group.add(next);
      next = read();
    }
    return group;
  }
}
