package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import mdspm.testing.Duck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DirectSweepTest {
  @TempDir Path temp;

  @Test
  void itCompetesInTimeAlone() throws IOException {
    Path out = temp.resolve("out");
    String summary =
        Cli.run(
                out,
                """
                problems: [{type: pde, case: 1, grid: [6, 8]}, {type: covariance, n: 40}, {type: example1, n: 50}]
                methods:
                  - direct
                  - {type: mdspm, m: 2}
                  - {type: direct, name: either}
                  - {type: gauss_seidel, name: either}
                guesses: [zero, ramp]
                stop: {criterion: residual}
                repeats: 2
                """)
            .expect(0)
            .out();
    assertThat(summary.substring(0, summary.indexOf("\n\n")))
        .contains("mdspm")
        .doesNotContain("direct");
    Duck duck = new Duck(out);
    assertThat(
            duck.rows(
                "SELECT DISTINCT status, iterations, updates = n FROM runs WHERE method = 'direct'"))
        .containsExactly("converged|1|true");
    assertThat(
            duck.rows(
                "SELECT DISTINCT measure FROM verdicts WHERE 'direct' IN (contender, rival, setting, rival_setting)"))
        .containsExactly("time");
    assertThat(
            duck.rows(
                "SELECT DISTINCT setting FROM verdicts WHERE contender = 'either' AND measure = 'updates'"))
        .containsExactly("gauss_seidel");
    assertThat(
            duck.value(
                "SELECT count(iteration_speedup), count(update_speedup), count(time_speedup) FROM comparisons WHERE baseline_method = 'direct'"))
        .isEqualTo("0|0|16");
    assertThat(
            duck.value(
                "SELECT count(updates_standing), count(time_standing) FROM standings WHERE method = 'direct'"))
        .isEqualTo("0|16");

    Cli.call("figures", out, "--subject", "direct", "--against", "mdspm").expect(0);
    assertThat(Files.readString(out.resolve("figures/profile.csv"))).contains("direct");
    assertThat(Files.readAllLines(out.resolve("figures/iterations.csv")).get(0))
        .doesNotContain("direct");
  }

  /** Each of 64 tasks has some 30 MB of the tests' heap, and these factors take over 50. */
  @Test
  void factorsThatDoNotFitAreSkippedUntilThereIsMoreMemory() throws IOException {
    Path job =
        Files.writeString(
            temp.resolve("job.yaml"),
            "{problems: [{type: pde, case: 1, grid: 200}], methods: [direct], stop: step, repeats: 1}");
    Path out = temp.resolve("out");
    Cli.callWith(Map.of("spark.master", "local[64]"), "run", job, "--out", out).expect(0);
    assertThat(new Duck(out).value("SELECT status, message FROM runs"))
        .matches(
            "skipped\\|it does not fit: factors with a fill of [\\d,]+ entries .* more memory");
    assertThat(Cli.call("plan", job, "--out", out).expect(0).out())
        .containsPattern("to do: +0")
        .containsPattern("did not fit: +1");

    Cli.call("run", job, "--out", out).expect(0);
    assertThat(new Duck(out).rows("SELECT status FROM runs")).containsExactly("converged");
  }
}
