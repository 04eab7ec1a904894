package mdspm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import mdspm.BadInputException;
import mdspm.InputFile;
import mdspm.cli.query.OutputFormat;
import mdspm.cli.query.Query;
import mdspm.compare.tables.Views;
import mdspm.store.fs.FileSystems;
import mdspm.text.UserText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sql", description = "Query the tables of a result folder.")
final class SqlCommand extends FileCommand {
  @Parameters(index = "0", paramLabel = "DIR", description = "The result folder.")
  String folder = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "QUERY",
      description = "A query in Spark SQL.")
  @Nullable String text;

  @Option(names = "--file", paramLabel = "Q.sql", description = "A file that holds the query.")
  @Nullable String file;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), csv, json or latex.")
  OutputFormat format = OutputFormat.TABLE;

  SqlCommand(Console console) {
    super(console);
  }

  @Override
  int run(FileSystems fileSystems) throws IOException {
    Query query = readQuery(fileSystems);
    HeldOutput output = new HeldOutput(console.out);
    return Results.read(fileSystems, folder, console, results -> print(query, results, output));
  }

  private int print(Query query, Results results, HeldOutput output) throws IOException {
    if (!output.takeBack()) {
      throw new IOException(
          results.folder()
              + ": a sweep replaced the tables after a part of the result was printed; run the query again");
    }
    query.print(
        Views.forUser(spark("sql"), results.contents()),
        format,
        new PrintStream(output, false, UTF_8));
    output.release();
    return 0;
  }

  private Query readQuery(FileSystems fileSystems) {
    if (text != null && file == null) {
      return new Query("query", text);
    }
    if (text != null || file == null) {
      throw new BadInputException("sql takes either a query or --file, and one of them");
    }
    InputFile source = fileSystems.input(fileSystems.qualifyLocal(file));
    try (InputStream in = source.open()) {
      String query = UserText.of(in.readAllBytes());
      if (query.replaceAll("--.*", "").contains(UserText.UNREADABLE)) {
        throw new BadInputException(source.name() + ": " + UserText.NOT_UTF_8);
      }
      return new Query(source.name(), query);
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }
}
