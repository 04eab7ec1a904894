package mdspm.store.fs;

import java.io.IOException;
import java.net.URI;
import java.util.HexFormat;
import java.util.List;
import mdspm.BadInputException;
import mdspm.Ids;
import mdspm.InputFile;
import mdspm.job.Job;
import mdspm.job.JobReader;
import mdspm.job.source.FileRef;
import mdspm.job.source.InputFiles;
import org.apache.hadoop.fs.Path;

/** A job file, and the files that it names. */
public final class JobFile implements InputFiles {
  private final FileSystems fileSystems;
  private final Path path;
  private final byte[] content;

  /** Looks on this machine, then among the files sent with --files, then on the default system. */
  public JobFile(FileSystems fileSystems, String argument) {
    this.fileSystems = fileSystems;
    this.path = locate(fileSystems, argument);
    this.content = JobReader.load(fileSystems.input(path));
  }

  private static Path locate(FileSystems fileSystems, String argument) {
    Path here = fileSystems.qualifyLocal(argument);
    if (FileSystems.isUri(argument) || exists(fileSystems, here)) {
      return here;
    }
    for (String sent : System.getProperty("spark.files", "").split(",", -1)) {
      // spark-submit has made each one a URI.
      if (FileSystems.isUri(sent) && sent.indexOf(' ') < 0) {
        Path file = new Path(URI.create(sent));
        if (file.getName().equals(here.getName())) {
          return file;
        }
      }
    }
    Path shared = fileSystems.qualify(argument);
    return exists(fileSystems, shared) ? shared : here;
  }

  private static boolean exists(FileSystems fileSystems, Path path) {
    try {
      return fileSystems.of(path).exists(path);
    } catch (IOException e) {
      throw fileSystems.input(path).unreadable(e);
    }
  }

  public Job read() {
    return JobReader.read(FileSystems.show(path), content, this);
  }

  public String fileName() {
    return path.getName();
  }

  public FileRef reference() {
    return new FileRef(path.toString(), HexFormat.of().formatHex(Ids.sha256().digest(content)));
  }

  public byte[] content() {
    return content;
  }

  @Override
  public List<String> find(String pattern) {
    List<String> found = match(path.getParent(), pattern);
    if (found.isEmpty()) {
      String shown = FileSystems.show(resolve(path.getParent(), pattern));
      throw new BadInputException(
          Glob.hasWildcards(pattern)
              ? "the glob " + shown + " matches no file" + advise(pattern)
              : shown + ": no such file" + advise(pattern));
    }
    return found;
  }

  private static String advise(String pattern) {
    if (pattern.matches(".*\\{\\w+}.*")) {
      return "; the only variable is {name}, in rhs";
    }
    if (pattern.startsWith("$")) {
      return "; variables are not expanded, but ~/ is the home folder";
    }
    return pattern.matches("[^{]*,.*") ? "; for several files, write a list: [a.mtx, b.mtx]" : "";
  }

  @Override
  public List<String> findBeside(String location, String pattern) {
    return match(new Path(location).getParent(), pattern);
  }

  private Path resolve(Path folder, String pattern) {
    if (FileSystems.isUri(pattern)) {
      return fileSystems.qualify(pattern);
    }
    return isInHome(folder, pattern)
        ? fileSystems.qualifyLocal(pattern)
        : new Path(folder, FileSystems.parse(pattern));
  }

  /** A folder that is really called ~ comes first. */
  private boolean isInHome(Path folder, String pattern) {
    return HomeFolder.starts(pattern) && !exists(fileSystems, new Path(folder, "~"));
  }

  private List<String> match(Path folder, String pattern) {
    Path literal = resolve(folder, pattern);
    if (exists(fileSystems, literal)) {
      return List.of(literal.toString());
    }
    try {
      if (isInHome(folder, pattern)) {
        return Glob.expand(fileSystems, resolve(folder, "~/"), "." + pattern.substring(1));
      }
      return FileSystems.isUri(pattern) || pattern.startsWith("/")
          ? Glob.expand(fileSystems, new Path(literal, "/"), "." + literal.toUri().getPath())
          : Glob.expand(fileSystems, folder, pattern);
    } catch (IOException e) {
      throw fileSystems.input(literal).unreadable(e);
    }
  }

  @Override
  public InputFile open(String location) {
    return fileSystems.input(new Path(location));
  }
}
