package mdspm.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;

/** Reads what a user has saved as UTF-8, or as UTF-16 with a byte order mark. */
public final class UserText {
  /** What any other byte is read as. It does no harm in a comment. */
  public static final String UNREADABLE = "\uFFFD";

  public static final String NOT_UTF_8 = "this is not UTF-8; save the file as UTF-8";

  private UserText() {}

  public static Reader reader(InputStream bytes) throws IOException {
    BOMInputStream in =
        BOMInputStream.builder()
            .setInputStream(bytes)
            .setByteOrderMarks(ByteOrderMark.UTF_8, UTF_16LE, UTF_16BE)
            .get();
    return new InputStreamReader(
        in, Objects.requireNonNullElse(in.getBOMCharsetName(), UTF_8.name()));
  }

  public static String of(byte[] bytes) {
    try {
      return IOUtils.toString(reader(new ByteArrayInputStream(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
