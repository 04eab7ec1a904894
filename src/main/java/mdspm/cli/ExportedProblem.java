package mdspm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.Ids;
import mdspm.job.Job;
import mdspm.job.source.FileRef;
import mdspm.job.source.Guess;
import mdspm.job.source.PlannedProblem;
import mdspm.job.source.Shape;
import mdspm.matrix.MatrixMarket;
import mdspm.matrix.MatrixWriter;
import mdspm.matrix.Storage;
import mdspm.matrix.Vectors;
import mdspm.solver.LinearSystem;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.WholeFile;
import mdspm.sweep.worker.BuiltProblem;
import mdspm.text.Text;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.functional.ConsumerRaisingIOE;

/**
 * The files that {@code export} writes for one problem.
 *
 * @param guesses those that fit it, by the names of their files
 */
record ExportedProblem(PlannedProblem problem, Path folder, Map<String, Guess> guesses) {
  private static final int LONGEST_NAME = 100;
  private static final int HEADER_BYTES = 200;

  /** Plans a subfolder for each problem. Its name does not depend on which others are exported. */
  static List<ExportedProblem> plan(Job job, Path root) {
    Map<String, Guess> guesses =
        byName(
            job.guesses(),
            guess -> "guess-" + guess.label().replaceFirst("\\.mtx$", ""),
            Guess::id);
    List<ExportedProblem> planned = new ArrayList<>();
    byName(job.problems(), PlannedProblem::title, PlannedProblem::id)
        .forEach(
            (name, problem) -> {
              Map<String, Guess> fitting = new LinkedHashMap<>(guesses);
              fitting
                  .values()
                  .removeIf(
                      guess ->
                          guess.obstacle("guess", problem.source().shape().order()).isPresent());
              planned.add(new ExportedProblem(problem, new Path(root, name), fitting));
            });
    return planned;
  }

  /**
   * Gives each item a name that any file system takes. One that would be shared or too long ends in
   * its id.
   */
  private static <T> Map<String, T> byName(
      List<T> items, Function<T, String> title, ToLongFunction<T> id) {
    Function<T, String> plain =
        item ->
            Text.lower(title.apply(item))
                .replaceAll("[^a-z0-9_.]+", "-")
                .replaceAll("^[-.]+|[-.]+$", "");
    Map<String, Long> uses =
        items.stream().collect(Collectors.groupingBy(plain, Collectors.counting()));
    Map<String, T> named = new LinkedHashMap<>();
    for (T item : items) {
      String name = plain.apply(item);
      boolean isClear = uses.getOrDefault(name, 0L) == 1 && name.length() <= LONGEST_NAME;
      named.put(
          isClear
              ? name
              : name.substring(0, Math.min(name.length(), LONGEST_NAME))
                  + "-"
                  + Ids.hex(id.applyAsLong(item)),
          item);
    }
    return named;
  }

  /**
   * Returns every file that may be written. A stranger's solution.mtx would mislead even where none
   * is.
   */
  List<Path> files() {
    return Stream.concat(Stream.of("A", "b", "solution"), guesses.keySet().stream())
        .map(this::file)
        .toList();
  }

  private Path file(String name) {
    return new Path(folder, name + ".mtx");
  }

  private String comment() {
    return "problem_id " + Ids.hex(problem.id());
  }

  /** Tells whether an earlier export has written its matrix, which comes first. */
  boolean isBegun(FileSystems fileSystems) throws IOException {
    if (fileSystems.find(file("A")).filter(FileStatus::isFile).isEmpty()) {
      return false;
    }
    try (InputStream in = fileSystems.input(file("A")).open()) {
      return new String(in.readNBytes(HEADER_BYTES), UTF_8).contains(comment());
    }
  }

  /** Returns at most how much is written. */
  double bytes() {
    Shape shape = problem.source().shape();
    return MatrixWriter.bytes(shape.order(), shape.entries(), shape.isSurelySymmetric())
        + (2 + guesses.size()) * MatrixWriter.vectorBytes(shape.order());
  }

  /**
   * Writes the system with the signs that the user gave it, or else returns why it cannot be built.
   */
  Optional<String> write(FileSystems fileSystems) throws IOException {
    FileRef.Opener opener = file -> fileSystems.input(new Path(file.location()));
    BuiltProblem built = BuiltProblem.from(problem, opener);
    LinearSystem system = built.system();
    if (system == null) {
      return Optional.of(built.warnings().get(0));
    }
    double[] b = system.rightHandSide();
    if (!Vectors.isFinite(b)) {
      return Optional.of("the right-hand side overflows");
    }

    write(
        fileSystems,
        "A",
        out -> MatrixWriter.write((Storage) system.matrix(), built.signs(), comment(), out));
    writeVector(fileSystems, "b", built.signs().apply(b));
    if (system.solution().isPresent()) {
      writeVector(fileSystems, "solution", system.solution().get());
    }
    for (Map.Entry<String, Guess> guess : guesses.entrySet()) {
      writeVector(fileSystems, guess.getKey(), guess.getValue().vector(b.length, opener));
    }
    return Optional.empty();
  }

  private void writeVector(FileSystems fileSystems, String name, double[] vector)
      throws IOException {
    write(fileSystems, name, out -> MatrixMarket.writeVector(vector, out));
  }

  /** A file that is there already stays, and must be what would be written. */
  private void write(FileSystems fileSystems, String name, ConsumerRaisingIOE<Writer> content)
      throws IOException {
    FileSystems.Content bytes =
        stream -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
          content.accept(out);
          out.flush();
        };
    if (fileSystems.find(file(name)).isEmpty()) {
      new WholeFile(fileSystems, file(name)).replace(bytes);
      return;
    }
    MessageDigest digest = Ids.sha256();
    bytes.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    if (!HexFormat.of()
        .formatHex(digest.digest())
        .equals(FileRef.digest(fileSystems.input(file(name))))) {
      throw inTheWay(file(name));
    }
  }

  static BadInputException inTheWay(Path file) {
    return new BadInputException(
        FileSystems.show(file)
            + ": the file exists, and export replaces none; choose another --out");
  }
}
