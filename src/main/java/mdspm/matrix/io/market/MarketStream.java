package mdspm.matrix.io.market;

import java.io.IOException;
import mdspm.InputFile;
import mdspm.matrix.io.EntryConsumer;
import mdspm.matrix.io.MatrixHeader;
import mdspm.matrix.io.MatrixStream;

/** An open Matrix Market file. */
public final class MarketStream implements MatrixStream {
  private final InputFile file;
  private final NumberLines lines;
  private final MatrixHeader header;

  MarketStream(InputFile file, NumberLines lines, MatrixHeader header) {
    this.file = file;
    this.lines = lines;
    this.header = header;
  }

  public static MatrixStream open(InputFile file) throws IOException {
    NumberLines lines = new NumberLines(file);
    try {
      return new MarketStream(file, lines, MarketHeader.read(lines));
    } catch (IOException | RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  @Override
  public MatrixHeader header() {
    return header;
  }

  @Override
  public void forEach(EntryConsumer sink) throws IOException {
    MarketEntries entry = new MarketEntries(lines, header);
    while (entry.next()) {
      sink.accept(entry.row, entry.column, entry.value);
    }
    entry.refuseMirrorImages(file);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
