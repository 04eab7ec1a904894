package mdspm.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import mdspm.BadInputException;
import mdspm.matrix.MatrixFormats;
import mdspm.matrix.MatrixReader;
import mdspm.matrix.RowSums;
import mdspm.matrix.io.FileNames;
import mdspm.matrix.io.MatrixFile;
import mdspm.matrix.io.Parts;
import mdspm.matrix.io.VectorReader;
import mdspm.problem.Guesses;
import mdspm.solver.LinearSystem;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.HomeFolder;
import mdspm.text.Text;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files of {@code solve}, which are read by the rules of a job's {@code file} problem. */
final class SolveInput {
  @Option(
      names = "--matrix",
      required = true,
      paramLabel = "A.mtx",
      description = "Required: A, as .mtx, .tar.gz or .mat.")
  String matrix = "";

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description = "The matrix in a MATLAB file, such as K or Problem.A.")
  @Nullable String variable;

  @Option(names = "--symmetrize", description = "Take (A + A')/2.")
  boolean symmetrize;

  @Option(names = "--rhs", paramLabel = "b.mtx", description = "Default: A times all ones.")
  @Nullable String rhs;

  @Option(
      names = {"--rhs-variable", "--rhs_variable"},
      paramLabel = "NAME",
      description = "b in the MATLAB file of --rhs, or else of --matrix.")
  @Nullable String rhsVariable;

  @Option(
      names = "--guess",
      paramLabel = "GUESS",
      description = "ramp (the default), zero or a vector file.")
  String guess = "ramp";

  /** Says which parts were taken from files that have several. */
  final List<String> picks = new ArrayList<>();

  boolean hasRhs() {
    return rhs != null || rhsVariable != null;
  }

  String name(FileSystems fileSystems) {
    return fileSystems.input(locate(fileSystems, matrix)).name();
  }

  LinearSystem system(FileSystems fileSystems, Consumer<String> warnings) {
    MatrixFile source = open(fileSystems, matrix).withMatrix(variable);
    String name = source.input().name();
    source.matrixPart().ifPresent(part -> picks.add(Parts.describePick(name, "matrix", part)));
    MatrixReader.Usable a = MatrixReader.readUsable(source, symmetrize);
    a.warnings().forEach(warning -> warnings.accept(name + ": " + warning));
    if (hasRhs()) {
      return LinearSystem.of(
          a.matrix(), a.rightHandSide(readRhs(fileSystems, source, a.matrix().order())));
    }
    if (RowSums.areZero(a.matrix())) {
      throw new BadInputException(name + ": " + RowSums.describe("--rhs"));
    }
    return LinearSystem.withSolutionOfOnes(a.matrix());
  }

  double[] guess(FileSystems fileSystems, int n) {
    return switch (Text.lower(guess)) {
      case "ramp" -> Guesses.ramp(n);
      case "zero" -> new double[n];
      case "random", "sine", "constant" ->
          throw new BadInputException(
              "--guess: expected ramp, zero or a vector file, not " + Text.quote(guess));
      default -> read("guess", open(fileSystems, guess), null, n);
    };
  }

  /** {name} is looked for inside the matrix's file, and then beside it. */
  private double[] readRhs(FileSystems fileSystems, MatrixFile source, int n) {
    String place = rhs == null ? matrix : rhs;
    boolean isTemplate = rhs != null && FileNames.isTemplate(place);
    Optional<String> inside =
        isTemplate && rhsVariable == null ? source.findPart(place) : Optional.empty();
    if (inside.isPresent()) {
      return read("right-hand side", source, inside.get(), n);
    }
    if (isTemplate) {
      boolean isBeside = !place.matches("~?/.*") && !FileSystems.isUri(place);
      place = (isBeside ? FileNames.folder(matrix) : "") + FileNames.expand(place, matrix);
    }
    MatrixFile file =
        locate(fileSystems, place).equals(locate(fileSystems, matrix))
            ? source
            : open(fileSystems, place);
    return read("right-hand side", file, file.rightHandSide(rhsVariable), n);
  }

  private double[] read(String role, MatrixFile file, @Nullable String part, int n) {
    Optional.ofNullable(part)
        .or(file::vectorPart)
        .ifPresent(name -> picks.add(Parts.describePick(file.input().name(), role, name)));
    return VectorReader.read(file, part, n);
  }

  private static Path locate(FileSystems fileSystems, String place) {
    return fileSystems.qualifyLocal(HomeFolder.expand(place));
  }

  private static MatrixFile open(FileSystems fileSystems, String place) {
    return MatrixFormats.open(fileSystems.input(locate(fileSystems, place)));
  }
}
