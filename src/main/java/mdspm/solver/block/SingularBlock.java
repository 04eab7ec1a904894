package mdspm.solver.block;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import mdspm.matrix.Storage;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/** Finds why a block is singular. The smaller blocks of a semidefinite matrix may be sound. */
final class SingularBlock {
  private static final int LARGEST_DIAGNOSED = 256;

  private final Storage a;
  private final Set<Integer> rows;

  SingularBlock(Storage a, int[] indices) {
    this.a = a;
    rows = new TreeSet<>(Arrays.stream(indices).boxed().toList());
  }

  /** Returns nothing for a block that is large, or indefinite and not singular. */
  Optional<String> cause() {
    if (rows.size() > LARGEST_DIAGNOSED || !isSingular(rows)) {
      return Optional.empty();
    }
    return equalRows()
        .or(
            () ->
                Optional.of(
                    isSingular(closedPart())
                        ? "it covers a whole component of a singular matrix"
                        : "its rows are dependent"));
  }

  private Optional<String> equalRows() {
    for (int first : rows) {
      for (int second : rows) {
        if (first < second && covers(first, second) && covers(second, first)) {
          return Optional.of(
              "rows %s and %s of the matrix are equal".formatted(first + 1, second + 1));
        }
      }
    }
    return Optional.empty();
  }

  /** Tells whether one row has all the entries of another. */
  private boolean covers(int row, int other) {
    AtomicBoolean isEqual = new AtomicBoolean(a.get(row, other) == a.get(other, other));
    if (isEqual.get()) {
      a.forEachInRow(other, (i, j, value) -> isEqual.compareAndSet(true, a.get(row, j) == value));
    }
    return isEqual.get();
  }

  /** Returns the rows that touch nothing outside the block, not even through others. */
  private Set<Integer> closedPart() {
    Set<Integer> closed = new TreeSet<>(rows);
    for (int before = -1; before != closed.size(); ) {
      before = closed.size();
      for (int row : List.copyOf(closed)) {
        a.forEachInRow(
            row,
            (i, j, value) -> {
              if (!closed.contains(j)) {
                closed.remove(i);
              }
            });
      }
    }
    return closed;
  }

  private boolean isSingular(Collection<Integer> indices) {
    if (indices.isEmpty()) {
      return false;
    }
    DMatrixRMaj part = new DMatrixRMaj(indices.size(), indices.size());
    a.gather(indices.stream().mapToInt(index -> index).toArray(), indices.size(), part.data);
    double noise = 4 * Factorisation.noise(indices.size()) * CommonOps_DDRM.elementMaxAbs(part);
    return SingularOps_DDRM.rank(part, noise) < indices.size();
  }
}
