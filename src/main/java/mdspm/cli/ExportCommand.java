package mdspm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import mdspm.BadInputException;
import mdspm.job.Job;
import mdspm.report.study.Sample;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.JobFile;
import mdspm.text.Spelling;
import mdspm.text.Text;
import org.apache.hadoop.fs.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write a job's problems as Matrix Market files, without Spark.")
final class ExportCommand extends FileCommand {
  private static final int MAX_EXAMPLES = 4;

  @Parameters(paramLabel = "JOB.yaml", description = "The job file: a path or a Hadoop URI.")
  String jobFile = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "Required: it gets a subfolder for each problem.")
  String out = "";

  @Option(
      names = "--problem",
      paramLabel = "TEXT",
      description =
          "Only the problems with this in their name, such as 'case 1' or n=1024. May be repeated.")
  List<String> picks = new ArrayList<>();

  ExportCommand(Console console) {
    super(console);
  }

  @Override
  int run(FileSystems fileSystems) throws IOException {
    Job job = new JobFile(fileSystems, jobFile).read();
    job.warnings().forEach(console::warn);
    Path root = fileSystems.qualify(out);
    List<ExportedProblem> problems = picked(ExportedProblem.plan(job, root));
    for (ExportedProblem problem : problems) {
      requireFree(fileSystems, problem);
    }
    double bytes =
        problems.stream()
            .filter(one -> one.problem().unsuitability().isEmpty())
            .mapToDouble(ExportedProblem::bytes)
            .sum();
    requireRoom(fileSystems, root, bytes);
    console.note(
        "Writing %s, in at most %s"
            .formatted(Text.count(problems.size(), "problem"), Text.bytes(bytes)));
    int status = 0;
    for (ExportedProblem problem : problems) {
      status = export(fileSystems, problem) ? status : Main.FAILED;
    }
    return status;
  }

  private List<ExportedProblem> picked(List<ExportedProblem> all) {
    for (String text : picks) {
      if (all.stream().noneMatch(one -> Spelling.isPartOf(text, one.problem().title()))) {
        List<String> some =
            Sample.evenly(all, MAX_EXAMPLES).stream()
                .map(one -> Text.quote(one.problem().title()))
                .toList();
        throw new BadInputException(
            "--problem: no problem's name has %s; the names are like %s"
                .formatted(Text.quote(text), String.join(", ", some)));
      }
    }
    return all.stream()
        .filter(
            one ->
                picks.isEmpty()
                    || picks.stream()
                        .anyMatch(text -> Spelling.isPartOf(text, one.problem().title())))
        .toList();
  }

  private static void requireFree(FileSystems fileSystems, ExportedProblem problem)
      throws IOException {
    List<Path> files = problem.files();
    boolean isBegun = problem.isBegun(fileSystems);
    fileSystems.requireWritable(files.get(0));
    for (Path file : files) {
      // A link that leads nowhere would be written through.
      boolean isLink =
          FileSystems.isLocal(file) && Files.isSymbolicLink(Paths.get(file.toUri().getPath()));
      if (isLink || (!isBegun && fileSystems.find(file).isPresent())) {
        throw ExportedProblem.inTheWay(file);
      }
    }
  }

  private static void requireRoom(FileSystems fileSystems, Path root, double bytes)
      throws IOException {
    Path place = root;
    while (place.getParent() != null && fileSystems.find(place).isEmpty()) {
      place = place.getParent();
    }
    double free = (double) fileSystems.of(place).getStatus(place).getRemaining();
    if (bytes > free) {
      throw new BadInputException(
          "%s: the files may take %s, and only %s is free; pick some with --problem, or choose another --out"
              .formatted(FileSystems.show(root), Text.bytes(bytes), Text.bytes(free)));
    }
  }

  /** Tells whether it ended without a fault. A problem whose runs would be skipped is none. */
  private boolean export(FileSystems fileSystems, ExportedProblem exported) throws IOException {
    String title = Text.printable(exported.problem().title());
    try {
      exported
          .write(fileSystems)
          .ifPresentOrElse(
              reason -> console.warn(title + " is left out: " + reason),
              () -> console.out.println(FileSystems.show(exported.folder())));
      return true;
    } catch (BadInputException fault) {
      console.error(title + ": " + fault.getMessage());
      return false;
    }
  }
}
