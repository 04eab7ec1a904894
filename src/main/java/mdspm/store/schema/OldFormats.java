package mdspm.store.schema;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * All that rows of format 1 lack, and what stands in for it when they are read. The stored files
 * are never changed for this.
 */
public final class OldFormats {
  /** Release 1.0.0 skipped a negative-definite file with this message. Later ones solve it. */
  private static final Pattern SKIPPED_FOR_SIGN =
      Pattern.compile("^the diagonal entry of row [0-9]+ is negative");

  /**
   * Expressions for the queries. Format 1 has only the time with the stop test, so a ratio with
   * such a run takes that of both.
   */
  public static final Map<String, String> SQL =
      Map.of(
          "seconds",
          "coalesce($a.method_seconds, $a.cpu_seconds)",
          "seconds-ratio",
          "coalesce(nullif($b.method_seconds, 0) / nullif($a.method_seconds, 0),"
              + " nullif($b.cpu_seconds, 0) / nullif($a.cpu_seconds, 0))",
          "is-outdated",
          "$a.status = 'skipped' AND $a.app_version = '1.0.0' AND $a.problem_type = 'file'"
              + (" AND $a.message RLIKE '" + SKIPPED_FOR_SIGN + "'"));

  private OldFormats() {}

  /** Tells whether a stored run must be solved again, as {@code is-outdated} does in SQL. */
  public static boolean isOutdated(
      String status, @Nullable Object release, @Nullable Object type, @Nullable Object message) {
    return status.equals("skipped")
        && "1.0.0".equals(release)
        && "file".equals(type)
        && SKIPPED_FOR_SIGN.matcher(String.valueOf(message)).find();
  }

  /** Returns the SQL that reads each column of a table, and fills in what an old row implies. */
  public static List<String> readers(Table table) {
    Map<String, String> implied =
        Map.of(
            "stop_check", "'iteration'",
            "exact_iterations", table == Table.HISTORY ? "iteration" : "iterations",
            "baseline_exact_iterations", "baseline_iterations",
            "method", "'mdspm'");
    return table.columns().stream()
        .map(Column::name)
        .map(
            name ->
                implied.containsKey(name)
                    ? "coalesce(%1$s, %2$s) AS %1$s".formatted(name, implied.get(name))
                    : name)
        .toList();
  }
}
