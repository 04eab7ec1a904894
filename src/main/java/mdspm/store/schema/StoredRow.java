package mdspm.store.schema;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Some columns of a stored row, by name. A reader uses it again for the next row. */
public final class StoredRow {
  private final Map<String, Integer> places = new HashMap<>();
  private @Nullable Object[] values = {};

  public StoredRow(List<String> columns) {
    columns.forEach(column -> places.put(column, places.size()));
  }

  public StoredRow holding(@Nullable Object[] next) {
    values = next;
    return this;
  }

  public @Nullable Object get(String column) {
    return values[Objects.requireNonNull(places.get(column), column)];
  }

  public boolean is(String column, Object value) {
    return value.equals(get(column));
  }

  /** Returns a number, or {@code fallback} where the row has null. */
  public double number(String column, double fallback) {
    return get(column) instanceof Number value ? value.doubleValue() : fallback;
  }

  public long runId() {
    return id("run_id");
  }

  public long id(String column) {
    return HexFormat.fromHexDigitsToLong(String.valueOf(get(column)));
  }
}
