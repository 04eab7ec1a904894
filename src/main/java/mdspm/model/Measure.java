package mdspm.model;

import mdspm.text.Text;

/** What a cost is counted in. */
public enum Measure {
  ITERATIONS("iteration"),
  UPDATES("update"),
  TIME("time");

  private final String singular;

  private final String word = Text.lower(name());

  Measure(String singular) {
    this.singular = singular;
  }

  /** Names the column of its speed-up. Those of its range and its bound add a word to that. */
  public String speedupColumn() {
    return singular + "_speedup";
  }

  @Override
  public String toString() {
    return word;
  }
}
