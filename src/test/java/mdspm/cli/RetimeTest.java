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
import mdspm.testing.Output;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RetimeTest {
  private static final String JOB =
      """
      problems: [{type: pde, grid: 6}]
      methods: [{type: mdspm, m: [2, 99]}%s]
      stop: [{criterion: residual, check: fine}, {criterion: step, tolerance: 0, max_iterations: 1e9, cpu_limit: 20ms}]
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

  /** The disk fills as soon as one stage has put its rows in the journal. */
  private static void runUntilTheJournalHasRows(Path out, Object... command) throws IOException {
    FailingFileSystem.unlisted =
        file -> {
          if (file.toString().contains("/journal/runs/")) {
            FailingFileSystem.LIFE.set(0);
          }
          return false;
        };
    Cli.call(command).expect(1);
    FailingFileSystem.reset();
    for (Path lock : Folders.list(out.resolve("work/locks"))) {
      Files.delete(lock);
    }
  }

  @Test
  void aSweepThatStopsAfterSolvingKeepsItsRunsAndTimesThemWhenResumed() throws IOException {
    Path out = temp.resolve("out");
    Path job = Files.writeString(temp.resolve("job.yaml"), JOB.formatted(", cg"));
    runUntilTheJournalHasRows(out, "run", job, "--out", "failing:" + out);

    String times = "SELECT count(method_seconds), max(timings), count_if(awaits_timing) FROM runs";
    Output partial = Cli.call("sql", out, times, "--format", "csv").expect(0);
    assertThat(partial.out()).endsWith("4,1,4\n");
    assertThat(partial.err()).contains("the timings of 4 runs are still to come");
    assertThat(Cli.call("plan", job, "--out", out).expect(0).out())
        .containsPattern("to do: +0\\s+to time: +4");

    assertThat(Cli.call("run", job, "--out", out).expect(0).err())
        .contains("6 done, 0 to do, 4 to time", "timed 4 runs")
        .doesNotContain("solved", "partial");
    assertThat(
            new Duck(out)
                .value(
                    "SELECT count_if(timings >= 3), count(DISTINCT timing_group), count_if(awaits_timing) FROM runs"))
        .isEqualTo("4|2|0");
  }

  @Test
  void aRunThatWasCutOffInItsSetUpKeepsWhatItHadSpent() throws IOException {
    Path out = temp.resolve("out");
    Path job =
        Files.writeString(
            temp.resolve("job.yaml"),
            """
            problems: [{type: covariance, n: 1500, length: 0.01}]
            methods: [{type: cg, preconditioner: low_rank, rank: 1500}]
            stop: {criterion: residual, cpu_limit: 40ms}
            """);
    Cli.call("run", job, "--out", out, "--retime").expect(0);
    assertThat(
            new Duck(out).value("SELECT status, exact_iterations, method_seconds > 0.01 FROM runs"))
        .isEqualTo("timeout|0.0|true");
  }

  @Test
  void runsOfTwoSweepsAreTimedTogetherAndNothingElseChanges() throws IOException {
    Path out = temp.resolve("out");
    Duck duck = new Duck(out);
    Cli.run(out, JOB.formatted("") + "repeats: 1").expect(0);
    assertThat(Cli.run(out, JOB.formatted(", cg") + "repeats: 1").expect(0).out())
        .contains("In updates", "not timed (use 'repeats: auto')");
    List<String> rows = duck.rows(ALL_BUT_TIMES);
    List<String> history = duck.rows("FROM history ORDER BY ALL");
    Object[] retime = {"run", temp.resolve("job.yaml"), "--out", "failing:" + out, "--retime"};

    runUntilTheJournalHasRows(out, retime);
    String timed = "SELECT count(*) AS n, count(timing_group) AS timed FROM runs";
    assertThat(Cli.call("sql", out, timed, "--format", "csv").expect(0).out()).endsWith("6,2\n");

    assertThat(Cli.call(retime).expect(0).out()).contains("In time").doesNotContain("not timed");
    assertThat(duck.rows(ALL_BUT_TIMES)).isEqualTo(rows);
    assertThat(duck.rows("FROM history ORDER BY ALL")).isEqualTo(history);
    assertThat(
            duck.rows(
                "SELECT status, count(DISTINCT timing_group), min(timings) > 1, bool_and(timed_at > finished_at) FROM runs GROUP BY 1 ORDER BY 1"))
        .containsExactly("converged|1|true|true", "skipped|0|null|false", "timeout|0|false|false");
  }

  @Test
  void singleShortTimesDecideNothingUntilAJobWithRepeatsTimesThem() throws IOException {
    Path out = temp.resolve("out");
    String job =
        "{problems: [{type: pde, grid: 6}], methods: [{type: mdspm, m: [2, 3]}, dspm2d]%s}";
    String inTime =
        """
      SELECT (SELECT count(method_seconds) FROM runs), (SELECT count(time_speedup) FROM comparisons),
        (SELECT count(time_speedup) FROM summary), (SELECT count(time_standing) FROM standings),
        (SELECT count_if(verdict <> 'unknown') FROM verdicts WHERE measure = 'time')
      """;

    Cli.run(out, job.formatted(", repeats: 1")).expect(0);
    assertThat(new Duck(out).value(inTime)).isEqualTo("3|0|0|0|0");

    assertThat(Cli.run(out, job.formatted("")).expect(0).err()).contains("0 to do, 3 to time");
    assertThat(new Duck(out).value(inTime)).isEqualTo("3|2|2|3|4");
  }

  @Test
  void newRunsAreTimedInTurnWithThoseOfOtherJobsAndNoOthersAre() throws IOException {
    Path out = temp.resolve("out");
    Duck duck = new Duck(out);
    Cli.run(
            out,
            """
      problems: [{type: covariance, n: [8, 9]}]
      methods:
        - {type: mdspm, name: blocks, m: 2, selection: [greedy, shuffled], omega: [1, best]}
        - {type: dspm2d, omega: [1.1, best]}
        - {type: cg, preconditioner: [none, low_rank], rank: 2}
        - {type: push, theta: 0.5}
      """)
        .expect(0);
    String untouched = "FROM runs WHERE n = 9 ORDER BY run_id";
    List<String> before = duck.rows(untouched);

    assertThat(
            Cli.run(out, "{problems: [{type: covariance, n: 8}], methods: direct}").expect(0).err())
        .contains("solved 1 run", "timed 10 runs");

    assertThat(duck.value("SELECT count(DISTINCT timing_group) FROM runs WHERE n = 8"))
        .isEqualTo("1");
    assertThat(duck.rows(untouched)).isEqualTo(before);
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
