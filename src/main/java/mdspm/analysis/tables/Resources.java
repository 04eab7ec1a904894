package mdspm.analysis.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text files that are packaged with this code. */
public final class Resources {
  private static final Pattern CALL = Pattern.compile("@([a-z-]+)\\((\\w+), (\\w+)\\)");

  private Resources() {}

  /**
   * Reads a query. Spark 3.5 has no functions written in SQL, so {@code @name(p, q)} stands for the
   * expression in name.sql, with p for its {@code $a} and q for its {@code $b}.
   */
  public static String sql(String name) {
    return CALL.matcher(text(name))
        .replaceAll(
            call ->
                Matcher.quoteReplacement(
                    "("
                        + text("/mdspm/analysis/tables/" + call.group(1) + ".sql")
                            .replace("$a", call.group(2))
                            .replace("$b", call.group(3))
                        + ")"));
  }

  public static String text(String name) {
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
