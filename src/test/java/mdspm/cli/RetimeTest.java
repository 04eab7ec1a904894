package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mdspm.store.FailingFileSystem;
import mdspm.store.Machine;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RetimeTest {
  private static final String JOB =
      """
      problems: [{type: pde, grid: 6}]
      methods: [{type: mdspm, m: [2, 99]}%s]
      stop: [{criterion: residual, check: fine}, {tolerance: 0, max_iterations: 1e9, cpu_limit: 20ms}]
      """;
  private static final String ALL_BUT_TIMES =
      """
      SELECT * EXCLUDE (cpu_seconds, setup_seconds, method_seconds, timings, timing_margin, timing_group, probe_seconds, timed_at)
      FROM runs ORDER BY run_id
      """;

  @TempDir Path temp;

  @AfterEach
  void mendStorage() {
    FailingFileSystem.reset();
  }

  @Test
  void runsOfTwoSweepsAreTimedTogetherAndNothingElseChanges() throws IOException {
    Path out = temp.resolve("out");
    Duck duck = new Duck(out);
    Cli.run(out, JOB.formatted("")).expect(0);
    assertThat(Cli.run(out, JOB.formatted(", cg")).expect(0).out())
        .contains("timed once", "run --retime");
    List<String> rows = duck.rows(ALL_BUT_TIMES);
    List<String> history = duck.rows("FROM history ORDER BY ALL");
    Object[] retime = {"run", temp.resolve("job.yaml"), "--out", "failing:" + out, "--retime"};

    // The disk fills once the new times are in the journal.
    FailingFileSystem.unlisted =
        file -> {
          if (file.toString().contains("/journal/runs/")) {
            FailingFileSystem.LIFE.set(0);
          }
          return false;
        };
    Cli.callWith(FailingFileSystem.setting(), retime).expect(1);
    FailingFileSystem.reset();
    String timed = "SELECT count(*) AS n, count(timing_group) AS timed FROM runs";
    assertThat(Cli.call("sql", out, timed, "--format", "csv").expect(0).out()).endsWith("6,2\n");
    for (Path lock : Folders.list(out.resolve("work/locks"))) {
      Files.delete(lock);
    }

    assertThat(Cli.callWith(FailingFileSystem.setting(), retime).expect(0).out())
        .doesNotContain("--retime");
    assertThat(duck.rows(ALL_BUT_TIMES)).isEqualTo(rows);
    assertThat(duck.rows("FROM history ORDER BY ALL")).isEqualTo(history);
    assertThat(
            duck.rows(
                "SELECT status, count(DISTINCT timing_group), min(timings) > 1, bool_and(timed_at > finished_at) FROM runs GROUP BY 1 ORDER BY 1"))
        .containsExactly("converged|1|true|true", "skipped|0|null|false", "timeout|0|false|true");
  }

  @Test
  void rowsOfAnotherReleaseAndCpuGetThisOnesTimes() throws IOException {
    Path fixture = Path.of("src/test/resources/format-2");
    Path out = Folders.copy(fixture.resolve("results"), temp.resolve("out"));
    Duck duck = new Duck(out);
    String counts =
        "SELECT run_id, status, exact_iterations, updates, relative_residual, app_version, finished_at FROM runs WHERE job_name = 'finished' ORDER BY 1";
    List<String> stored = duck.rows(counts);
    Cli.call("run", fixture.resolve("finished.yaml"), "--out", out, "--retime").expect(0);
    assertThat(duck.rows(counts)).hasSize(12).isEqualTo(stored);
    assertThat(
            duck.rows(
                "SELECT DISTINCT job_name = 'finished', timed_by = app_version FROM runs ORDER BY 1"))
        .containsExactly("false|true", "true|false");
    assertThat(duck.rows("SELECT DISTINCT cpu_model FROM runs WHERE job_name = 'finished'"))
        .containsExactly(Machine.CPU_MODEL);
  }
}
