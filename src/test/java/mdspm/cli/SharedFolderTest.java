package mdspm.cli;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tables and the summary agree with each other, and with what was run. */
class SharedFolderTest {
  @TempDir Path temp;
  private Path inputs;
  private Path out;

  @BeforeEach
  void copyInputs() throws IOException {
    inputs = Folders.copy(Path.of("src/test/resources/inputs/folders"), temp.resolve("inputs"));
    out = temp.resolve("out");
  }

  private String run(String job) {
    return Cli.call("run", inputs.resolve(job), "--out", out).expect(0).out();
  }

  private String runOn(String matrix) throws IOException {
    Files.copy(inputs.resolve(matrix), inputs.resolve("a.mtx"), REPLACE_EXISTING);
    return run("restored.yaml");
  }

  @Test
  void aRestoredFileHasItsOwnSummaryAndOneFamily() throws IOException {
    String first = runOn("first.mtx").lines().limit(4).toList().toString();
    assertThat(runOn("edited.mtx").lines().limit(4).toList().toString()).isNotEqualTo(first);

    assertThat(runOn("first.mtx").lines().limit(4).toList().toString()).isEqualTo(first);
    assertThat(new Duck(out).rows("SELECT family FROM verdicts UNION SELECT family FROM runs"))
        .containsExactly("a");
  }

  @Test
  void aGuessThatPassesCountsInNoTable() {
    run("two-rules.yaml");

    assertThat(
            new Duck(out)
                .value(
                    """
        SELECT s.iteration_speedup, v.speedup, (SELECT list(iteration_speedup ORDER BY iteration_speedup) FROM comparisons)::VARCHAR
        FROM summary s JOIN verdicts v USING (problem_id, stop_id, contender)
        WHERE rival = 'dspm2d' AND measure = 'iterations'
        """))
        .isEqualTo("1.5|1.5|[1.5, NULL]");
  }

  @Test
  void twoGuessesOfOneNameAreToldApart() {
    assertThat(run("one-name.yaml").replace('\n', ' '))
        .containsPattern("x0.txt #\\w{6} and x0.txt #\\w{6}");
  }

  @Test
  void aNameCannotSteerTheTerminal() throws IOException {
    String job =
        "{problems: [{type: pde, grid: 3}], methods: [{type: mdspm, m: [2, 3], name: \"x\\e[31my\\nz\"}, cg], repeats: 2}";

    assertThat(Cli.run(out, job).expect(0).out())
        .contains("x?[31my?z")
        .doesNotContain("\033", "y\nz");
  }
}
