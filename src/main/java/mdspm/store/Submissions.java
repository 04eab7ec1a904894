package mdspm.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.job.source.FileRef;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.JobFile;
import mdspm.text.Secrets;
import mdspm.text.Text;
import mdspm.text.UserText;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * Each job file as it was submitted, with its inputs and the versions and settings that it ran
 * under.
 */
public record Submissions(ResultFolder folder) {
  static final String FOLDER = "jobs";
  private static final String ENVIRONMENT = "environment.txt";
  private static final String INPUTS = "inputs.sha256";
  private static final Set<String> RECORDS = Set.of(ENVIRONMENT, INPUTS);

  public record Submission(String time, String fileName, String job, String environment) {}

  /** Keeps the job's bytes as they are, unless they hold a credential. */
  public void add(JobFile job, List<FileRef> inputs, Map<String, String> environment)
      throws IOException {
    Path home = folder.resolve(FOLDER + "/" + ResultFolder.timeStamp());
    String text = UserText.of(job.content());
    String safe = Secrets.strip(text);
    String name = RECORDS.contains(job.fileName()) ? "job.yaml" : job.fileName().replace(':', '_');
    PendingFile.write(
        folder, new Path(home, name), safe.equals(text) ? job.content() : safe.getBytes(UTF_8));
    PendingFile.write(folder, new Path(home, INPUTS), checksums(job, inputs).getBytes(UTF_8));
    String lines =
        environment.entrySet().stream()
            .map(
                entry ->
                    entry.getKey() + "=" + Text.printable(Secrets.strip(entry.getValue())) + "\n")
            .collect(Collectors.joining());
    PendingFile.write(folder, new Path(home, ENVIRONMENT), lines.getBytes(UTF_8));
  }

  /** Lists the job file and its inputs as {@code sha256sum} does, which can then check them. */
  private static String checksums(JobFile job, List<FileRef> inputs) {
    StringBuilder lines = new StringBuilder();
    for (FileRef file : Stream.concat(Stream.of(job.reference()), inputs.stream()).toList()) {
      Path path = new Path(file.location());
      String place =
          FileSystems.isLocal(path) ? path.toUri().getPath() : Secrets.strip(file.location());
      lines.append(file.sha256()).append("  ").append(Text.printable(place)).append('\n');
    }
    return lines.toString();
  }

  /** Copies what another folder lacks, so a copy that was cut short is finished by the next. */
  public void copyTo(ResultFolder target) throws IOException {
    for (FileStatus home : folder.list(folder.resolve(FOLDER))) {
      Map<String, byte[]> files = read(folder, home.getPath());
      Path place = target.resolve(FOLDER + "/" + home.getPath().getName());
      // Two sweeps may have begun in the same millisecond.
      while (differ(files, read(target, place))) {
        place = place.suffix("+");
      }
      files.keySet().removeAll(read(target, place).keySet());
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        PendingFile.write(target, new Path(place, file.getKey()), file.getValue());
      }
    }
  }

  private static Map<String, byte[]> read(ResultFolder owner, Path home) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (FileStatus file : owner.list(home)) {
      if (file.isFile() && !file.getPath().equals(home)) {
        files.put(file.getPath().getName(), owner.fileSystems().read(file.getPath()));
      }
    }
    return files;
  }

  private static boolean differ(Map<String, byte[]> wanted, Map<String, byte[]> present) {
    return wanted.entrySet().stream()
        .anyMatch(
            file ->
                !Arrays.equals(
                    file.getValue(), present.getOrDefault(file.getKey(), file.getValue())));
  }

  /** Returns the last few, the newest first. */
  public List<Submission> latest(int limit) throws IOException {
    FileSystems fileSystems = folder.fileSystems();
    List<FileStatus> homes = folder.list(folder.resolve(FOLDER));
    List<Submission> found = new ArrayList<>();
    for (int k = homes.size() - 1; k >= 0 && found.size() < limit; k--) {
      Path home = homes.get(k).getPath();
      List<Path> files =
          folder.list(home).stream().filter(FileStatus::isFile).map(FileStatus::getPath).toList();
      List<Path> jobs = files.stream().filter(file -> !RECORDS.contains(file.getName())).toList();
      if (!jobs.isEmpty() && files.contains(new Path(home, ENVIRONMENT))) {
        found.add(
            new Submission(
                home.getName(),
                jobs.get(0).getName(),
                UserText.of(fileSystems.read(jobs.get(0))),
                fileSystems.readText(new Path(home, ENVIRONMENT))));
      }
    }
    return found;
  }
}
