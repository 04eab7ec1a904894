package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import mdspm.testing.Duck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small folder is read on the driver and never shuffled. A larger one goes Spark's usual way. */
class TableSizesTest {
  private static final String JOB =
      """
      problems: [{type: example1, n: {from: 10, to: %d}, name: größe}]
      methods: [{type: mdspm, m: [2, 3]}, {type: dspm2d, ij_gap: [1, 2]}, cg]
      guesses: [{type: random, seed: {from: 1, to: 41}}]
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
}
