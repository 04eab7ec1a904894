package mdspm.matrix.io.matlab;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import mdspm.BadInputException;
import mdspm.InputFile;
import mdspm.matrix.io.EntryConsumer;
import mdspm.matrix.io.Gzip;
import mdspm.matrix.io.MatrixHeader;
import mdspm.matrix.io.MatrixStream;
import mdspm.text.Text;
import org.apache.commons.io.IOUtils;
import us.hebi.matlab.mat.format.Mat5Tag;
import us.hebi.matlab.mat.format.Mat5Type;

/**
 * The entries of a MATLAB matrix, in constant memory. The three arrays of a sparse one lie one
 * after another, so the file is open three times.
 */
final class MatlabStream implements MatrixStream {
  private final InputFile file;
  private final MatlabVariable variable;
  private final MatrixHeader header;
  private final List<Closeable> opened = new ArrayList<>();

  MatlabStream(InputFile file, MatlabVariable variable) {
    this.file = file;
    this.variable = variable;
    int rows = variable.rows();
    int columns = variable.columns();
    if (Math.min(rows, columns) < 0 || Math.max(rows, columns) > MatrixHeader.MAX_ORDER) {
      throw fault(
          "its size must be from 0 to the limit of " + Text.grouped(MatrixHeader.MAX_ORDER));
    }
    long entries = variable.isSparse() ? variable.spans().get(0).length() : (long) rows * columns;
    if (entries > MatrixHeader.MAX_ENTRIES) {
      throw fault(MatrixHeader.describeExcess(entries));
    }
    header =
        new MatrixHeader(
            variable.isSparse() ? 2 : 0, variable.field(), "general", rows, columns, entries);
  }

  String place() {
    return file.name() + ": " + variable.name();
  }

  @Override
  public MatrixHeader header() {
    return header;
  }

  @Override
  public void forEach(EntryConsumer sink) throws IOException {
    if (header.valuesPerEntry() != 1) {
      return;
    }
    if (variable.isSparse()) {
      forEachSparse(sink);
      return;
    }
    Cursor values = new Cursor(0);
    for (long k = 0; k < header.entries(); k++) {
      pass(sink, (int) (k % header.rows()), (int) (k / header.rows()), values.next());
    }
  }

  private void forEachSparse(EntryConsumer sink) throws IOException {
    Cursor rows = new Cursor(0);
    Cursor starts = new Cursor(1);
    Cursor values = new Cursor(2);
    if (starts.next() != 0) {
      throw fault("its first column does not start at 0");
    }
    long k = 0;
    for (int column = 0; column < header.columns(); column++) {
      long end = (long) starts.next();
      if (end < k) {
        throw fault("column " + (column + 1) + " ends before it starts");
      }
      for (; k < end; k++) {
        long row = (long) rows.next();
        if (row < 0 || row >= header.rows()) {
          throw fault("column " + (column + 1) + " has a row index that is out of range");
        }
        pass(sink, (int) row, column, values.next());
      }
    }
  }

  private void pass(EntryConsumer sink, int row, int column, double value) {
    if (!Double.isFinite(value)) {
      throw fault(
          "entry (" + (row + 1) + ", " + (column + 1) + ") is " + value + ", not a finite number");
    }
    sink.accept(row, column, value);
  }

  /** Reads one span of numbers. */
  private final class Cursor {
    private final MatlabVariable.Span span;
    private final MatlabSource source;
    private long read;

    Cursor(int which) throws IOException {
      span = variable.spans().get(which);
      MatlabSource whole = new MatlabSource(Gzip.open(file));
      opened.add(whole);
      whole.skipHeader().skipTo(span.element());
      Mat5Tag tag = Mat5Tag.readTag(whole);
      source =
          tag.getType() == Mat5Type.Compressed
              ? whole.readInflated(tag.getNumBytes(), MatlabCatalog.BUFFER)
              : whole;
      opened.add(source);
      source.skipTo(span.offset());
    }

    double next() throws IOException {
      if (read++ == span.length()) {
        throw fault("it holds fewer entries than it declares");
      }
      return source.readNumber(span.type());
    }
  }

  private BadInputException fault(String cause) {
    return new BadInputException(place() + ": " + cause);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(opened.toArray(Closeable[]::new));
  }
}
