package mdspm.job;

import java.io.Serializable;
import mdspm.plugin.Key;

/** Stands in a setting for the value of a key that is searched for. */
public record Best(String key, Key.Span span) implements Serializable {
  static final String WORD = "best";

  /** Returns a value as {@link mdspm.plugin.Parameters} holds it. */
  Object box(double value) {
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
