package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every release must open and resume the stored folder, so never write it anew. It holds
 * finished.yaml in its tables, and one run of interrupted.yaml in its journal.
 */
class FormatThreeTest {
  private static final Path FIXTURE = Path.of("src/test/resources/format-3");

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
    String verdicts =
        "SELECT concat_ws(' ', problem_id, contender, rival, measure, verdict) AS v FROM verdicts WHERE measure <> 'time' ORDER BY 1";

    Output offered = Cli.call("sql", out, verdicts, "--format", "csv").expect(0);
    assertThat(offered.out().lines().skip(1)).isNotEmpty().isEqualTo(duck.rows(verdicts));
    assertThat(offered.err()).contains("job 'interrupted' has 1 of its 2 runs");
    String filledIn =
        "SELECT count(*) = count(updates_standing) AND bool_and(solution = 'ones') AS v FROM standings";
    assertThat(Cli.call("sql", out, filledIn, "--format", "csv").expect(0).out().lines())
        .containsExactly("v", "true");
    assertThat(Cli.call("plan", FIXTURE.resolve("finished.yaml"), "--out", out).expect(0).out())
        .containsPattern("to do: +0");

    assertThat(Cli.call("run", FIXTURE.resolve("interrupted.yaml"), "--out", out).expect(0).err())
        .contains("1 done, 1 to do");
    assertThat(duck.rows(everything)).hasSize(stored.size() + 2).containsAll(stored);
  }

  @Test
  void thisMachineFindsTheStoredValuesWithTheStoredBits() throws IOException {
    Cli.call("run", FIXTURE.resolve("finished.yaml"), "--out", temp.resolve("out")).expect(0);
    // The manual says that low_rank now adds in another order.
    String results =
        "SELECT run_id, status, search_value, updates, if(preconditioner = 'low_rank', round(relative_residual, 12), relative_residual)"
            + " FROM runs ORDER BY run_id";
    assertThat(new Duck(temp.resolve("out")).rows(results))
        .hasSize(22)
        .isEqualTo(new Duck(FIXTURE.resolve("results")).rows(results));
  }

  @Test
  void aRunWhoseTimeWasLostInARetimingIsSolvedAnew() throws IOException {
    Path out = Folders.copy(FIXTURE.resolve("lost-time"), temp.resolve("out"));
    String spent = "SELECT count(*), min(method_seconds) > 0.01 FROM runs";
    assertThat(new Duck(out).value(spent)).isEqualTo("1|false");

    Path job = FIXTURE.resolve("lost-time.yaml");
    assertThat(Cli.call("run", job, "--out", out).expect(0).err()).contains("0 done, 1 to do");
    assertThat(new Duck(out).value(spent)).isEqualTo("1|true");
    assertThat(Cli.call("plan", job, "--out", out).expect(0).out()).containsPattern("to do: +0");
  }
}
