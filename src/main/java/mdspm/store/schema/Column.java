package mdspm.store.schema;

import java.util.Arrays;
import java.util.List;

/** A column of a table. Every column may hold null. */
public record Column(String name, Type type) {
  /** Named as in Spark SQL. A value is a String, Integer, Long, Double, Boolean or Instant. */
  public enum Type {
    STRING,
    INT,
    BIGINT,
    DOUBLE,
    BOOLEAN,
    TIMESTAMP
  }

  /** Reads "name TYPE, name TYPE, ...". */
  public static List<Column> parse(String definitions) {
    return Arrays.stream(definitions.split(","))
        .map(definition -> definition.strip().split(" "))
        .map(words -> new Column(words[0], Type.valueOf(words[1])))
        .toList();
  }
}
