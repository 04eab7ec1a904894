package mdspm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import mdspm.testing.Plugins;
import mdspm.testing.SharedSpark;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ProgressTest {
  /** Its estimate is tiny, so its runs share tasks. On one problem, it waits to be released. */
  private static final String WAITS =
      Plugins.source(
          "Waits",
          "waits",
          """
          while (work.order() == 11 && System.getProperty("mdspm.test.released") == null) {
            java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
          }
          return work.select(1, 1, (step, r, picked) -> { picked[0] = step; return 1; });
          """);

  @TempDir Path temp;

  @Test
  void solveShowsHowFarItHasGot() {
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    Console console =
        new Console(
            new PrintStream(OutputStream.nullOutputStream(), false, UTF_8),
            new PrintStream(terminal, false, UTF_8),
            true);
    String command =
        "solve --matrix data/poisson-12.mtx --tolerance 0 --max-iterations 1e12 --timeout 2s --out";

    Main.execute(console, ArrayUtils.add(command.split(" "), temp.resolve("x.mtx").toString()));

    assertThat(terminal.toString(UTF_8))
        .containsPattern("solving: [.0-9]+ m?s; after [,0-9]+ updates the residual is");
  }

  @AfterEach
  void forgetSettings() {
    System.clearProperty("mdspm.test.released");
    System.clearProperty("spark.master");
  }

  @Test
  @Timeout(60)
  void theLineCountsTheRunsOfATaskInProgressAndNamesTheStageAndTheLongestRun() throws Exception {
    Path job =
        Files.writeString(
            temp.resolve("job.yaml"),
            "{problems: [{type: example1, n: [10, 11, 12, 13]}], methods: waits, repeats: 2, stop: step}");
    ByteArrayOutputStream terminal =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            if (toString(UTF_8).matches("(?s).*runs done; [^;]* on example1 n=11.*")) {
              System.setProperty("mdspm.test.released", "true");
            }
          }
        };
    Console console =
        new Console(
            new PrintStream(OutputStream.nullOutputStream(), false, UTF_8),
            new PrintStream(terminal, false, UTF_8),
            true);
    SharedSpark.stop();
    System.setProperty("spark.master", "local[1]");
    String[] command = {"run", job.toString(), "--out", temp.resolve("out").toString()};

    assertThat(
            Plugins.with(
                Plugins.jar(temp.resolve("waits.jar"), WAITS),
                () -> Main.execute(console, command)))
        .isZero();
    assertThat(terminal.toString(UTF_8))
        .containsPattern(
            "solving: 1 of 4 runs done; [.0-9]+ s so far for waits #\\w+ on example1 n=11")
        .containsPattern("timing: \\d of 4 runs done");
  }
}
