package mdspm.store.fs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.InputFile;
import mdspm.text.Secrets;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.functional.FutureIO;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;

/** The file systems of one Hadoop configuration. */
public final class FileSystems {
  private static final Pattern URI_START =
      Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*", Pattern.DOTALL);

  private final Configuration configuration;
  private final FileSystem local = new PlainLocal();

  public FileSystems(Configuration configuration) {
    this.configuration = configuration;
  }

  /** Has Spark make the configuration, so that its settings and the AWS variables count alike. */
  public static FileSystems beforeSpark() {
    return new FileSystems(SparkHadoopUtil.get().newConfiguration(new SparkConf()));
  }

  public Configuration configuration() {
    return configuration;
  }

  public static boolean isUri(String text) {
    return URI_START.matcher(text).matches();
  }

  /** Parses a URI or a plain path, in which a colon is an ordinary character. */
  public static Path parse(String text) {
    try {
      if (isUri(text)) {
        return new Path(text);
      }
      return new Path(null, null, text.startsWith("/") || !text.contains(":") ? text : "./" + text);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("'" + text + "' is not a path: " + e.getMessage());
    }
  }

  /** Returns the full form of a path. One without a scheme is on Hadoop's default file system. */
  public Path qualify(String text) {
    Path path = parse(HomeFolder.expand(text));
    try {
      return of(isUri(text) ? path : new Path(FileSystem.getDefaultUri(configuration)))
          .makeQualified(path);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(text + ": " + e.getMessage());
    }
  }

  /** As {@link #qualify}, but a path without a scheme is on this machine. */
  public Path qualifyLocal(String text) {
    return isUri(text) ? qualify(text) : local.makeQualified(parse(HomeFolder.expand(text)));
  }

  public static boolean isLocal(Path path) {
    return "file".equals(path.toUri().getScheme());
  }

  /** Tells whether two full paths lead to one place. On a disk they may do so through links. */
  public static boolean areSame(Path first, Path second) throws IOException {
    return first.equals(second)
        || (Stream.of(first, second).allMatch(path -> isLocal(path) && Files.exists(onDisk(path)))
            && Files.isSameFile(onDisk(first), onDisk(second)));
  }

  public FileSystem of(Path path) throws IOException {
    try {
      return isLocal(path) ? local : path.getFileSystem(configuration);
    } catch (RuntimeException e) {
      // An unknown host, or a connector that is not on the class path.
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Names a path for the user: a local one plainly, and from the working folder if it is below. */
  public static String show(Path path) {
    if (!isLocal(path)) {
      return Secrets.strip(path.toString());
    }
    String here = System.getProperty("user.dir") + "/";
    String plain = path.toUri().getPath();
    return plain.startsWith(here) ? plain.substring(here.length()) : plain;
  }

  /** Returns a pattern that matches just this text. */
  public static String escapeGlob(String text) {
    return text.replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
  }

  public InputFile input(Path path) {
    return new InputFile(show(path), () -> of(path).open(path));
  }

  /** Lists a folder in order of name. One that does not exist is empty. */
  public List<FileStatus> list(Path folder) throws IOException {
    try {
      return Arrays.stream(of(folder).listStatus(folder)).sorted().toList();
    } catch (FileNotFoundException absent) {
      return List.of();
    }
  }

  /** Opens a listed file to read all of it. Given its status, an object store saves a request. */
  public InputStream openWhole(FileStatus file) throws IOException {
    return FutureIO.awaitFuture(
        of(file.getPath())
            .openFile(file.getPath())
            .withFileStatus(file)
            .opt("fs.option.openfile.read.policy", "whole-file")
            .build());
  }

  /** Asks for one file by name, which finds it even where a listing lags behind. */
  public Optional<FileStatus> find(Path file) throws IOException {
    try {
      return Optional.of(of(file).getFileStatus(file));
    } catch (FileNotFoundException absent) {
      return Optional.empty();
    }
  }

  public byte[] read(Path file) throws IOException {
    try (InputStream in = of(file).open(file)) {
      return in.readAllBytes();
    }
  }

  /** Reads text with "\n" for line ends, whatever git or an editor has made of them. */
  public String readText(Path file) throws IOException {
    return new String(read(file), UTF_8).replace("\r\n", "\n");
  }

  public void write(Path file, byte[] content) throws IOException {
    write(file, file, out -> out.write(content));
  }

  /** What goes into a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  void write(Path file, Path shown, Content content) throws IOException {
    try (OutputStream out = of(file).create(file, true)) {
      content.writeTo(out);
    } catch (FSError e) {
      throw cannotWrite(shown, e);
    }
  }

  /** Hadoop reports a full local disk as an Error, and without the path. */
  public static IOException cannotWrite(Path file, FSError fault) {
    return new IOException(
        show(file) + ": " + Objects.requireNonNullElse(fault.getCause(), fault).getMessage());
  }

  static java.nio.file.Path onDisk(Path file) {
    return Paths.get(file.toUri().getPath());
  }

  /** Refuses, before any work is done, a path that cannot be written. */
  public void requireWritable(Path path) throws IOException {
    Path above = path.getParent();
    while (above != null && !of(above).exists(above)) {
      above = above.getParent();
    }
    if (above != null && of(above).getFileStatus(above).isFile()) {
      throw new BadInputException(
          show(path) + ": cannot create it, as " + show(above) + " is a file");
    }
    if (above != null
        && isLocal(path)
        && !of(path).exists(path)
        && !Files.isWritable(onDisk(above))) {
      throw new BadInputException(show(path) + ": cannot create it; permission denied");
    }
  }

  /** Moves a finished file to a name that is not in use. */
  public void move(Path from, Path to) throws IOException {
    FileSystem fs = of(to);
    fs.mkdirs(to.getParent());
    if (!fs.rename(from, to)) {
      throw new IOException("cannot move " + show(from) + " to " + show(to));
    }
  }

  /** Moves a file whose name follows from its content, unless it has that name already. */
  public void moveOnce(Path from, Path to) throws IOException {
    try {
      move(from, to);
    } catch (IOException e) {
      Optional<FileStatus> moved = find(to);
      if (moved.isEmpty() || find(from).orElse(moved.get()).getLen() != moved.get().getLen()) {
        throw e;
      }
      delete(from);
    }
  }

  public void delete(Path file) throws IOException {
    FileSystem fs = of(file);
    if (!fs.delete(file, false) && fs.exists(file)) {
      throw new IOException("cannot delete " + show(file));
    }
  }

  /** Hadoop's usual local file system adds a .crc file to each file, and forks chmod for it. */
  private static final class PlainLocal extends RawLocalFileSystem {
    PlainLocal() {
      try {
        initialize(URI.create("file:///"), new Configuration(false));
      } catch (IOException e) {
        throw new IllegalStateException("the local file system does no I/O to start", e);
      }
    }

    @Override
    public void setPermission(Path path, FsPermission permission) {
      // The user's umask decides.
    }
  }
}
