package mdspm.matrix.io;

import java.io.Closeable;
import java.io.IOException;

/** An open matrix file, whose header has been read. */
public interface MatrixStream extends Closeable {
  MatrixHeader header();

  /** Checks the entries and passes them on as they are listed, without mirror images. Call once. */
  void forEach(EntryConsumer sink) throws IOException;

  /** As {@link #forEach}, but an entry of a symmetric file is followed by its mirror image. */
  default void forEachWithMirrors(EntryConsumer sink) throws IOException {
    boolean isMirrored = header().isMirrored();
    forEach(
        (i, j, value) -> {
          sink.accept(i, j, value);
          if (isMirrored && i != j) {
            sink.accept(j, i, value);
          }
        });
  }
}
