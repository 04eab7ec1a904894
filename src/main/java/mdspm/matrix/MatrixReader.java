package mdspm.matrix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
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
  /** Up to this, an asymmetry may be the error of a computation, such as that of an inverse. */
  private static final double SLIGHT_ASYMMETRY = 1e-3;

  /**
   * Entries count as at least this share of their lesser diagonal entry, so noise beside 0 is
   * slight.
   */
  private static final double NEGLIGIBLE = 1e-9;

  /** What a well-formed matrix file turns out to hold. */
  public sealed interface Content {}

  /**
   * A real square matrix with a positive diagonal.
   *
   * @param signs how it differs from the user's matrix
   */
  public record Usable(Storage matrix, RowSigns signs, List<String> warnings) implements Content {}

  /** Anything else. */
  public record Unsuitable(String reason) implements Content {}

  private MatrixReader() {}

  public static Content read(MatrixFile file) {
    return read(file, false);
  }

  /** With {@code symmetrize}, it takes (A + Aᵀ)/2. */
  public static Content read(MatrixFile file, boolean symmetrize) {
    try (MatrixStream stream = file.openMatrix()) {
      Optional<String> reason = stream.header().unsuitability();
      if (reason.isPresent()) {
        stream.forEach(EntryConsumer.IGNORE);
        return new Unsuitable(reason.get());
      }
      return assemble(stream, !(file instanceof MatlabFile), symmetrize);
    } catch (IOException e) {
      throw file.input().unreadable(e);
    }
  }

  /** As {@link #read}, but refuses an unsuitable matrix. */
  public static Usable readUsable(MatrixFile file) {
    return readUsable(file, false);
  }

  public static Usable readUsable(MatrixFile file, boolean symmetrize) {
    Content content = read(file, symmetrize);
    if (content instanceof Unsuitable unsuitable) {
      throw new BadInputException(file.input().name() + ": " + unsuitable.reason());
    }
    return (Usable) content;
  }

  private static Content assemble(MatrixStream stream, boolean hasBanner, boolean symmetrize)
      throws IOException {
    MatrixHeader header = stream.header();
    MatrixBuilder builder = new MatrixBuilder(header.rows());
    DiagonalEntries diagonal = new DiagonalEntries(header.rows(), header.entries());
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
    Content content = finish(builder, symmetrize);
    if (!(content instanceof Usable usable)) {
      return content;
    }
    List<String> warnings = new ArrayList<>(usable.warnings());
    if (builder.repeats() > 0) {
      warnings.add("repeated entries were summed");
    }
    if (!usable.matrix().isSymmetric()) {
      warnings.add(describeAsymmetry(usable.matrix(), hasBanner && triangles.size() == 1));
    }
    return new Usable(usable.matrix(), usable.signs(), List.copyOf(warnings));
  }

  /** Builds the matrix with a positive diagonal, unless that has a zero. */
  public static Content finish(MatrixBuilder builder, boolean symmetrize) {
    try {
      if (symmetrize) {
        builder.symmetrize();
      }
      RowSigns signs = builder.makeDiagonalPositive();
      return withPositiveDiagonal((Storage) builder.build(), signs);
    } catch (ArithmeticException overflow) {
      return new Unsuitable(String.valueOf(overflow.getMessage()));
    }
  }

  /** Takes a matrix whose rows have these signs already. */
  public static Content withPositiveDiagonal(Storage matrix, RowSigns signs) {
    return matrix
        .diagonalFault()
        .<Content>map(Unsuitable::new)
        .orElseGet(() -> new Usable(matrix, signs, signs.warnings()));
  }

  private static String describeAsymmetry(Storage a, boolean isOneTriangle) {
    double[] diagonal = a.diagonal();
    DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
    a.forEachEntry(
        (i, j, value) -> {
          double mirror = a.get(j, i);
          double floor = NEGLIGIBLE * Math.min(diagonal[i], diagonal[j]);
          gaps.accept(
              Math.abs(value - mirror)
                  / Math.max(floor, Math.max(Math.abs(value), Math.abs(mirror))));
        });
    double asymmetry = gaps.getMax();
    String hint =
        isOneTriangle
            ? "; it holds only one triangle, so its banner may be wrong ('general' for 'symmetric')"
            : asymmetry <= SLIGHT_ASYMMETRY
                ? "; if that is rounding, add --symmetrize, or 'symmetrize: true' in a job"
                : "";
    return String.format(
        Locale.ROOT,
        "the matrix is nonsymmetric, with mirrored entries that differ by up to %.2g of their size, so the convergence proof does not cover it%s",
        asymmetry,
        hint);
  }
}
