package mdspm.matrix.io;

import java.util.Optional;
import mdspm.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a well-formed file holds where a vector is wanted.
 *
 * @param place the file, and the line that shows the length if there is one
 * @param fault why it is no vector, or null if it is one
 */
public record VectorShape(String place, int length, @Nullable String fault) {
  public static VectorShape of(String place, MatrixHeader header) {
    int rows = header.rows();
    int columns = header.columns();
    if (header.valuesPerEntry() == 1 && Math.min(rows, columns) == 1) {
      return new VectorShape(place, Math.max(rows, columns), null);
    }
    String found =
        header.valuesPerEntry() == 1
            ? rows + " x " + columns + "; save each vector as a file of its own"
            : header.field();
    return new VectorShape(
        place, rows, "a vector must be one real column (n x 1) or row, but this is " + found);
  }

  public Optional<String> unsuitability() {
    return Optional.ofNullable(fault).map(cause -> place + ": " + cause);
  }

  /** Returns this, or throws if it is no vector. */
  public VectorShape required() {
    if (fault != null) {
      throw new BadInputException(place + ": " + fault);
    }
    return this;
  }

  public String describeMismatch(int order) {
    return place + ": the vector has length " + length + ", but the matrix has order " + order;
  }
}
