package mdspm.cli.query;

import java.io.PrintStream;
import java.util.Iterator;
import java.util.regex.Pattern;
import mdspm.BadInputException;
import mdspm.compare.tables.Views;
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
      throw SqlFaults.explain(origin, e);
    }
  }
}
