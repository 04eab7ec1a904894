package mdspm.matrix.io;

import java.io.IOException;
import java.util.Optional;
import mdspm.BadInputException;
import mdspm.InputFile;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A file of matrices or vectors, in any format that is read. One that holds several has parts: the
 * members of an archive, or MATLAB's variables.
 */
public interface MatrixFile {
  InputFile input();

  /** Opens the file's matrix, or refuses a file that does not single one out. */
  MatrixStream openMatrix() throws IOException;

  /** Names the part that {@link #openMatrix} takes, if the file has parts. */
  default Optional<String> matrixPart() {
    return Optional.empty();
  }

  /** Names the file's only vector, if it has parts. */
  default Optional<String> vectorPart() {
    return Optional.empty();
  }

  /**
   * Returns the part that a template such as {name}_b.mtx stands for, or refuses a file in which
   * that is ambiguous.
   */
  default Optional<String> findPart(String template) {
    return Optional.empty();
  }

  /**
   * Returns the part that is the right-hand side: the variable asked for, b, or null for the only
   * vector.
   */
  default @Nullable String rightHandSide(@Nullable String variable) {
    return variable == null
        ? findPart(FileNames.USUAL_RHS).orElse(null)
        : requireVariable(variable);
  }

  /** Returns this file as the source of the matrix. A null variable stands for the usual one. */
  default MatrixFile withMatrix(@Nullable String variable) {
    if (variable != null) {
      requireVariable(variable);
    }
    return this;
  }

  /** Returns the name of a MATLAB variable, or refuses a file that lacks it. */
  default String requireVariable(String name) {
    throw new BadInputException(
        input().name() + ": this is no MATLAB file, so it has no variable " + Text.quote(name));
  }

  /**
   * Passes on the entries of a row or a column, and of no other shape.
   *
   * @param part null for the file's only vector
   */
  VectorShape scanVector(@Nullable String part, EntryConsumer sink) throws IOException;
}
