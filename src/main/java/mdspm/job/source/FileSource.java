package mdspm.job.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mdspm.Ids;
import mdspm.job.source.FileChecker.CheckedMatrix;
import mdspm.job.source.FileChecker.CheckedVector;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.SweptValues;
import mdspm.matrix.MatrixSurvey;
import mdspm.matrix.io.FileNames;
import mdspm.matrix.io.MatrixHeader;
import mdspm.matrix.io.Parts;
import mdspm.matrix.io.market.TextFile;
import mdspm.model.Family.Trait;
import org.jspecify.annotations.Nullable;

/**
 * A matrix from a file.
 *
 * @param missingRhs the name of the companion that the job asks for, if it is not there
 */
record FileSource(
    MatrixRef matrix,
    String label,
    MatrixHeader header,
    @Nullable VectorRef rhs,
    @Nullable String missingRhs,
    Inputs inputs)
    implements Source {
  static final String TYPE = "file";

  static SweptValues<Source> read(Entry entry, FileChecker files) {
    return new FileProblems(entry, files).read();
  }

  static Source withoutRhs(CheckedMatrix a) {
    return of(a, null, null, null);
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
    List<FileRef> files =
        Stream.concat(
                Stream.of(a.ref().file()), Stream.ofNullable(b).map(vector -> vector.ref().file()))
            .distinct()
            .toList();
    Inputs inputs =
        new Inputs(
            files,
            List.copyOf(picks),
            survey.unsuitability().orElse(fault),
            survey.rowsSumToZero());
    return new FileSource(
        a.ref(), label, survey.header(), b == null ? null : b.ref(), missing, inputs);
  }

  @Override
  public long id() {
    return Ids.of(TYPE, matrix.content(), rhs == null ? missingRhs : rhs.content());
  }

  @Override
  public Description description() {
    String rhsName = rhs == null ? missingRhs : rhs.name();
    List<Trait> traits = new ArrayList<>();
    Optional.ofNullable(matrix.variable()).map(Trait::word).ifPresent(traits::add);
    Map<String, Object> columns = new HashMap<>(Map.of("matrix_file", matrix.file().fileName()));
    if (rhsName != null) {
      traits.add(Trait.vector(false, rhsName, rhsName));
      columns.put("rhs", rhsName);
    }
    if (matrix.symmetrize()) {
      traits.add(Trait.word("symmetrized"));
      columns.put("symmetrize", true);
    }
    return new Description(TYPE, label, traits, Map.of(), columns);
  }

  @Override
  public Shape shape() {
    boolean isDoubled = header.isMirrored() || (matrix.symmetrize() && header.indices() > 0);
    return Shape.ofEntries(
        header.rows(),
        isDoubled ? 2 * header.entries() : header.entries(),
        header.isMirrored() ? Shape.SPARSE_ASSEMBLY_BYTES : Shape.GENERAL_ASSEMBLY_BYTES);
  }

  @Override
  public SourceData build(FileRef.Opener opener) {
    return SourceData.of(
        matrix.read(opener), () -> rhs == null ? null : rhs.read(opener, header.rows()));
  }
}
