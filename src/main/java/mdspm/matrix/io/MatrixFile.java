package mdspm.matrix.io;

import java.io.IOException;
import java.util.Optional;
import mdspm.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * A file of matrices or vectors, in any format that is read. One that holds several has parts: the
 * members of an archive, or MATLAB's variables.
 */
public interface MatrixFile {
  InputFile input();

  /** Opens the file's matrix, or refuses a file that does not single one out. */
  MatrixStream openMatrix() throws IOException;

  /** Returns the part that a template such as {name}_b.mtx stands for. */
  Optional<String> findPart(String template);

  /**
   * Passes on the entries of a row or a column, and of no other shape.
   *
   * @param part null for the file's only vector
   */
  VectorShape scanVector(@Nullable String part, EntryConsumer sink) throws IOException;
}
