package mdspm.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.Ids;
import mdspm.job.source.FileRef;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.HousekeepingFiles;
import mdspm.store.fs.Permissions;
import mdspm.store.fs.Requests;
import mdspm.store.fs.WholeFile;
import mdspm.store.schema.Table;
import mdspm.text.Text;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.functional.FunctionRaisingIOE;

/** A folder of results, or the place for one. */
public record ResultFolder(FileSystems fileSystems, Path root) {
  private static final int FORMAT = 5;
  private static final String FORMAT_FILE = "format-version";
  private static final String INPUTS = "work/inputs";
  private static final String ATTEMPTS = "work/attempts";
  private static final String REMOVED = "removed";
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** Each commit can spoil two reads, since it first names its files and then moves them. */
  private static final int MOST_READS = 20;

  private static final Pattern SCRATCH_NAME =
      Pattern.compile("[-0-9a-f]{36}|[0-9a-f]{64}|[0-9a-f]{8}-\\d+\\.[a-z]+");

  public Path resolve(String name) {
    return new Path(root, name);
  }

  @Override
  public String toString() {
    return FileSystems.show(root);
  }

  /**
   * Tells a result folder from an empty or absent one.
   *
   * @throws BadInputException if it is anything else, or in a newer format
   */
  public boolean exists() throws IOException {
    return format() > 0;
  }

  /** Returns the folder's format, or 0 if there is no folder yet. */
  private int format() throws IOException {
    if (fileSystems.find(root).filter(FileStatus::isFile).isPresent()) {
      throw new BadInputException(this + ": this is a file, not a result folder");
    }
    List<FileStatus> entries = list(root);
    if (entries.isEmpty()) {
      return 0;
    }
    Set<String> files =
        entries.stream()
            .filter(FileStatus::isFile)
            .map(entry -> entry.getPath().getName())
            .collect(Collectors.toSet());
    WholeFile file = formatFile();
    Path marker = files.contains(FORMAT_FILE) ? file.path() : file.backup();
    if (!files.contains(marker.getName())) {
      throw new BadInputException(
          "%s: the folder is not empty, and it is not a result folder (it has no %s file)"
              .formatted(this, FORMAT_FILE));
    }
    String version = readFormat(marker).strip();
    if (version.isEmpty() && entries.size() == 1) {
      // Killed in the first moment of its first sweep.
      return 0;
    }
    if (!version.matches("[1-9]\\d{0,8}")) {
      throw new BadInputException(
          FileSystems.show(marker)
              + ": the file is damaged; it should hold a number, not "
              + Text.quote(version));
    }
    if (Integer.parseInt(version) > FORMAT) {
      throw new BadInputException(
          "%s: the results are in format version %s, and this release reads up to version %s; use a newer mdspm-sweep"
              .formatted(this, version, FORMAT));
    }
    return Integer.parseInt(version);
  }

  /** An upgrade may move the file to its backup, and put a new one in its place, at any moment. */
  private String readFormat(Path listed) throws IOException {
    for (Path marker : List.of(listed, formatFile().backup())) {
      try {
        return fileSystems.readText(marker);
      } catch (FileNotFoundException movedMeanwhile) {
        // It is in the next place.
      }
    }
    return fileSystems.readText(formatFile().path());
  }

  /**
   * Call before writing rows: an older release would drop their new columns in its next rebuild.
   */
  public void upgrade() throws IOException {
    if (format() < FORMAT) {
      formatFile().replace(out -> out.write(formatLine()));
    }
  }

  private WholeFile formatFile() {
    return new WholeFile(fileSystems, resolve(FORMAT_FILE));
  }

  private static byte[] formatLine() {
    return (FORMAT + "\n").getBytes(UTF_8);
  }

  /** Lists a part of the folder, less what other programs leave everywhere. */
  List<FileStatus> list(Path part) throws IOException {
    return fileSystems.list(part).stream()
        .filter(entry -> !HousekeepingFiles.includes(entry.getPath().getName()))
        .toList();
  }

  /** Writes a small file in place. */
  public void write(Path file, byte[] content) throws IOException {
    fileSystems.write(file, content);
    Permissions.shareLike(file, root);
  }

  /**
   * Replaces a file that is no table, such as the report, in the way that a manifest is committed.
   * So a driver that was taken over cannot overwrite its successor's.
   */
  public void replace(Path file, byte[] content, SweepLock lock) throws IOException {
    new WholeFile(fileSystems, file)
        .replace(out -> out.write(content), PendingFile.newPath(this), lock::requireHeld);
  }

  /** Writes a scratch file in the way that rows are written. */
  public Path writeSample() throws IOException {
    return PendingFile.holding(this, formatLine()).path();
  }

  /** Returns the folders in which executors write, each after its parent. */
  public List<Path> workplaces() {
    List<Path> folders = new ArrayList<>();
    Stream.of("work", SweepLock.FOLDER, PendingFile.FOLDER, INPUTS, ATTEMPTS)
        .forEach(name -> folders.add(resolve(name)));
    for (DataFile.Area area : List.of(DataFile.Area.JOURNAL, DataFile.Area.STAGED)) {
      folders.add(area.folder(root, Table.RUNS).getParent());
      Stream.of(Table.values()).forEach(table -> folders.add(area.folder(root, table)));
    }
    return folders;
  }

  private List<Path> allFolders() {
    List<Path> folders = workplaces();
    Stream.of(Table.values()).forEach(table -> folders.add(resolve(table.folder())));
    return folders;
  }

  /**
   * Makes the folders on a shared mount before any executor can, since the driver could not delete
   * in those of another user, and opens them and the tables to all who may write in this one.
   */
  public void admitExecutors() throws IOException {
    if (FileSystems.isLocal(root)) {
      for (Path part : allFolders()) {
        fileSystems.of(part).mkdirs(part);
        Permissions.shareLike(part, root);
        list(part).forEach(entry -> Permissions.shareLike(entry.getPath(), root));
      }
      Manifest.list(this).forEach(manifest -> Permissions.shareLike(manifest, root));
    }
  }

  void deleteAll(List<Path> files) throws IOException {
    Requests.forEach(files, fileSystems::delete);
  }

  public void create() {
    try {
      fileSystems.write(resolve(FORMAT_FILE), formatLine());
    } catch (IOException e) {
      throw new BadInputException(this + ": cannot create the result folder: " + e.getMessage());
    }
  }

  /** Makes an empty result folder inside this one, for the runs that are removed now. */
  public ResultFolder createForRemoved() {
    Path all = resolve(REMOVED);
    ResultFolder removed = new ResultFolder(fileSystems, new Path(all, timeStamp()));
    removed.create();
    List.of(all, removed.root).forEach(part -> Permissions.shareLike(part, root));
    return removed;
  }

  /** Returns a name for the present moment, which sorts by time. */
  static String timeStamp() {
    return STAMP.format(Instant.now());
  }

  /** Undoes {@link #create} and a released lock. A folder that holds anything else stays. */
  public void removeIfUnused() throws IOException {
    if (!list(resolve(Submissions.FOLDER)).isEmpty()) {
      return;
    }
    List<Path> folders = allFolders();
    Collections.reverse(folders);
    for (Path part : folders) {
      if (fileSystems.list(part).isEmpty()) {
        fileSystems.delete(part);
      }
    }
    if (list(root).size() == 1) {
      fileSystems.delete(resolve(FORMAT_FILE));
      if (!list(root).isEmpty()) {
        // Another sweep has begun here since the listing.
        create();
      }
    }
  }

  public FolderSnapshot snapshot() throws IOException {
    return FolderSnapshot.take(this, new ConcurrentHashMap<>());
  }

  /**
   * Reads one whole version of the folder without its lock. A sweep may delete that version at any
   * moment, which can make the reader fail in any way, so the reader then starts again on the next.
   */
  public <T> T read(FunctionRaisingIOE<FolderSnapshot, T> reader) throws IOException {
    FolderSnapshot snapshot = snapshot();
    for (int attempt = 1; ; attempt++) {
      try {
        return reader.apply(snapshot);
      } catch (Exception e) {
        // Spark throws checked exceptions that it does not declare.
        if (attempt == MOST_READS || !snapshot.isSuperseded()) {
          throw e;
        }
      }
      snapshot = snapshot.refresh();
    }
  }

  /** Returns the place for a note on one attempt at a task. It lasts until the sweep ends. */
  public Path attemptNote(int task, int attempt, String kind) {
    return resolve(ATTEMPTS + "/" + HexFormat.of().toHexDigits(task) + "-" + attempt + "." + kind);
  }

  /**
   * Returns where executors find their copy of a file from the driver's disk. Each sweep has its
   * own, so that an earlier one that is still clearing up cannot delete it.
   */
  public Path copyOf(FileRef file, Path lock) {
    byte[] hash = Ids.sha256().digest((lock.getName() + file.sha256()).getBytes(UTF_8));
    return resolve(INPUTS + "/" + HexFormat.of().formatHex(hash));
  }

  /** Makes that copy, unless an earlier stage of the sweep has. */
  public void share(FileRef file, Path lock) throws IOException {
    if (fileSystems.find(copyOf(file, lock)).isPresent()) {
      return;
    }
    try (InputStream in = fileSystems.input(new Path(file.location())).open();
        PendingFile pending = new PendingFile(this)) {
      in.transferTo(pending);
      pending.finishAs(copyOf(file, lock));
    }
  }

  /**
   * Takes over from earlier sweeps, and returns the folder as it then is. Deleting their drafts
   * voids any commit that they have not made yet, so only a listing after that can be relied on.
   */
  public FolderSnapshot recover(SweepLock lock) throws IOException {
    deleteScratch(lock);
    FolderSnapshot found = snapshot();
    found.verify();
    found.settle(lock);
    return found.refresh();
  }

  public void deleteScratch(SweepLock lock) throws IOException {
    List<Path> scratch = new ArrayList<>();
    for (String part : List.of(PendingFile.FOLDER, INPUTS, ATTEMPTS)) {
      list(resolve(part)).stream()
          .map(FileStatus::getPath)
          .filter(path -> SCRATCH_NAME.matcher(path.getName()).matches())
          .forEach(scratch::add);
    }
    // After the listing, so that none of these can be a successor's.
    lock.requireHeld();
    deleteAll(scratch);
  }
}
