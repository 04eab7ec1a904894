package mdspm.matrix.io.matlab;

import java.util.List;
import java.util.stream.Collectors;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.MatlabType;

/**
 * A variable of a MATLAB file, or a field of one, without its values.
 *
 * @param field real, complex or pattern, as in Matrix Market
 * @param spans for a sparse matrix its row indices, column starts and values; for a dense one its
 *     values; for any other variable none
 */
record MatlabVariable(
    String name, MatlabType type, String field, List<Integer> dimensions, List<Span> spans) {
  /**
   * Where numbers lie.
   *
   * @param element the place in the file of the top-level variable that holds them
   * @param offset their place in the file or, if that variable is compressed, in its inflated bytes
   */
  record Span(long element, long offset, Mat5Type type, long length) {}

  boolean isMatrix() {
    return !spans.isEmpty();
  }

  /** Returns "Problem." for Problem.A, and nothing for a variable that is no field. */
  String structure() {
    return name.substring(0, name.indexOf('.') + 1);
  }

  boolean isSparse() {
    return type == MatlabType.Sparse;
  }

  int rows() {
    return dimensions.get(0);
  }

  int columns() {
    return dimensions.get(1);
  }

  @Override
  public String toString() {
    String size = dimensions.stream().map(String::valueOf).collect(Collectors.joining(" x "));
    return name + " (" + (size + " " + type).strip() + ")";
  }
}
