package mdspm.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Lines up text in columns as wide as some sample lines need. */
public final class TextTable {
  private final int[] widths;
  private final IntPredicate alignsRight;

  public TextTable(int[] widths, IntPredicate alignsRight) {
    this.widths = widths;
    this.alignsRight = alignsRight;
  }

  public TextTable(List<List<String>> sample, IntPredicate alignsRight) {
    this.alignsRight = alignsRight;
    widths = new int[sample.get(0).size()];
    for (List<String> line : sample) {
      for (int k = 0; k < widths.length; k++) {
        widths[k] = Math.max(widths[k], line.get(k).length());
      }
    }
  }

  public String format(List<String> cells) {
    StringBuilder line = new StringBuilder();
    for (int k = 0; k < widths.length; k++) {
      String padding = " ".repeat(Math.max(0, widths[k] - cells.get(k).length()));
      line.append(k == 0 ? "" : "  ")
          .append(alignsRight.test(k) ? padding + cells.get(k) : cells.get(k) + padding);
    }
    return line.toString().stripTrailing();
  }

  public String rule() {
    return format(Arrays.stream(widths).mapToObj("-"::repeat).toList());
  }
}
