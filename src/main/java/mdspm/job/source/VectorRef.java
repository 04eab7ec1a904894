package mdspm.job.source;

import java.io.Serializable;
import mdspm.matrix.MatrixFormats;
import mdspm.matrix.io.FileNames;
import mdspm.matrix.io.VectorReader;
import org.jspecify.annotations.Nullable;

/**
 * A vector in a file.
 *
 * @param part the member of an archive or the MATLAB variable, or null for the file's only vector
 */
public record VectorRef(FileRef file, @Nullable String part) implements Serializable {
  String name() {
    return part == null ? file.fileName() : FileNames.fileName(part);
  }

  /** Returns what stands for the content in an id. */
  String content() {
    return part == null ? file.sha256() : file.sha256() + "/" + part;
  }

  double[] read(FileRef.Opener opener, int length) {
    return VectorReader.read(MatrixFormats.open(opener.open(file)), part, length);
  }
}
