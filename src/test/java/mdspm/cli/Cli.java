package mdspm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import mdspm.testing.Output;
import mdspm.testing.SharedSpark;

/** Runs the commands inside the test's own process, and on its shared Spark. */
final class Cli {
  private static final Set<String> WITH_SPARK =
      Set.of("run", "sql", "report", "figures", "remove", "merge");

  private Cli() {}

  static Output call(Object... arguments) {
    if (arguments.length > 0 && WITH_SPARK.contains(arguments[0].toString())) {
      SharedSpark.start();
    }
    return execute(arguments);
  }

  private static Output execute(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(new PrintStream(out, false, UTF_8), new PrintStream(err, false, UTF_8), false);
    int status =
        Main.execute(
            console, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Output(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Lets a command start its own Spark, with settings that spark-submit passes as properties. */
  static Output callWith(Map<String, String> settings, Object... arguments) {
    SharedSpark.stop();
    settings.forEach(System::setProperty);
    try {
      return execute(arguments);
    } finally {
      settings.keySet().forEach(System::clearProperty);
    }
  }

  /** Runs a job that is written beside the result folder. */
  static Output run(Path folder, String job) throws IOException {
    return call("run", Files.writeString(folder.resolveSibling("job.yaml"), job), "--out", folder);
  }
}
