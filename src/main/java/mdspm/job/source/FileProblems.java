package mdspm.job.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mdspm.BadInputException;
import mdspm.job.source.FileChecker.CheckedMatrix;
import mdspm.job.source.FileChecker.CheckedVector;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.Field;
import mdspm.job.yaml.SweptValues;
import mdspm.matrix.io.FileNames;
import mdspm.matrix.io.MatrixHeader;

/** Reads one entry of the type {@code file}, and pairs its matrices with right-hand sides. */
final class FileProblems {
  private static final String PAIRING =
      "to give each matrix its own, write rhs: \"" + FileNames.USUAL_RHS + "\"";

  private final FileChecker files;
  private final Field paths;
  private final Field rhs;

  /** The values of {@code rhs} that have {name}. */
  private final List<String> templates = new ArrayList<>();

  /** The right-hand sides that go with every matrix. */
  private final List<CheckedVector> shared = new ArrayList<>();

  FileProblems(Entry entry, FileChecker files) {
    this.files = files;
    this.paths = entry.field("path");
    this.rhs = entry.field("rhs");
  }

  SweptValues<Source> read() {
    if (!rhs.isPresent()) {
      return SweptValues.of(matrices()).map(FileSource::withoutRhs);
    }
    rhs.items().forEach(this::readRhs);
    List<CheckedMatrix> matrices = matrices();
    boolean areCrossed = matrices.size() > 1 && shared.size() > 1;
    if (areCrossed) {
      rhs.warn(
          "each of the %s matrices is solved with all %s right-hand sides; %s"
              .formatted(matrices.size(), shared.size(), PAIRING));
    }
    String advice = matrices.size() > 1 ? "; " + PAIRING : "";
    List<Source> paired = new ArrayList<>();
    for (CheckedMatrix a : matrices) {
      for (String template : templates) {
        rhs.attempt(() -> withCompanions(a, template)).ifPresent(paired::addAll);
      }
    }
    SweptValues<Source> crossed =
        SweptValues.of(matrices).cross(SweptValues.of(shared), (a, b) -> pair(a, b, advice));
    return SweptValues.concat(List.of(crossed, SweptValues.of(paired)));
  }

  private void readRhs(Field item) {
    Optional<String> template = item.single(text -> text).filter(FileNames::isTemplate);
    if (template.isPresent()) {
      templates.add(template.get());
      return;
    }
    for (String location : files.find(item)) {
      item.attempt(() -> FileChecker.requireVector(files.rightHandSide(location)))
          .ifPresent(shared::add);
    }
  }

  private List<Source> withCompanions(CheckedMatrix a, String template) {
    List<CheckedVector> found = files.companions(a, template);
    return found.isEmpty()
        ? List.of(FileSource.lacking(a, FileNames.expand(template, a.ref().location())))
        : found.stream().map(b -> pair(a, b, "")).toList();
  }

  private Source pair(CheckedMatrix a, CheckedVector b, String advice) {
    MatrixHeader header = a.survey().header();
    if (header.unsuitability().isEmpty()
        && b.shape().unsuitability().isEmpty()
        && b.shape().length() != header.rows()) {
      rhs.refuse(
          b.shape().describeMismatch(header.rows()) + " in " + a.file().input().name() + advice);
    }
    return FileSource.with(a, b);
  }

  private List<CheckedMatrix> matrices() {
    List<CheckedMatrix> matrices = new ArrayList<>();
    for (Field path : paths.items()) {
      List<String> found = files.find(path);
      Set<String> companions = found.size() > 1 ? companionsAmong(found) : Set.of();
      for (String location : found) {
        if (!companions.contains(location)) {
          path.attempt(() -> files.matrix(location)).ifPresent(matrices::add);
        }
      }
    }
    return matrices;
  }

  /** A glob also matches what lies beside the matrices: b, x or coordinates. */
  private Set<String> companionsAmong(List<String> found) {
    Set<String> companions = new HashSet<>();
    for (String matrix : found) {
      for (String template : templates) {
        rhs.attempt(() -> files.beside(matrix, template)).orElse(List.of()).stream()
            .filter(location -> !location.equals(matrix))
            .forEach(companions::add);
      }
    }
    Set<String> names =
        found.stream()
            .map(location -> FileNames.folder(location) + FileNames.stem(location))
            .collect(Collectors.toSet());
    Set<String> vectors =
        shared.stream().map(b -> b.ref().file().location()).collect(Collectors.toSet());
    for (String location : found) {
      boolean isNamedSo =
          vectors.contains(location) || FileNames.namesakes(location).anyMatch(names::contains);
      if (isNamedSo && !companions.contains(location) && hasAnotherShape(location)) {
        companions.add(location);
      }
    }
    return companions;
  }

  /** A square file is a matrix whatever its name, and a malformed one must be reported. */
  private boolean hasAnotherShape(String location) {
    try {
      MatrixHeader header = files.matrix(location).survey().header();
      return header.rows() != header.columns();
    } catch (BadInputException noMatrix) {
      try {
        return files.vector(location, null).shape().unsuitability().isEmpty();
      } catch (BadInputException noVector) {
        return false;
      }
    }
  }
}
