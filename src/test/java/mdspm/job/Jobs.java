package mdspm.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mdspm.Ids;
import mdspm.InputFile;
import mdspm.job.source.InputFiles;

/** Reads jobs, and the files that they name, from memory. */
public record Jobs(Map<String, String> files) implements InputFiles {
  public static Job read(String yaml) {
    return new Jobs(Map.of()).parse(yaml);
  }

  public Job parse(String yaml) {
    return JobReader.read("dir/job.yaml", yaml.getBytes(UTF_8), this);
  }

  static List<String> runIds(Job job) {
    RunIds ids = job.ids();
    return IntStream.range(0, job.size()).mapToObj(run -> Ids.hex(ids.run(run))).toList();
  }

  @Override
  public List<String> find(String pattern) {
    return List.of(pattern);
  }

  @Override
  public InputFile open(String location) {
    return new InputFile(
        location, () -> new ByteArrayInputStream(files.get(location).getBytes(UTF_8)));
  }
}
