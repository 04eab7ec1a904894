package mdspm.cli.query;

import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.store.schema.Table;
import mdspm.text.Text;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;

/** Tells the faults in a user's SQL from other failures. */
final class SqlFaults {
  private static final String TABLES =
      Stream.of(Table.values()).map(Table::folder).collect(Collectors.joining(", "));

  private SqlFaults() {}

  /** Spark's own messages end in a plan or a stack of causes; the user needs the first sentence. */
  static RuntimeException explain(String origin, Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof AnalysisException wrong) {
        String line = wrong.line().isDefined() ? ":" + wrong.line().get() : "";
        String tables =
            wrong.message().contains("TABLE_OR_VIEW_NOT_FOUND")
                ? " The tables are " + TABLES + " and printed."
                : "";
        return new BadInputException(origin + line + ": " + shorten(wrong.message()) + tables);
      }
      // These SQLSTATE classes are the faults of a query: cardinality, data and syntax.
      if (cause instanceof PatternSyntaxException
          || (cause instanceof SparkThrowable fault
              && String.valueOf(fault.getSqlState()).matches("(21|22|42)..."))) {
        return new BadInputException(origin + ": " + shorten(String.valueOf(cause.getMessage())));
      }
    }
    return failure instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(failure);
  }

  private static String shorten(String message) {
    return Text.printable(
        message
            .strip()
            .lines()
            .findFirst()
            .orElse("")
            .replaceFirst("^\\[[A-Z_.0-9]+] ", "")
            .replaceFirst(" ?(SQLSTATE: |Verify the spelling|If necessary set ).*", ""));
  }
}
