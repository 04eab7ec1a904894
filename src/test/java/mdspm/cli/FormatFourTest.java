package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every release must open and resume the stored folder, so never write it anew. It holds
 * finished.yaml in its tables, and an untimed run of interrupted.yaml in its journal.
 */
class FormatFourTest {
  private static final Path FIXTURE = Path.of("src/test/resources/format-4");

  @TempDir Path temp;

  @Test
  void opensAndResumes() throws IOException {
    Path out = Folders.copy(FIXTURE.resolve("results"), temp.resolve("out"));
    Duck duck = new Duck(out);
    String columns = String.join(", ", duck.rows("SELECT column_name FROM (DESCRIBE runs)"));
    List<String> stored = duck.rows("SELECT " + columns + " FROM runs");

    assertThat(Cli.call("plan", FIXTURE.resolve("finished.yaml"), "--out", out).expect(0).out())
        .as("those with both keys best")
        .containsPattern("to do: +3");
    assertThat(Cli.call("run", FIXTURE.resolve("interrupted.yaml"), "--out", out).expect(0).err())
        .contains("1 done, 1 to do, 1 to time");

    assertThat(duck.rows("SELECT " + columns + " FROM runs")).hasSize(14).containsAll(stored);
    assertThat(duck.value("SELECT count(condition) FROM problems")).isEqualTo("3");

    assertThat(Cli.call("run", FIXTURE.resolve("finished.yaml"), "--out", out).expect(0).err())
        .contains("9 done, 3 to do", "timed 12 runs");
    assertThat(duck.value("SELECT count(*), count_if(search LIKE '%other_value%') FROM runs"))
        .isEqualTo("14|3");
    assertThat(Cli.call("plan", FIXTURE.resolve("finished.yaml"), "--out", out).expect(0).out())
        .containsPattern("to do: +0");
  }
}
