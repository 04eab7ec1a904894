package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mdspm.job.Jobs;
import mdspm.store.OpenJobs;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Journals;
import mdspm.testing.Output;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RemoveTest {
  private static final String JOB =
      "{problems: [{type: pde, grid: [3, 4]}], methods: [{type: mdspm, m: [2, 3]}, {type: dspm2d, ij_gap: 2}, cg], stop: step, repeats: 1}";

  @TempDir static Path shared;
  @TempDir Path temp;
  private Path out;

  @BeforeAll
  static void sweep() throws IOException {
    Cli.run(shared.resolve("whole"), JOB).expect(0);
  }

  @BeforeEach
  void copy() throws IOException {
    out = Folders.copy(shared.resolve("whole"), temp.resolve("out"));
  }

  private Path removed() throws IOException {
    return Folders.list(out.resolve("removed")).get(0);
  }

  private static List<String> everyRow(Path folder) {
    return List.of("runs", "history", "comparisons", "verdicts", "standings").stream()
        .flatMap(table -> new Duck(folder).rows("FROM " + table + " ORDER BY ALL").stream())
        .toList();
  }

  @Test
  void aPreviewOrABadConditionChangesNothing() throws IOException {
    Map<String, Integer> before = Folders.contents(out);
    assertThat(Cli.call("remove", out, "--where", "m = 3").expect(0).out())
        .contains("2 of the 8 runs", "2 runs of mdspm on pde", "Add --yes");
    assertThat(Cli.call("remove", out, "--where", "mm = 3", "--yes").refusal())
        .contains("--where", "`mm`");
    assertThat(Cli.call("remove", temp.resolve("none"), "--where", "true", "--yes").refusal())
        .contains("there is no result folder here");
    assertThat(temp.resolve("none")).doesNotExist();
    assertThat(Folders.contents(out)).isEqualTo(before);
  }

  @Test
  void theRunsMoveWithTheirHistoryAndAMergeBringsThemBack() throws IOException {
    // The condition is null for CG, whose runs must stay.
    Output output = Cli.call("remove", out, "--where", "ij_gap = 2 OR m = 3", "--yes").expect(0);

    assertThat(output.out()).contains("4 of the 8 runs", removed().toString());
    String settings =
        "SELECT DISTINCT setting FROM runs FULL JOIN history USING (run_id) ORDER BY 1";
    assertThat(new Duck(out).rows(settings)).containsExactly("cg", "mdspm m=2");
    assertThat(new Duck(removed()).rows(settings)).containsExactly("dspm2d gap=2", "mdspm m=3");
    assertThat(new Duck(out).rows("SELECT DISTINCT contender FROM verdicts ORDER BY 1"))
        .containsExactly("cg", "mdspm");
    assertThat(out.resolve("report.html")).content().doesNotContain("2D-DSPM, gap 2");
    assertThat(removed().resolve("report.html")).content().contains("2D-DSPM, gap 2");
    assertThat(Cli.call("plan", shared.resolve("job.yaml"), "--out", out).out())
        .containsPattern("to do: +4");

    Cli.call("merge", out, removed()).expect(0);
    assertThat(everyRow(out)).isEqualTo(everyRow(shared.resolve("whole")));
    assertThat(Folders.list(out.resolve("jobs"))).hasSize(1);
  }

  @Test
  void anUnfinishedJobThatLosesAllItsRunsNoLongerMakesTheResultsPartial() throws IOException {
    new OpenJobs(Journals.open(out))
        .add("job", Jobs.read(JOB.replace("[3, 4]", "[3, 4, 5]")).ids());

    assertThat(Cli.call("remove", out, "--where", "true", "--yes").expect(0).err()).isEmpty();

    assertThat(new Duck(out).value("SELECT count(*) FROM runs")).isEqualTo("0");
    assertThat(Files.size(out.resolve("report.html"))).isPositive();
    assertThat(Cli.call("merge", out, removed()).expect(0).err())
        .contains("job 'job' has 8 of its 12 runs");
  }
}
