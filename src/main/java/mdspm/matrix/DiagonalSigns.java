package mdspm.matrix;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import mdspm.matrix.io.EntryConsumer;

/**
 * Judges a diagonal from a stream of entries, in two bits a row. A row that lists entries of both
 * signs passes, since only their sum can tell.
 */
final class DiagonalSigns implements EntryConsumer {
  private final int order;
  private final long lastRow;
  private final BitSet positive = new BitSet();
  private final BitSet negative = new BitSet();
  private int firstNegativeRow = Integer.MAX_VALUE;
  private double firstNegative;
  private double firstEntry;

  /**
   * A file of k < n entries lacks a diagonal entry in its first k + 1 rows, so only those are
   * tracked. That bounds the memory by the file, whatever order it declares.
   */
  DiagonalSigns(int order, long entries) {
    this.order = order;
    this.lastRow = entries;
  }

  @Override
  public void accept(int row, int column, double value) {
    if (row != column || value == 0 || row > lastRow) {
      return;
    }
    (value > 0 ? positive : negative).set(row);
    firstEntry += row == 0 ? value : 0;
    if (value < 0 && row <= firstNegativeRow) {
      firstNegative = row == firstNegativeRow ? firstNegative + value : value;
      firstNegativeRow = row;
    }
  }

  /** Returns the first entry, whose sign all others must share. */
  double firstEntry() {
    return firstEntry;
  }

  /** Names a row that shows the diagonal to be neither all positive nor all negative. */
  Optional<String> fault() {
    BitSet listed = (BitSet) positive.clone();
    listed.or(negative);
    int missing = listed.nextClearBit(0);
    if (missing < order) {
      return Optional.of(describe(missing, 0));
    }
    boolean isMixed =
        !negative.isEmpty() && !positive.get(firstNegativeRow) && negative.nextClearBit(0) < order;
    return isMixed
        ? Optional.of(describeMixed(firstNegativeRow, firstNegative, negative.nextClearBit(0)))
        : Optional.empty();
  }

  /** Says why a diagonal whose entries are known is not positive. */
  static Optional<String> fault(int order, IntToDoubleFunction entries) {
    int negativeRow = -1;
    int positiveRow = -1;
    for (int row = 0; row < order; row++) {
      double entry = entries.applyAsDouble(row);
      if (entry > 0) {
        positiveRow = positiveRow < 0 ? row : positiveRow;
      } else if (entry < 0) {
        negativeRow = negativeRow < 0 ? row : negativeRow;
      } else {
        return Optional.of(describe(row, 0));
      }
    }
    if (negativeRow < 0) {
      return Optional.empty();
    }
    double entry = entries.applyAsDouble(negativeRow);
    return Optional.of(
        positiveRow < 0
            ? describe(negativeRow, entry)
            : describeMixed(negativeRow, entry, positiveRow));
  }

  static String describe(int row, double entry) {
    String fault = entry < 0 ? "negative (" + entry + ")" : "zero or missing";
    return "the diagonal entry of row " + (row + 1) + " is " + fault;
  }

  private static String describeMixed(int negativeRow, double entry, int positiveRow) {
    return "the diagonal has both signs: row %s is negative (%s), and row %s is positive"
        .formatted(negativeRow + 1, entry, positiveRow + 1);
  }
}
