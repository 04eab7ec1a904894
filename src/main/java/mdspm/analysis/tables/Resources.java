package mdspm.analysis.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdspm.analysis.compare.Drift;
import mdspm.job.Repeats;
import mdspm.store.schema.OldFormats;

/** The text files that are packaged with this code. */
public final class Resources {
  private static final Pattern CALL = Pattern.compile("@([a-z-]+)\\((\\w*)(?:, (\\w+))?\\)");

  private Resources() {}

  /**
   * Reads a query. Spark 3.5 has no functions written in SQL, so {@code @name(p, q)} stands for an
   * expression of {@link OldFormats} or the one in name.sql, with p for its $a and q for its $b.
   */
  public static String sql(String name) {
    return expand(text(name))
        .replace("$inTurn", String.valueOf(Drift.IN_TURN))
        .replace("$once", String.valueOf(Drift.ALONE))
        .replace("$counting", String.valueOf(Repeats.COUNTING_SECONDS))
        .replace("$whenApart", String.valueOf(Drift.APART));
  }

  private static String expand(String sql) {
    return CALL.matcher(sql)
        .replaceAll(
            call -> {
              String known = OldFormats.SQL.get(call.group(1));
              String body = known != null ? known : text(call.group(1) + ".sql");
              String bound =
                  body.replace("$a", call.group(2)).replace("$b", String.valueOf(call.group(3)));
              return Matcher.quoteReplacement("(" + expand(bound) + ")");
            });
  }

  public static String text(String name) {
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
