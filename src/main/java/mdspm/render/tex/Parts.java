package mdspm.render.tex;

import java.util.List;
import java.util.stream.IntStream;
import mdspm.report.study.Sample;

/** Cuts a map or a table that is too wide for a page into several. */
final class Parts {
  static final int MAX_ROWS = 30;

  private static final int MAX_PARTS = 3;

  private Parts() {}

  /**
   * Returns the places of the columns in each part. What does not fit the most parts is thinned.
   */
  static List<List<Integer>> of(int columns, int widest) {
    List<Integer> kept =
        Sample.evenly(IntStream.range(0, columns).boxed().toList(), widest * MAX_PARTS);
    int parts = (kept.size() + widest - 1) / widest;
    return IntStream.range(0, parts)
        .mapToObj(
            k ->
                kept.subList(
                    (k * kept.size() + parts - 1) / parts,
                    ((k + 1) * kept.size() + parts - 1) / parts))
        .toList();
  }

  /** Says for a caption that rows or columns are left out, if they are. */
  static String remark(int rows, int columns, int widest) {
    return rows > MAX_ROWS || columns > widest * MAX_PARTS
        ? "This is an evenly spaced sample."
        : "";
  }
}
