package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpectrumTest {
  private static final String JOB =
      """
      problems:
        - {type: pde, grid: 7, solution: [ones, normal]}
        - {type: pde, name: negative, grid: 7, c: -1024}
        - {type: pde, name: flow, case: 1, grid: 7}
        - {type: pde, name: unsuitable, grid: 7, c: -256}
      methods: [{type: mdspm, m: [1, 4], omega: [1, 1.2]}, {type: dspm2d, ij_gap: 7}]
      stop: {criterion: residual}
      repeats: 1
      """;

  @TempDir Path temp;

  @Test
  void isAddedToSolvedProblemsOnceAndShownWithTheBound() throws IOException {
    Path out = temp.resolve("out");
    Duck duck = new Duck(out);
    Cli.run(out, JOB).expect(0);
    assertThat(duck.value("SELECT count(*), count(lambda_max) FROM problems")).isEqualTo("5|0");
    String times = "SELECT run_id, method_seconds, finished_at FROM runs ORDER BY 1";
    List<String> before = duck.rows(times);

    Output estimated = Cli.run(out, JOB + "spectrum: true").expect(0);
    assertThat(estimated.err()).contains("25 done, 0 to do", "estimated the spectra of 5 problems");
    assertThat(estimated.out())
        .containsPattern("problem +condition")
        .containsPattern("n=49\\s+25 ");
    assertThat(duck.rows(times)).isEqualTo(before);
    // The Laplacian's eigenvalues reach 4 ± 4·cos(π/8), and c = −1024 shifts them by −16.
    String spectra =
        "SELECT problem, round(lambda_min, 2), round(lambda_max, 2), round(condition, 1) FROM problems WHERE problem <> 'flow' ORDER BY 1";
    assertThat(duck.rows(spectra))
        .containsExactly(
            "negative|-15.7|-8.3|null",
            "pde|0.3|7.7|25.3",
            "pde|0.3|7.7|25.3",
            "unsuitable|null|null|null");

    assertThat(
            Cli.run(out, JOB.replace("ij_gap: 7", "ij_gap: [7, 1]") + "spectrum: true")
                .expect(0)
                .err())
        .contains("5 to do")
        .doesNotContain("spectra");
    assertThat(duck.value("SELECT count(*), count(lambda_min) FROM runs WHERE problem = 'pde'"))
        .isEqualTo("12|12");

    Path rates =
        Files.writeString(
            temp.resolve("rates.csv"),
            Cli.call("sql", out, "--file", "jobs/sql/convergence-bound.sql", "--format", "csv")
                .expect(0)
                .out());
    assertThat(
            duck.value(
                """
                SELECT count(*), bool_and(ratio > 1 AND abs(bound * 49 * 25.274 / m - 1) < 0.01
                  AND abs(pow(1 - measured_rate, updates / m / 2) * first / error_a_norm - 1) < 1e-9)
                FROM '%s' JOIN runs USING (run_id) JOIN (SELECT run_id, error_a_norm AS first FROM history WHERE updates = 0) USING (run_id)
                """
                    .formatted(rates)))
        .isEqualTo("4|true");

    Cli.call("figures", out).expect(0);
    List<Path> bounds =
        Folders.list(out.resolve("figures")).stream()
            .filter(file -> file.getFileName().toString().matches("bound-.*csv"))
            .toList();
    assertThat(bounds)
        .hasSize(2)
        .allSatisfy(
            file ->
                assertThat(
                        duck.value(
                            """
            SELECT bool_and(measured <= bound AND abs(bound / start / pow(1 - 1 / 49 / 25.274, updates / 2) - 1) < 0.02)
            FROM (SELECT updates, "mdspm-a-norm" AS measured, "mdspm-2-a-norm" AS bound, max("mdspm-a-norm") OVER () AS start FROM '%s')
            """
                                .formatted(file)))
                    .isEqualTo("true"));
  }

  @Test
  void aTimeLimitLeavesItNullUntilALongerOneIsGiven() throws IOException {
    Path out = temp.resolve("out");
    String job =
        "{problems: [{type: pde, grid: 40}], methods: cg, spectrum: true, stop: {criterion: step, timeout: %s}, repeats: 1}";
    assertThat(Cli.run(out, job.formatted("1e-9s")).expect(0).err())
        .contains("the time limit cut the estimate of its spectrum short");
    assertThat(new Duck(out).value("SELECT lambda_min, condition FROM problems"))
        .isEqualTo("null|null");
    assertThat(Cli.call("plan", temp.resolve("job.yaml"), "--out", out).expect(0).out())
        .containsPattern("spectra to do: +0");
    Cli.run(out, job.formatted("1h")).expect(0);
    assertThat(new Duck(out).number("SELECT lambda_min FROM problems"))
        .isCloseTo(4 - 4 * Math.cos(Math.PI / 41), withinPercentage(1));
  }
}
