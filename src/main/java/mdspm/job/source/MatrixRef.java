package mdspm.job.source;

import java.io.Serializable;
import mdspm.matrix.MatrixFormats;
import mdspm.matrix.MatrixReader;
import org.jspecify.annotations.Nullable;

/**
 * A matrix in a file.
 *
 * @param variable null for the one that the file's own rule picks
 */
record MatrixRef(FileRef file, @Nullable String variable, boolean symmetrize)
    implements Serializable {
  /** Returns what stands for the content in an id. */
  String content() {
    return file.sha256()
        + (variable == null ? "" : "/" + variable)
        + (symmetrize ? " symmetrized" : "");
  }

  MatrixReader.Content read(FileRef.Opener opener) {
    return MatrixReader.read(
        MatrixFormats.open(opener.open(file)).withMatrix(variable), symmetrize);
  }
}
