package mdspm.analysis.query;

import java.io.PrintStream;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import mdspm.BadInputException;
import mdspm.analysis.tables.Views;
import mdspm.text.Text;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * A user's SQL. It may only read: a statement that writes could overwrite the results.
 *
 * @param origin what messages call it
 */
public record Query(String origin, String text) {
  private static final Pattern READS =
      Pattern.compile(
          "(?is)(?:\\s|--[^\\n]*+|/\\*.*?\\*/)*+(?:\\(|(?:select|with|values|table|from|describe|desc|show|explain)\\b).*");
  private static final Pattern WRITES =
      Pattern.compile("(?m)^[ :+|-]*'?(InsertInto|MergeInto|UpdateTable|DeleteFrom)");

  public Query {
    if (!READS.matcher(text).matches()) {
      throw new BadInputException(
          origin
              + ": expected a query that only reads, such as SELECT * FROM runs"
              + (text.endsWith(".sql") ? "; for a file, use --file" : ""));
    }
  }

  /** Prints the result as it arrives, one partition at a time. */
  public void print(Views views, OutputFormat format, PrintStream out) {
    try {
      if (WRITES
          .matcher(views.session().sessionState().sqlParser().parsePlan(text).treeString())
          .find()) {
        throw new BadInputException(
            origin + ": the results can only be read, and this statement writes");
      }
      Dataset<Row> result = views.session().sql(text);
      Iterator<Row> rows = result.toLocalIterator();
      format.print(result.schema(), rows, out);
    } catch (Exception e) {
      throw explain(e);
    }
  }

  /** Spark's own messages end in a plan or a stack of causes; the user needs the first sentence. */
  private RuntimeException explain(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof AnalysisException wrong) {
        String line = wrong.line().isDefined() ? ":" + wrong.line().get() : "";
        String tables =
            wrong.message().contains("TABLE_OR_VIEW_NOT_FOUND")
                ? " The tables are runs, history, comparisons, summary, verdicts and printed."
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
