package mdspm.store.fs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;

/**
 * Expands wildcards as a shell does. Hadoop's own walk has no **, and fails if any name in a folder
 * has a colon, so only its patterns are used.
 */
final class Glob {
  private final FileSystems fileSystems;
  private final SortedSet<String> found = new TreeSet<>();

  private Glob(FileSystems fileSystems) {
    this.fileSystems = fileSystems;
  }

  static boolean hasWildcards(String pattern) {
    return !FileSystems.escapeGlob(pattern).equals(pattern);
  }

  /** Returns the files that match, in order of name. */
  static List<String> expand(FileSystems fileSystems, Path folder, String pattern)
      throws IOException {
    Glob glob = new Glob(fileSystems);
    glob.walk(folder, List.of(pattern.replaceFirst("(^|/)\\*\\*$", "$0/*").split("/+")));
    return List.copyOf(glob.found);
  }

  private void walk(Path place, List<String> parts) throws IOException {
    if (parts.isEmpty()) {
      if (fileSystems.of(place).exists(place)
          && fileSystems.of(place).getFileStatus(place).isFile()) {
        found.add(place.toString());
      }
      return;
    }
    String part = parts.get(0);
    List<String> rest = parts.subList(1, parts.size());
    if (!hasWildcards(part)) {
      walk(new Path(place, FileSystems.parse(part)), rest);
      return;
    }
    boolean isRecursive = part.equals("**");
    if (isRecursive) {
      walk(place, rest);
    }
    GlobFilter glob = new GlobFilter(part);
    for (FileStatus entry : fileSystems.list(place)) {
      Path child = entry.getPath();
      // A wildcard passes over hidden files. A file lists as itself.
      boolean isHidden = child.getName().startsWith(".") && !part.startsWith(".");
      if (glob.accept(child) && !isHidden && child.depth() > place.depth()) {
        walk(child, isRecursive && entry.isDirectory() && !isLink(child) ? parts : rest);
      }
    }
  }

  /** A link may lead back to a folder above it, so ** ends there. */
  private static boolean isLink(Path path) {
    return FileSystems.isLocal(path) && Files.isSymbolicLink(Paths.get(path.toUri().getPath()));
  }
}
