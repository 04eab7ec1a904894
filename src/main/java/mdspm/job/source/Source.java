package mdspm.job.source;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mdspm.matrix.StorageKind;
import mdspm.solver.method.Convergence;
import mdspm.text.Decimals;

/** Where the matrix of a problem comes from. A source is small; only an executor builds from it. */
public interface Source extends Serializable {
  /**
   * For each entry: triplets take 16 bytes and grow by doubling, beside compressed copies of 12.
   */
  double SPARSE_ASSEMBLY_BYTES = 72;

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

  /**
   * Returns the numbers that a job may sweep, other than the size. They go into the column {@code
   * parameters}, and the report offers each as an axis.
   */
  default Map<String, Double> numbers() {
    return Map.of();
  }

  /** Returns its values for those columns of {@code runs} that only some types of problem fill. */
  default Map<String, Object> columns() {
    return Map.of();
  }

  /** Returns what sets this source apart from others of its label, other than its size. */
  default String variant() {
    return describe(numbers()).strip();
  }

  static String describe(Map<String, Double> numbers) {
    return new TreeMap<>(numbers)
        .entrySet().stream()
            .map(entry -> " " + entry.getKey() + "=" + Decimals.shortest(entry.getValue()))
            .collect(Collectors.joining());
  }

  /** Returns the s of A = K + s·I with K of nearly low rank, or 0 if none is known. */
  default double noise() {
    return 0;
  }

  /** Tells whether A = Aᵀ is sure before the matrix is built, which halves its memory. */
  default boolean isSurelySymmetric() {
    return false;
  }

  /** Returns the memory for each entry that building takes for a while, beyond the matrix's own. */
  default double assemblyBytes() {
    return 0;
  }

  default List<FileRef> files() {
    return List.of();
  }

  /** Says which parts were taken from files that have several. */
  default List<String> picks() {
    return List.of();
  }

  /** Tells whether b = 0, where that shows without building the matrix. It may take O(n). */
  default boolean hasZeroLoad() {
    return false;
  }

  /** Says why no method can apply, if that shows without building the matrix. */
  default Optional<String> unsuitability() {
    return Optional.empty();
  }
}
