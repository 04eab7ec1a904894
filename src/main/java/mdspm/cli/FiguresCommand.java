package mdspm.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mdspm.BadInputException;
import mdspm.render.tex.FigureFolder;
import mdspm.render.tex.Figures;
import mdspm.report.study.Question;
import mdspm.report.study.Study;
import mdspm.store.fs.FileSystems;
import mdspm.text.Text;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "figures", description = "Write figures and tables for a paper, for pgfplots.")
final class FiguresCommand extends FileCommand {
  @Parameters(paramLabel = "DIR", description = "The result folder.")
  String folder = "";

  @Option(names = "--out", paramLabel = "FOLDER", description = "Default: DIR/figures.")
  @Nullable String out;

  @Mixin final PairingOptions pairings = new PairingOptions();

  @Option(
      names = "--problem",
      paramLabel = "TEXT",
      description =
          "Only the problems with this in their name, such as 'case 1' or n=1024. May be repeated.")
  List<String> picks = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "CONTENDER",
      description = "Plots and tables show only these. May be repeated.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--prefix",
      paramLabel = "TEXT",
      description = "Goes before each LaTeX label, to keep two studies apart.")
  String prefix = "";

  FiguresCommand(Console console) {
    super(console);
  }

  @Override
  int run(FileSystems fileSystems) throws IOException {
    if (!prefix.matches("[-A-Za-z0-9:._/]*")) {
      throw new BadInputException(
          "--prefix: a LaTeX label cannot hold "
              + Text.quote(prefix)
              + "; use letters, digits and - : . _ /");
    }
    Figures figures =
        Results.read(fileSystems, folder, console, results -> draw(results, fileSystems));
    Path place = place(fileSystems);
    FigureFolder target = new FigureFolder(fileSystems, place);
    Map<String, String> files = figures.files();
    FigureFolder.Untouched untouched = target.write(files);
    List<String> kept = untouched.kept();
    figures.notes().forEach(console::note);
    for (String name : kept) {
      console.warn(
          FileSystems.show(new Path(place, name))
              + " is left alone, as it or its figure was edited or is not this program's; delete that to get a new one");
    }

    if (!untouched.stale().isEmpty()) {
      console.warn(
          "these are from an earlier call, and were not renewed: "
              + String.join(", ", untouched.stale()));
    }
    console.note("Wrote " + Text.count(files.size() - kept.size(), "file"));
    console.out.println(FileSystems.show(new Path(place, "main.tex")));
    return 0;
  }

  private Path place(FileSystems fileSystems) {
    return out == null
        ? new Path(fileSystems.qualify(folder), "figures")
        : fileSystems.qualify(out);
  }

  private Figures draw(Results results, FileSystems fileSystems) throws IOException {
    new FigureFolder(fileSystems, place(fileSystems)).check();
    Question question = pairings.question(picks);
    Study study = results.study(spark("figures"), question);
    return new Figures(
        study, question, new Figures.Options(only, prefix, !results.partial().isEmpty()));
  }
}
