package mdspm.job.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdspm.InputFile;
import mdspm.job.yaml.Field;
import mdspm.matrix.MatrixFormats;
import mdspm.matrix.MatrixSurvey;
import mdspm.matrix.io.FileNames;
import mdspm.matrix.io.MatrixFile;
import mdspm.matrix.io.VectorReader;
import mdspm.matrix.io.VectorShape;
import org.jspecify.annotations.Nullable;

/** Finds, checks and hashes the files that a job names, each once and without holding any. */
public final class FileChecker {
  record CheckedMatrix(FileRef ref, MatrixFile file, MatrixSurvey survey) {}

  record CheckedVector(VectorRef ref, VectorShape shape) {}

  private record Opened(FileRef ref, MatrixFile file) {}

  private final InputFiles files;
  private final Map<String, Opened> opened = new HashMap<>();
  private final Map<String, MatrixSurvey> surveys = new HashMap<>();
  private final Map<VectorRef, VectorShape> shapes = new HashMap<>();

  public FileChecker(InputFiles files) {
    this.files = files;
  }

  /** Returns the files that one path or glob matches, or none after refusing it. */
  List<String> find(Field path) {
    return path.single(files::find).orElse(List.of());
  }

  CheckedMatrix matrix(String location) {
    Opened matrix = open(location);
    MatrixSurvey survey = surveys.computeIfAbsent(location, key -> MatrixSurvey.of(matrix.file));
    return new CheckedMatrix(matrix.ref, matrix.file, survey);
  }

  CheckedVector vector(String location, @Nullable String part) {
    Opened vector = open(location);
    VectorRef ref = new VectorRef(vector.ref, part);
    return new CheckedVector(
        ref, shapes.computeIfAbsent(ref, key -> VectorReader.check(vector.file, part)));
  }

  /** In a file of several parts, the right-hand side is b. */
  CheckedVector rightHandSide(String location) {
    return vector(location, open(location).file.findPart(FileNames.USUAL_RHS).orElse(null));
  }

  List<CheckedVector> guesses(Field paths) {
    List<CheckedVector> guesses = new ArrayList<>();
    for (Field path : paths.items()) {
      for (String location : find(path)) {
        path.attempt(() -> requireVector(vector(location, null))).ifPresent(guesses::add);
      }
    }
    return guesses;
  }

  static CheckedVector requireVector(CheckedVector vector) {
    return new CheckedVector(vector.ref, vector.shape.required());
  }

  /** Returns the files that a template with {name} finds from a matrix's folder. */
  List<String> beside(String matrix, String template) {
    return files.findBeside(matrix, FileNames.expand(template, matrix));
  }

  /** Looks inside the matrix's own file first. */
  List<CheckedVector> companions(CheckedMatrix matrix, String template) {
    String location = matrix.ref.location();
    return matrix
        .file
        .findPart(template)
        .map(part -> List.of(vector(location, part)))
        .orElseGet(() -> beside(location, template).stream().map(this::rightHandSide).toList());
  }

  private Opened open(String location) {
    return opened.computeIfAbsent(
        location,
        key -> {
          InputFile file = files.open(location);
          return new Opened(new FileRef(location, FileRef.digest(file)), MatrixFormats.open(file));
        });
  }
}
