package mdspm.job.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mdspm.Ids;
import mdspm.job.source.FileChecker.CheckedMatrix;
import mdspm.job.source.FileChecker.CheckedVector;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.SweptValues;
import mdspm.matrix.MatrixBuilder;
import mdspm.matrix.MatrixReader;
import mdspm.matrix.MatrixSurvey;
import mdspm.matrix.RowSums;
import mdspm.matrix.StorageKind;
import mdspm.matrix.io.FileNames;
import mdspm.matrix.io.MatrixHeader;
import mdspm.matrix.io.Parts;
import mdspm.matrix.io.market.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A matrix from a file.
 *
 * @param missingRhs the name of the companion that the job asks for, if it is not there
 * @param fault why no method can solve this system, or null
 * @param picks the parts that were taken from files that have several
 */
record FileSource(
    MatrixRef matrix,
    String defaultLabel,
    MatrixHeader header,
    @Nullable VectorRef rhs,
    @Nullable String missingRhs,
    @Nullable String fault,
    List<String> picks)
    implements Source {
  static SweptValues<Source> read(Entry entry, FileChecker files) {
    return new FileProblems(entry, files).read();
  }

  static Source withoutRhs(CheckedMatrix a) {
    return of(a, null, null, a.survey().rowsSumToZero() ? RowSums.describe("rhs") : null);
  }

  static Source with(CheckedMatrix a, CheckedVector b) {
    return of(a, b, null, b.shape().unsuitability().orElse(null));
  }

  static Source lacking(CheckedMatrix a, String rhs) {
    return of(a, null, rhs, "its right-hand side " + rhs + " is missing");
  }

  private static Source of(
      CheckedMatrix a,
      @Nullable CheckedVector b,
      @Nullable String missing,
      @Nullable String fault) {
    // Ids hold the label, so a text file keeps every ending but these.
    String name = a.ref().file().fileName();
    String label =
        a.file() instanceof TextFile
            ? name.replaceFirst("(?i)(?<=.)(\\.mtx)?(\\.gz)?$", "")
            : FileNames.stem(name);
    MatrixSurvey survey = a.survey();
    List<String> picks = new ArrayList<>();
    a.file().matrixPart().ifPresent(part -> picks.add(Parts.describePick(name, "matrix", part)));
    if (b != null && b.part() != null) {
      picks.add(Parts.describePick(b.ref().file().fileName(), "right-hand side", b.part()));
    }
    return new FileSource(
        a.ref(),
        label,
        survey.header(),
        b == null ? null : b.ref(),
        missing,
        survey.unsuitability().orElse(fault),
        List.copyOf(picks));
  }

  @Override
  public String type() {
    return "file";
  }

  @Override
  public long id() {
    return Ids.of(type(), matrix.content(), rhs == null ? missingRhs : rhs.content());
  }

  @Override
  public String variant() {
    String name = rhs == null ? missingRhs : rhs.name();
    return ((matrix.variable() == null ? "" : matrix.variable())
            + (name == null ? "" : " (b from " + name + ")")
            + (matrix.symmetrize() ? " symmetrized" : ""))
        .strip();
  }

  @Override
  public Map<String, Object> columns() {
    String name = matrix.file().fileName();
    return matrix.symmetrize()
        ? Map.of("matrix_file", name, "symmetrize", true)
        : Map.of("matrix_file", name);
  }

  /** A general file that is symmetric but for rounding is assembled twice. */
  @Override
  public double assemblyBytes() {
    return header.isMirrored() ? SPARSE_ASSEMBLY_BYTES : 112;
  }

  @Override
  public List<FileRef> files() {
    FileRef file = matrix.file();
    return rhs == null || rhs.file().equals(file) ? List.of(file) : List.of(file, rhs.file());
  }

  @Override
  public Optional<String> unsuitability() {
    return Optional.ofNullable(fault);
  }

  /** Nothing in a header tells how fast a solve will converge, so this guesses on the slow side. */
  @Override
  public Shape shape() {
    long entries =
        header.isMirrored() || (matrix.symmetrize() && header.indices() > 0)
            ? 2 * header.entries()
            : header.entries();
    StorageKind storage =
        MatrixBuilder.prefersDense(header.rows(), entries) ? StorageKind.DENSE : StorageKind.SPARSE;
    return new Shape(header.rows(), entries, storage, 2000.0 + header.rows());
  }

  @Override
  public SourceData build(FileRef.Opener opener) {
    MatrixReader.Content content = matrix.read(opener);
    if (content instanceof MatrixReader.Unsuitable unsuitable) {
      return new SourceData.Unsuitable(unsuitable.reason());
    }
    MatrixReader.Usable usable = (MatrixReader.Usable) content;
    double[] b =
        rhs == null ? null : usable.rightHandSide(rhs.read(opener, usable.matrix().order()));
    return new SourceData.Usable(usable.matrix(), b, usable.warnings());
  }
}
