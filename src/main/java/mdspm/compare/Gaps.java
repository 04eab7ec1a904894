package mdspm.compare;

import java.io.Serializable;
import java.util.List;
import mdspm.text.Text;

/**
 * The values of ij_gap that were tried, in order, where they were too few to be sure of the best.
 */
public record Gaps(List<Long> values) implements Serializable {
  private static final int MAX_LISTED = 4;

  /** Returns a phrase such as "gap 2", "gap 2 or 500" or "the best of 12 gaps from 1 to 64". */
  public String phrase() {
    return values.size() <= MAX_LISTED
        ? "gap " + Text.list(values.stream().map(String::valueOf).toList(), "or")
        : "the best of %s from %d to %d"
            .formatted(
                Text.count(values.size(), "gap"), values.get(0), values.get(values.size() - 1));
  }
}
