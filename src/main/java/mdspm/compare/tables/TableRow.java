package mdspm.compare.tables;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import mdspm.store.schema.Table;
import org.jspecify.annotations.Nullable;

/** A row of a table. A derived one takes each column of {@code runs} that its table also has. */
final class TableRow {
  /** For each column of each table, its place in {@code runs}, or -1. */
  private static final Map<Table, int[]> IN_RUNS = new EnumMap<>(Table.class);

  private static final int[] BASELINE_IN_RUNS = placesInRuns(Table.COMPARISONS, "baseline_");

  static {
    for (Table table : Table.values()) {
      IN_RUNS.put(table, placesInRuns(table, ""));
    }
  }

  final @Nullable Object[] values;
  private final Table table;

  TableRow(Table table) {
    this.table = table;
    values = new Object[table.columns().size()];
  }

  private static int[] placesInRuns(Table table, String prefix) {
    return table.columns().stream()
        .map(
            column ->
                column.name().startsWith(prefix) ? column.name().substring(prefix.length()) : "")
        .mapToInt(name -> Table.RUNS.has(name) ? Table.RUNS.place(name) : -1)
        .toArray();
  }

  @Nullable Object get(String column) {
    return values[table.place(column)];
  }

  String text(String column) {
    return String.valueOf(get(column));
  }

  void set(String column, @Nullable Object value) {
    values[table.place(column)] = value;
  }

  /** Not every table has a column for every measure. */
  void offer(String column, @Nullable Object value) {
    if (table.has(column)) {
      set(column, value);
    }
  }

  /** Takes the values that a stored run has. */
  void take(TableRow run) {
    take(run, Objects.requireNonNull(IN_RUNS.get(table)));
  }

  void takeBaseline(TableRow run) {
    take(run, BASELINE_IN_RUNS);
  }

  private void take(TableRow run, int[] places) {
    for (int k = 0; k < values.length; k++) {
      if (places[k] >= 0 && run.values[places[k]] != null) {
        values[k] = run.values[places[k]];
      }
    }
  }
}
