package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mdspm.testing.Duck;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small folder is read on the driver and never shuffled. A larger one goes Spark's usual way. */
@Tag("slow")
class TableSizesTest {
  private static final String JOB =
      """
      problems: [{type: example1, n: {from: 10, to: %d}, name: größe}]
      methods: [{type: mdspm, m: [2, 3]}, {type: dspm2d, ij_gap: [1, 2]}, cg]
      guesses: [{type: random, seed: {from: 1, to: 41}}]
      stop: step
      repeats: 1
      """;

  @TempDir Path temp;

  @Test
  void aProblemHasTheSameRowsInASmallFolderAndALargeOne() throws IOException {
    Path small = temp.resolve("small");
    Path large = temp.resolve("large");
    Cli.run(small, JOB.formatted(11)).expect(0);
    assertThat(Cli.run(large, JOB.formatted(19)).expect(0).out()).contains("2,050 runs");
    assertThat(new Duck(large).results("n <= 11")).isEqualTo(new Duck(small).results());
    assertThat(new Duck(large).value("SELECT DISTINCT problem FROM comparisons"))
        .isEqualTo("größe");
  }

  @Test
  void theManyPairsOfOneProblemAreWrittenOnceEach() throws IOException {
    Path out = temp.resolve("out");
    String job =
        """
        problems: [{type: example1, n: 4}]
        methods:
          - {type: mdspm, m: 2, omega: {from: 1, to: 1.449, step: 0.001}}
          - {type: gauss_seidel, omega: {from: 1, to: 1.449, step: 0.001}}
        history: false
        stop: step
        repeats: 1
        """;
    Path file = Files.writeString(temp.resolve("job.yaml"), job);
    Cli.call("run", file, "--out", out).expect(0);

    assertThat(
            new Duck(out)
                .value(
                    "SELECT count(*), count(DISTINCT run_id || baseline_run_id) FROM comparisons"))
        .isEqualTo("202500|202500");

    Files.writeString(file, job.replace("n: 4", "n: [4, 5, 6, 7, 8]"));
    assertThat(Cli.call("plan", file, "--out", out).expect(0).out()).contains("1,012,500 pairs");
  }
}
