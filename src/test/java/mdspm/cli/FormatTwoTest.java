package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Output;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every release must open and resume the stored folder, so never write it anew. It holds
 * finished.yaml and plugin.yaml in its tables, and one run of interrupted.yaml in its journal.
 */
class FormatTwoTest {
  private static final Path FIXTURE = Path.of("src/test/resources/format-2");

  @TempDir Path temp;

  @Test
  void opensAndResumes() throws IOException {
    Path out = Folders.copy(FIXTURE.resolve("results"), temp.resolve("out"));
    Duck duck = new Duck(out);
    String everything =
        "SELECT "
            + String.join(", ", duck.rows("SELECT column_name FROM (DESCRIBE runs)"))
            + " FROM runs";
    List<String> stored = duck.rows(everything);

    Output intervals =
        Cli.call("sql", out, "SELECT count(time_speedup_low) AS n FROM summary", "--format", "csv")
            .expect(0);
    assertThat(intervals.out()).isEqualTo("n\n7\n");
    assertThat(intervals.err()).contains("job 'interrupted' has 1 of its 2 runs");
    assertThat(Cli.call("plan", FIXTURE.resolve("finished.yaml"), "--out", out).expect(0).out())
        .containsPattern("to do: +0");

    assertThat(Cli.call("run", FIXTURE.resolve("interrupted.yaml"), "--out", out).expect(0).err())
        .contains("1 done, 1 to do");
    assertThat(duck.rows(everything)).hasSize(stored.size() + 2).containsAll(stored);
    assertThat(out.resolve("report.html")).content().contains("threshold theta=0.1 #");
  }

  @Test
  void sqlGivesTheVerdictsThatARebuildThenStores() throws IOException {
    Path out = Folders.copy(FIXTURE.resolve("results"), temp.resolve("out"));
    FileUtils.deleteDirectory(out.resolve("work/journal").toFile());
    List<Path> files = Folders.files(out);
    String query =
        "SELECT concat_ws(' ', problem_id, contender, rival, measure, verdict) AS v FROM verdicts ORDER BY 1";
    Output offered = Cli.call("sql", out, query, "--format", "csv").expect(0);
    assertThat(Folders.files(out)).isEqualTo(files);
    assertThat(out.resolve("format-version")).hasContent("2");

    assertThat(Cli.call("run", FIXTURE.resolve("finished.yaml"), "--out", out).expect(0).err())
        .contains("0 to do");
    assertThat(offered.out().lines().skip(1))
        .anyMatch(row -> row.contains("threshold #"))
        .isEqualTo(new Duck(out).rows(query));
  }

  @Test
  void thisMachineEndsAtTheStoredStepsWithTheStoredBits() throws IOException {
    Cli.call("run", FIXTURE.resolve("finished.yaml"), "--out", temp.resolve("out")).expect(0);
    String results =
        "SELECT run_id, status, exact_iterations, updates, relative_residual FROM runs WHERE method_version IS NULL ORDER BY run_id";
    assertThat(new Duck(temp.resolve("out")).rows(results))
        .hasSize(12)
        .isEqualTo(new Duck(FIXTURE.resolve("results")).rows(results));
  }
}
