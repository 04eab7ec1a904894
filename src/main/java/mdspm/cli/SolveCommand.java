package mdspm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import mdspm.BadInputException;
import mdspm.job.Methods;
import mdspm.matrix.MatrixMarket;
import mdspm.model.Setting;
import mdspm.solver.LinearSystem;
import mdspm.solver.Solution;
import mdspm.solver.Solver;
import mdspm.solver.Status;
import mdspm.solver.Stop;
import mdspm.solver.method.Direct;
import mdspm.solver.tuning.Search;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.WholeFile;
import mdspm.text.Decimals;
import mdspm.text.Text;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    abbreviateSynopsis = true,
    description = "Solve one system, without Spark.")
final class SolveCommand extends FileCommand {
  @Mixin final SolveInput input = new SolveInput();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "x.mtx",
      description = "Required: where to write x.")
  String out = "";

  @Option(names = "--force", description = "Replace x.mtx if it exists.")
  boolean force;

  @Mixin final SolveOptions options = new SolveOptions();

  SolveCommand(Console console) {
    super(console);
  }

  @Override
  int run(FileSystems fileSystems) throws IOException {
    options.clashes().forEach(console::warn);
    // The options are checked first, as a large matrix takes long to read.
    options.setting(Integer.MAX_VALUE);
    Stop stop = options.stop();
    Path target = checkedTarget(fileSystems);

    LinearSystem system = input.system(fileSystems, console::warn);
    int n = system.matrix().order();
    double[] start = input.guess(fileSystems, n);
    input.picks.forEach(pick -> line("takes", Text.printable(pick)));
    Setting setting = options.setting(n);
    Optional<Search> search =
        SolveProgress.during(
            console, stop, "searching", watcher -> Methods.search(setting, system, start, stop));

    Setting tuned = Methods.after(search, setting);
    Solution solution =
        SolveProgress.during(
            console,
            stop,
            "solving",
            watcher -> Solver.solveWatched(system, Methods.of(tuned), start, stop, watcher));
    if (solution.status() == Status.SKIPPED) {
      throw new BadInputException(input.name(fileSystems) + ": " + solution.message());
    }
    describe(tuned, solution);
    search.ifPresent(this::describe);
    solution.warnings().forEach(console::warn);
    if (solution.hasUsableX()) {
      new WholeFile(fileSystems, target)
          .replace(
              file -> {
                OutputStream bytes =
                    target.getName().endsWith(".gz") ? new GZIPOutputStream(file) : file;
                try (Writer writer = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
                  MatrixMarket.writeVector(solution.x(), writer);
                }
              });
      line(isSolved(solution) ? "solution" : "last iterate", FileSystems.show(target));
    }
    if (!isSolved(solution)) {
      console.flush();
      console.error("no solution was reached: " + solution.message());
      if (!tuned.method().equals(Direct.NAME)) {
        console.conclude(
            "Try --method direct, which factors the matrix and so needs no convergence.");
      }
    }
    return isSolved(solution) ? 0 : Main.FAILED;
  }

  private Path checkedTarget(FileSystems fileSystems) throws IOException {
    Path target = fileSystems.qualifyLocal(out);
    FileSystem fs = fileSystems.of(target);
    if (fs.exists(target) && !fs.getFileStatus(target).isFile()) {
      throw new BadInputException(FileSystems.show(target) + ": this is a folder, not a file");
    }
    if (fs.exists(target) && !force) {
      throw new BadInputException(
          FileSystems.show(target) + ": the file exists; choose another --out, or add --force");
    }
    fileSystems.requireWritable(target);
    return target;
  }

  private static boolean isSolved(Solution solution) {
    return solution.status() == Status.CONVERGED;
  }

  private void describe(Setting setting, Solution solution) {
    line("method", setting.label());
    line("status", Text.lower(solution.status().name()));
    line("iterations", String.valueOf(solution.iterations()));
    line("updates", String.valueOf(solution.updates()));
    line("relative residual", number(solution.norms().relativeResidual()));
    if (!input.hasRhs()) {
      line("largest error", number(solution.norms().error()));
    }
  }

  private void describe(Search search) {
    String found =
        IntStream.range(0, search.keys().size())
            .mapToObj(
                k -> search.keys().get(k) + " is " + Decimals.shortest(search.values().get(k)))
            .collect(Collectors.joining(" and "));
    line(
        "search",
        "the best %s, after %s and %s"
            .formatted(
                found,
                Text.count(search.trials().size(), "trial"),
                Text.count(search.spent(), "update")));
    if (search.isCutShort()) {
      console.warn(Search.CUT_SHORT);
    }
  }

  private static String number(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%.3e", value) : "not finite";
  }
}
