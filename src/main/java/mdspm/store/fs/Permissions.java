package mdspm.store.fs;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Unix permissions on a mount that several users share. Other storage has rules of its own, and
 * Spark reaches it as one user.
 */
public final class Permissions {
  public static final String USER = System.getProperty("user.name");

  private static final String IDS_AND_MODE = "unix:uid,gid,mode";
  private static final int SHARED_WRITE = 0b000_010_010;
  private static final int READ_AND_WRITE = 0b110_110_110;

  /** With the bit that hands the group down, and without the one that forbids deleting. */
  private static final int FOLDER_BITS = 0b010_111_111_111;

  private Permissions() {}

  /**
   * Opens a path to all who may write in a folder, whatever this user's umask is. It does what this
   * user may, and nothing if the folder is this user's alone.
   */
  public static void shareLike(Path path, Path folder) {
    if (!FileSystems.isLocal(path)) {
      return;
    }
    java.nio.file.Path file = FileSystems.onDisk(path);
    try {
      Map<String, Object> model = Files.readAttributes(FileSystems.onDisk(folder), IDS_AND_MODE);
      Map<String, Object> own = Files.readAttributes(file, IDS_AND_MODE, NOFOLLOW_LINKS);
      if ((mode(model) & SHARED_WRITE) != 0 || !Objects.equals(model.get("uid"), own.get("uid"))) {
        int bits = Files.isDirectory(file, NOFOLLOW_LINKS) ? FOLDER_BITS : READ_AND_WRITE;
        change(file, "gid", own, model.get("gid"));
        change(file, "mode", own, mode(own) | (mode(model) & bits));
        change(file, "uid", own, model.get("uid"));
      }
    } catch (IOException | UnsupportedOperationException goneOrNotUnix) {
      // There is nothing to share.
    }
  }

  private static int mode(Map<String, Object> attributes) {
    return (Integer) Objects.requireNonNull(attributes.get("mode"));
  }

  private static void change(
      java.nio.file.Path file, String name, Map<String, Object> own, @Nullable Object value) {
    try {
      if (!Objects.equals(own.get(name), value)) {
        Files.setAttribute(file, "unix:" + name, value, NOFOLLOW_LINKS);
      }
    } catch (IOException notAllowed) {
      // Whoever is shut out by this finds it with `obstacle`.
    }
  }

  /**
   * Says what keeps this user from reading a file, or from writing in a folder. What does not exist
   * is no obstacle.
   */
  public static Optional<String> obstacle(Path path) throws IOException {
    if (!FileSystems.isLocal(path)) {
      return Optional.empty();
    }
    java.nio.file.Path file = FileSystems.onDisk(path);
    while (!Files.exists(file)) {
      file = Objects.requireNonNull(file.getParent(), "the root folder exists");
    }
    boolean isFolder = Files.isDirectory(file);
    if (isFolder && !Files.isExecutable(file)) {
      return Optional.of(denial("enter", file));
    }
    if (!file.equals(FileSystems.onDisk(path))) {
      return Optional.empty();
    }
    if (!Files.isReadable(file)) {
      return Optional.of(denial("read", file));
    }
    return isFolder && !Files.isWritable(file)
        ? Optional.of(denial("write in", file))
        : Optional.empty();
  }

  private static String denial(String verb, java.nio.file.Path file) throws IOException {
    PosixFileAttributes facts = Files.readAttributes(file, PosixFileAttributes.class);
    return "'%s' may not %s %s (owner %s, group %s, %s)"
        .formatted(
            USER,
            verb,
            file,
            facts.owner().getName(),
            facts.group().getName(),
            PosixFilePermissions.toString(facts.permissions()));
  }
}
