package mdspm.matrix.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import mdspm.InputFile;

/** Opens files that may be compressed. Their content tells, not their name. */
public final class Gzip {
  private static final int HEAD_BYTES = 512;
  private static final int BUFFER = 1 << 16;

  private Gzip() {}

  public static BufferedInputStream open(InputFile file) throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(file.open(), BUFFER);
    try {
      return head(bytes).startsWith("\u001f\u008b")
          ? new BufferedInputStream(new GZIPInputStream(bytes, BUFFER), BUFFER)
          : bytes;
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  /** Returns the first bytes, one character each, and leaves them to be read. */
  public static String head(InputStream bytes) throws IOException {
    bytes.mark(HEAD_BYTES);
    byte[] first = bytes.readNBytes(HEAD_BYTES);
    bytes.reset();
    return new String(first, ISO_8859_1);
  }
}
