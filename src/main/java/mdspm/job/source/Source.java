package mdspm.job.source;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import mdspm.matrix.StorageKind;
import mdspm.solver.method.Convergence;

/** Where the matrix of a problem comes from. A source is small; only an executor builds from it. */
public interface Source extends Serializable {
  /**
   * What is known of a matrix before it is built.
   *
   * @param entries at least the number that are not zero
   * @param sweeps a rough count of Gauss-Seidel iterations for six digits
   */
  record Shape(int order, long entries, StorageKind storage, double sweeps) {}

  /** Returns the word after {@code type:} in a job file. */
  String type();

  /** Returns a hash of all that decides the matrix and the right-hand side. */
  long id();

  Shape shape();

  SourceData build(FileRef.Opener opener);

  /** Guesses how fast the methods converge, from the zero guess or from any other. */
  default Convergence convergence(boolean fromZero) {
    return Convergence.ofSweeps(shape().sweeps());
  }

  /** Returns the problem's label when the job gives it no name. */
  default String defaultLabel() {
    return type();
  }

  /** Returns what sets this source apart from others of its label, other than its size. */
  default String variant() {
    return "";
  }

  default List<FileRef> files() {
    return List.of();
  }

  /** Says why no method can apply, if that shows without building the matrix. */
  default Optional<String> unsuitability() {
    return Optional.empty();
  }
}
