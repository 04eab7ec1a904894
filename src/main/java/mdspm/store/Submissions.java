package mdspm.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.JobFile;
import mdspm.text.Encodings;
import mdspm.text.Secrets;
import mdspm.text.Text;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** Each job file as it was submitted, with the versions and settings that it ran under. */
public record Submissions(ResultFolder folder) {
  static final String FOLDER = "jobs";
  private static final String ENVIRONMENT = "environment.txt";
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  public record Submission(String time, String fileName, String job, String environment) {}

  /** Keeps the job's bytes as they are, unless they hold a credential. */
  public void add(JobFile job, Map<String, String> environment) throws IOException {
    Path home = folder.resolve(FOLDER + "/" + STAMP.format(Instant.now()));
    String text = Encodings.decode(job.content());
    String safe = Secrets.strip(text);
    String name =
        job.fileName().equals(ENVIRONMENT) ? "job.yaml" : job.fileName().replace(':', '_');
    PendingFile.write(
        folder, new Path(home, name), safe.equals(text) ? job.content() : safe.getBytes(UTF_8));
    String lines =
        environment.entrySet().stream()
            .map(
                entry ->
                    entry.getKey() + "=" + Text.printable(Secrets.strip(entry.getValue())) + "\n")
            .collect(Collectors.joining());
    PendingFile.write(folder, new Path(home, ENVIRONMENT), lines.getBytes(UTF_8));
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
      List<Path> jobs = files.stream().filter(file -> !file.getName().equals(ENVIRONMENT)).toList();
      if (!jobs.isEmpty() && jobs.size() < files.size()) {
        found.add(
            new Submission(
                home.getName(),
                jobs.get(0).getName(),
                Encodings.decode(fileSystems.read(jobs.get(0))),
                fileSystems.readText(new Path(home, ENVIRONMENT))));
      }
    }
    return found;
  }
}
