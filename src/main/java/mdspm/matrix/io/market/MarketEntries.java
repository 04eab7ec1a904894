package mdspm.matrix.io.market;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.LongStream;
import mdspm.InputFile;
import mdspm.matrix.io.MatrixHeader;
import mdspm.text.Text;

/** A cursor over the entries of a Matrix Market file, as listed. It checks each one. */
final class MarketEntries {
  private final NumberLines lines;
  private final MatrixHeader header;
  private long read;
  private long above;
  private long below;

  int row;
  int column;
  double value;

  MarketEntries(NumberLines lines, MatrixHeader header) {
    this.lines = lines;
    this.header = header;
    this.row = firstRowOf(0) - 1;
  }

  boolean next() throws IOException {
    boolean found = lines.nextData();
    if (found != (read < header.entries())) {
      String declared = Text.grouped(header.entries());
      throw lines.fault(
          found
              ? "more entries than the " + declared + " that the size line declares"
              : "fewer entries than declared: the file ends after %s of %s"
                  .formatted(Text.grouped(read), declared));
    }
    if (!found) {
      return false;
    }
    int indices = header.indices();
    int expected = indices + header.valuesPerEntry();
    if (lines.tokens() != expected) {
      throw lines.fault(
          "expected " + Text.count(expected, "number") + ", not " + Text.quote(lines.text()));
    }
    if (indices > 0) {
      row = index(0, "the row index", header.rows());
      column = indices == 1 ? 0 : index(1, "the column index", header.columns());
    } else if (++row == header.rows()) {
      row = firstRowOf(++column);
    }
    // Both parts of a complex entry are checked. The real part comes last, so `value` keeps it.
    for (int token = expected - 1; token >= indices; token--) {
      value = lines.real(token);
    }
    read++;
    above += row < column ? 1 : 0;
    below += row > column ? 1 : 0;
    return true;
  }

  private int firstRowOf(int arrayColumn) {
    if (!header.isMirrored()) {
      return 0;
    }
    return header.symmetry().equals("skew-symmetric") ? arrayColumn + 1 : arrayColumn;
  }

  private int index(int token, String role, int size) {
    long index = lines.whole(token, role);
    if (index < 1 || index > size) {
      String advice =
          index == 0
              ? "the file seems to count from 0, but Matrix Market counts from 1"
              : "indices count from 1, not from 0";
      throw lines.fault(
          "%s %s is out of range 1 to %s; %s".formatted(role, lines.token(token), size, advice));
    }
    return (int) index - 1;
  }

  /**
   * Checks, after the last entry, that a symmetric file lists no entry in both triangles. Only a
   * file that mixes the triangles is read again.
   */
  void refuseMirrorImages(InputFile file) throws IOException {
    if (!header.isMirrored() || above == 0 || below == 0) {
      return;
    }
    int rarerSide = above < below ? -1 : 1;
    LongStream.Builder places = LongStream.builder();
    try (NumberLines again = new NumberLines(file)) {
      for (var entry = new MarketEntries(again, MarketHeader.read(again)); entry.next(); ) {
        if (Integer.signum(entry.row - entry.column) == rarerSide) {
          places.add(((long) entry.row << 32) | entry.column);
        }
      }
    }
    long[] sorted = places.build().sorted().toArray();
    try (NumberLines again = new NumberLines(file)) {
      for (var entry = new MarketEntries(again, MarketHeader.read(again)); entry.next(); ) {
        if (Arrays.binarySearch(sorted, ((long) entry.column << 32) | entry.row) >= 0) {
          throw again.fault(
              "entry (%s, %s) is listed in both triangles of a %s file; drop one triangle, or change the banner to 'general'"
                  .formatted(entry.row + 1, entry.column + 1, header.symmetry()));
        }
      }
    }
  }
}
