package mdspm.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdspm.BadInputException;
import mdspm.InputFile;
import mdspm.job.JobReader;
import mdspm.job.source.InputFiles;
import org.apache.spark.deploy.SparkSubmit;

/**
 * What submit.sh starts in front of its own Spark. It refuses a bad job in the time that
 * SparkSubmit takes to load, and otherwise hands over to it, and then sees to the class archive.
 */
public final class Launcher {
  private Launcher() {}

  /** Takes a local job file, and then the arguments for SparkSubmit. */
  public static void main(String[] arguments) {
    Optional<ClassArchive> archive = ClassArchive.asked();
    InputFile job = InputFile.of(Path.of(arguments[0]));
    try {
      JobReader.read(job.name(), JobReader.load(job), new NoFiles());
    } catch (BadInputException refusal) {
      // Only SparkSubmit knows which jars bring more methods.
      if (!String.valueOf(refusal.getMessage()).contains("--jars")) {
        System.exit(Console.standard().fail(refusal));
      }
    } catch (UnsupportedOperationException namesFiles) {
      // Reading matrices twice would cost more than this saves, so `run` checks such a job.
    }
    SparkSubmit.main(List.of(arguments).subList(1, arguments.length).toArray(String[]::new));
    archive.ifPresent(wanted -> wanted.make(Console.standard()));
  }

  private static final class NoFiles implements InputFiles {
    @Override
    public List<String> find(String pattern) {
      throw new UnsupportedOperationException();
    }

    @Override
    public InputFile open(String location) {
      throw new UnsupportedOperationException();
    }
  }
}
