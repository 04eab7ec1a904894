package mdspm.solver.tuning;

import java.io.Serializable;
import mdspm.plugin.Key;

/** Stands in a setting for the value of a key that is searched for. */
public record Best(String key, Key.Span span) implements Serializable {
  public static final String WORD = "best";
  public static final String OMEGA = "omega";

  /**
   * Tells whether the key is a relaxation factor, which can stay at 1 while another is searched
   * for.
   */
  public boolean isOmega() {
    return key.equals(OMEGA) && !span.isWhole() && span.from() <= 1 && span.to() >= 1;
  }

  /** Returns a value as {@link mdspm.plugin.Parameters} holds it. */
  public Object box(double value) {
    if (span.isWhole()) {
      return (long) value;
    }
    return value;
  }

  @Override
  public String toString() {
    return WORD;
  }
}
