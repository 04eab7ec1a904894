package mdspm.matrix.io;

import java.io.Serializable;
import java.util.Optional;
import mdspm.text.Text;

/**
 * What a file declares of its matrix, in the words of Matrix Market.
 *
 * @param indices how many come with each entry: none in an array, and one in some vectors
 * @param entries how many entries the file must list
 */
public record MatrixHeader(
    int indices, String field, String symmetry, int rows, int columns, long entries)
    implements Serializable {
  /** The largest order whose arrays, of up to five entries a row, Java can index. */
  public static final int MAX_ORDER = 400_000_000;

  /** This keeps every array of the assembly below Java's 2³¹ elements. */
  public static final long MAX_ENTRIES = 250_000_000;

  public static String describeExcess(long entries) {
    return Text.grouped(entries) + " entries are above the limit of " + Text.grouped(MAX_ENTRIES);
  }

  /** Tells whether an entry off the diagonal also stands for its mirror image. */
  public boolean isMirrored() {
    return !symmetry.equals("general");
  }

  public int valuesPerEntry() {
    return field.equals("pattern") ? 0 : field.equals("complex") ? 2 : 1;
  }

  /** Says why no method here can solve with such a matrix. */
  public Optional<String> unsuitability() {
    if (field.equals("complex")) {
      return Optional.of("the matrix is complex");
    }
    if (field.equals("pattern")) {
      return Optional.of("the file is a pattern, with no values");
    }
    if (symmetry.equals("skew-symmetric")) {
      return Optional.of("the matrix is skew-symmetric");
    }
    if (rows != columns) {
      return Optional.of("the matrix is not square (" + rows + " x " + columns + ")");
    }
    return rows == 0 ? Optional.of("the matrix is empty (0 x 0)") : Optional.empty();
  }
}
