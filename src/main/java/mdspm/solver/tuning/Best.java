package mdspm.solver.tuning;

import mdspm.plugin.Key;

/** A key that is searched for. */
public record Best(String key, Key.Span span) {

  /**
   * Tells whether the key is a relaxation factor, which can stay at 1 while another is searched
   * for.
   */
  public boolean isOmega() {
    return key.equals("omega") && !span.isWhole() && span.from() <= 1 && span.to() >= 1;
  }
}
