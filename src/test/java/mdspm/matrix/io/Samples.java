package mdspm.matrix.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.GZIPOutputStream;
import mdspm.InputFile;
import mdspm.matrix.MatrixFormats;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;

/** Small files, in memory. */
public final class Samples {
  public static final String MATRIX =
      "%%MatrixMarket matrix coordinate real symmetric\n3 3 5\n1 1 4\n2 1 -1\n2 2 5\n3 2 -2\n3 3 6\n";
  public static final String RHS = "%%MatrixMarket matrix array real general\n3 1\n1\n0\n-2.5\n";
  public static final String LAPLACIAN =
      "%%MatrixMarket matrix array real symmetric\n2 2\n1\n-1\n1\n";

  private Samples() {}

  public static MatrixFile file(String name, byte[] bytes) {
    return MatrixFormats.open(new InputFile(name, () -> new ByteArrayInputStream(bytes)));
  }

  public static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  /** Returns a .tar.gz of the members, each given as its name and then its text. */
  public static byte[] archive(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      for (int k = 0; k < members.length; k += 2) {
        byte[] content = members[k + 1].getBytes(UTF_8);
        byte kind =
            members[k].equals(TarConstants.GNU_LONGLINK)
                ? TarConstants.LF_GNUTYPE_LONGNAME
                : TarConstants.LF_NORMAL;
        TarArchiveEntry entry = new TarArchiveEntry(members[k], kind);
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
    return gzip(bytes.toByteArray());
  }
}
