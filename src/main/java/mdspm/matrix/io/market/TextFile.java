package mdspm.matrix.io.market;

import java.io.IOException;
import mdspm.InputFile;
import mdspm.matrix.io.EntryConsumer;
import mdspm.matrix.io.MatrixFile;
import mdspm.matrix.io.MatrixStream;
import mdspm.matrix.io.VectorShape;
import org.jspecify.annotations.Nullable;

/** One matrix or one vector, as text. */
public record TextFile(InputFile input) implements MatrixFile {
  @Override
  public MatrixStream openMatrix() throws IOException {
    return MarketStream.open(input);
  }

  @Override
  public VectorShape scanVector(@Nullable String part, EntryConsumer sink) throws IOException {
    return TextVector.scan(input, sink);
  }
}
