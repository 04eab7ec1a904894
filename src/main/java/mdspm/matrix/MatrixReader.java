package mdspm.matrix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mdspm.BadInputException;
import mdspm.Internal;
import mdspm.matrix.io.EntryConsumer;
import mdspm.matrix.io.MatrixFile;
import mdspm.matrix.io.MatrixHeader;
import mdspm.matrix.io.MatrixStream;
import mdspm.matrix.io.matlab.MatlabFile;

/** Assembles matrices from files. Memory follows what a file holds, never what it declares. */
@Internal
public final class MatrixReader {
  /** What a well-formed matrix file turns out to hold. */
  public sealed interface Content {}

  /**
   * A real square matrix with a positive diagonal.
   *
   * @param isNegated whether the file holds −A
   */
  public record Usable(Storage matrix, boolean isNegated, List<String> warnings)
      implements Content {
    /** Returns the right-hand side that gives this matrix the solution of the file's system. */
    public double[] rightHandSide(double[] b) {
      return isNegated ? Arrays.stream(b).map(entry -> entry == 0 ? 0 : -entry).toArray() : b;
    }
  }

  /** Anything else. */
  public record Unsuitable(String reason) implements Content {}

  private MatrixReader() {}

  public static Content read(MatrixFile file) {
    try (MatrixStream stream = file.openMatrix()) {
      Optional<String> reason = stream.header().unsuitability();
      if (reason.isPresent()) {
        stream.forEach(EntryConsumer.IGNORE);
        return new Unsuitable(reason.get());
      }
      return assemble(stream, !(file instanceof MatlabFile));
    } catch (IOException e) {
      throw file.input().unreadable(e);
    }
  }

  /** As {@link #read}, but refuses an unsuitable matrix. */
  public static Usable readUsable(MatrixFile file) {
    Content content = read(file);
    if (content instanceof Unsuitable unsuitable) {
      throw new BadInputException(file.input().name() + ": " + unsuitable.reason());
    }
    return (Usable) content;
  }

  private static Content assemble(MatrixStream stream, boolean hasBanner) throws IOException {
    MatrixHeader header = stream.header();
    MatrixBuilder builder = new MatrixBuilder(header.rows());
    DiagonalSigns diagonal = new DiagonalSigns(header.rows(), header.entries());
    Set<Integer> triangles = new HashSet<>();
    stream.forEachWithMirrors(
        (i, j, value) -> {
          builder.add(i, j, value);
          diagonal.accept(i, j, value);
          if (i != j && value != 0) {
            triangles.add(Integer.signum(i - j));
          }
        });
    Optional<String> fault = diagonal.fault();
    if (fault.isPresent()) {
      return new Unsuitable(fault.get());
    }
    boolean isNegated = diagonal.firstEntry() < 0;
    if (isNegated) {
      builder.negate();
    }
    Storage matrix;
    try {
      matrix = (Storage) builder.build();
    } catch (ArithmeticException overflow) {
      return new Unsuitable(String.valueOf(overflow.getMessage()));
    }
    fault = matrix.diagonalFault();
    if (fault.isPresent()) {
      return new Unsuitable(
          isNegated ? Storage.describeDiagonal(0, diagonal.firstEntry()) : fault.get());
    }
    List<String> warnings = new ArrayList<>();
    if (isNegated) {
      warnings.add("the whole diagonal is negative, so -A x = -b is solved, which has the same x");
    }
    if (builder.repeats() > 0) {
      warnings.add("repeated entries were summed");
    }
    if (!matrix.isSymmetric()) {
      warnings.add(
          "the matrix is nonsymmetric, so the convergence proof does not cover it"
              + (hasBanner && triangles.size() == 1
                  ? "; it holds only one triangle, so its banner may be wrong ('general' for 'symmetric')"
                  : ""));
    }
    return new Usable(matrix, isNegated, List.copyOf(warnings));
  }
}
