package mdspm.cli;

import java.io.IOException;
import java.util.List;
import mdspm.BadInputException;
import mdspm.render.html.Report;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.WholeFile;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Write the results as one HTML file that opens offline.")
final class ReportCommand extends FileCommand {
  @Parameters(paramLabel = "DIR", description = "The result folder.")
  String folder = "";

  @Option(names = "--out", paramLabel = "FILE", description = "Default: DIR/report.html.")
  @Nullable String out;

  @Mixin final PairingOptions pairings = new PairingOptions();

  ReportCommand(Console console) {
    super(console);
  }

  @Override
  int run(FileSystems fileSystems) throws IOException {
    Path file = Results.read(fileSystems, folder, console, results -> write(results, fileSystems));
    console.out.println(FileSystems.show(file));
    return 0;
  }

  private Path write(Results results, FileSystems fileSystems) throws IOException {
    Path file = out == null ? results.report() : fileSystems.qualify(out);
    fileSystems.requireWritable(file);
    if (!Report.mayWrite(fileSystems, file)) {
      throw new BadInputException(
          FileSystems.show(file)
              + ": this exists and is not a report of this program; choose another --out");
    }
    byte[] page =
        Report.page(
            results.study(spark("report"), pairings.question(List.of())),
            results.folder(),
            results.partial());
    new WholeFile(fileSystems, file).replace(stream -> stream.write(page));
    if (results.snapshot().isSuperseded()) {
      // This may have overwritten the report of the newer tables, so it is written again from
      // those.
      throw new IOException(results.folder() + ": the tables keep changing; wait for the sweep");
    }
    return file;
  }
}
