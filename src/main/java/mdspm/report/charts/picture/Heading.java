package mdspm.report.charts.picture;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mdspm.report.study.Contender;
import org.jspecify.annotations.Nullable;

/**
 * The head of a column in a table or a grid.
 *
 * @param key its name in a file of data
 * @param group stands above the titles of neighbouring columns that share it; it may be empty
 * @param contender whom the column is about, or null
 */
public record Heading(
    String key, String group, String title, Kind kind, @Nullable Contender contender) {
  public enum Kind {
    TEXT,
    NUMBER,
    /** Numbers that are speed-ups, which the report also draws as bars. */
    BAR
  }

  public Heading(String title, Kind kind) {
    this(title, "", title, kind, null);
  }

  /** Returns the group and the title as one text. */
  public String label() {
    return group + (group.isEmpty() || title.isEmpty() ? "" : ", ") + title;
  }

  static List<Integer> kept(List<Heading> columns, Predicate<Contender> isShown) {
    return IntStream.range(0, columns.size())
        .filter(
            k -> Optional.ofNullable(columns.get(k).contender()).map(isShown::test).orElse(true))
        .boxed()
        .toList();
  }

  static <T> List<T> at(List<Integer> places, List<T> items) {
    return places.stream().map(items::get).toList();
  }
}
