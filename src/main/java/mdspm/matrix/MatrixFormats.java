package mdspm.matrix;

import java.io.IOException;
import java.io.InputStream;
import mdspm.InputFile;
import mdspm.Internal;
import mdspm.matrix.io.Gzip;
import mdspm.matrix.io.MatrixFile;
import mdspm.matrix.io.market.TarArchive;
import mdspm.matrix.io.market.TextFile;
import mdspm.matrix.io.matlab.MatlabFile;

/** Tells a file's format from its content, never from its name. */
@Internal
public final class MatrixFormats {
  private MatrixFormats() {}

  public static MatrixFile open(InputFile file) {
    try (InputStream bytes = Gzip.open(file)) {
      String head = Gzip.head(bytes);
      if (MatlabFile.isOne(head)) {
        return new MatlabFile(file);
      }
      boolean isTar = head.matches("(?s).{257}ustar( {2})?\0.*");
      return isTar ? TarArchive.list(file) : new TextFile(file);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }
}
