package mdspm.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import mdspm.BadInputException;
import mdspm.job.OptionReader;
import mdspm.job.source.ProblemReader;
import mdspm.matrix.MatrixFormats;
import mdspm.matrix.MatrixReader;
import mdspm.matrix.RowSums;
import mdspm.matrix.Storage;
import mdspm.matrix.StorageKind;
import mdspm.matrix.io.FileNames;
import mdspm.matrix.io.MatrixFile;
import mdspm.matrix.io.Parts;
import mdspm.matrix.io.VectorReader;
import mdspm.solver.LinearSystem;
import mdspm.store.fs.FileSystems;
import mdspm.text.Text;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files of {@code solve}, which are read by the rules of a job's {@code file} problem. */
final class SolveInput {
  private static final Set<String> RESERVED =
      Set.of("--guess ramp", "--guess zero", "--solution ones");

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

  @Option(
      names = "--storage",
      paramLabel = "KIND",
      description = "auto (the default), sparse or dense.")
  String storage = "auto";

  @Option(
      names = "--solution",
      paramLabel = "VECTOR",
      description = "b is A times this, which is given like --guess. Default: ones.")
  @Nullable String solution;

  @Option(
      names = "--rhs",
      paramLabel = "VECTOR",
      description = "b itself, which is given like --guess.")
  @Nullable String rhs;

  @Option(
      names = {"--rhs-variable", "--rhs_variable"},
      paramLabel = "NAME",
      description = "b in the MATLAB file of --rhs, or else of --matrix.")
  @Nullable String rhsVariable;

  @Option(
      names = "--guess",
      paramLabel = "VECTOR",
      description =
          "A vector file, or a guess of a job such as ramp or 'normal seed=2'. Default: zero.")
  String guess = "zero";

  /** Says which parts were taken from files that have several. */
  final List<String> picks = new ArrayList<>();

  boolean hasRhs() {
    return rhs != null || rhsVariable != null;
  }

  String name(FileSystems fileSystems) {
    return fileSystems.input(locate(fileSystems, matrix)).name();
  }

  LinearSystem system(FileSystems fileSystems, Consumer<String> warnings) {
    if (solution != null && hasRhs()) {
      throw new BadInputException(
          "--solution: b is A times the solution, so give either this or --rhs, not both");
    }
    Optional<StorageKind> asked = askedStorage();
    MatrixFile source = open(fileSystems, matrix).withMatrix(variable);
    String name = source.input().name();
    source.matrixPart().ifPresent(part -> picks.add(Parts.describePick(name, "matrix", part)));
    MatrixReader.Usable a = MatrixReader.readUsable(source, symmetrize);
    a.warnings().forEach(warning -> warnings.accept(name + ": " + warning));
    Storage stored = asked.map(kind -> kind.convert(a.matrix())).orElse(a.matrix());
    int n = stored.order();
    if (hasRhs()) {
      Optional<double[]> formula =
          rhs == null || rhsVariable != null
              ? Optional.empty()
              : formula(fileSystems, "--rhs", rhs, n);
      return LinearSystem.of(
          stored, a.signs().apply(formula.orElseGet(() -> readRhs(fileSystems, source, n))));
    }
    String known = Objects.requireNonNullElse(solution, "ones");
    if (known.equalsIgnoreCase("ones") && RowSums.areZero(stored)) {
      throw new BadInputException(name + ": " + RowSums.describe("--rhs"));
    }
    return LinearSystem.withSolution(stored, vector(fileSystems, "solution", known, n));
  }

  private Optional<StorageKind> askedStorage() {
    try {
      return ProblemReader.storage(storage);
    } catch (IllegalArgumentException unknown) {
      throw new BadInputException("--storage: " + unknown.getMessage());
    }
  }

  double[] guess(FileSystems fileSystems, int n) {
    return vector(fileSystems, "guess", guess, n);
  }

  private double[] vector(FileSystems fileSystems, String role, String text, int n) {
    return formula(fileSystems, "--" + role, text, n)
        .orElseGet(() -> read(role, open(fileSystems, text), null, n));
  }

  /**
   * A file comes before a formula of the same name, unless that is the option's default or the
   * paper's guess.
   */
  private static Optional<double[]> formula(
      FileSystems fileSystems, String option, String text, int n) {
    boolean isReserved = RESERVED.contains(option + " " + Text.lower(text));
    if (!isReserved && new File(text).isFile()) {
      return Optional.empty();
    }
    return OptionReader.formula(text, option, option.equals("--solution"))
        .map(vector -> vector.vector(n, file -> fileSystems.input(new Path(file.location()))));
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
    return fileSystems.qualifyLocal(place);
  }

  private static MatrixFile open(FileSystems fileSystems, String place) {
    return MatrixFormats.open(fileSystems.input(locate(fileSystems, place)));
  }
}
