package mdspm.matrix.io;

import java.io.IOException;
import java.util.Arrays;
import mdspm.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads vectors. A part is as in {@link MatrixFile#scanVector}. */
public final class VectorReader {
  private VectorReader() {}

  /** Checks every entry without holding the vector. */
  public static VectorShape check(MatrixFile file, @Nullable String part) {
    return scan(file, part, EntryConsumer.IGNORE);
  }

  public static double[] read(MatrixFile file, @Nullable String part, int length) {
    double[] vector = new double[length];
    EntryConsumer add =
        (row, column, value) -> {
          if (row + column < length) {
            vector[row + column] += value;
          }
        };
    VectorShape shape = scan(file, part, add).required();
    if (shape.length() != length) {
      throw new BadInputException(shape.describeMismatch(length));
    }
    if (!Arrays.stream(vector).allMatch(Double::isFinite)) {
      throw new BadInputException(file.input().name() + ": the sum of a repeated entry overflows");
    }
    return vector;
  }

  private static VectorShape scan(MatrixFile file, @Nullable String part, EntryConsumer sink) {
    try {
      return file.scanVector(part, sink);
    } catch (IOException e) {
      throw file.input().unreadable(e);
    }
  }
}
