package mdspm.job.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import mdspm.Ids;
import mdspm.InputFile;

/** A file, with the content that it had when the job was planned. */
public record FileRef(String location, String sha256) implements Serializable {
  /** Opens a file wherever the current process can reach it. */
  public interface Opener {
    InputFile open(FileRef file);
  }

  public static String digest(InputFile file) {
    MessageDigest digest = Ids.sha256();
    try (InputStream in = new DigestInputStream(file.open(), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw file.unreadable(e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  public String fileName() {
    return location.substring(location.lastIndexOf('/') + 1);
  }
}
