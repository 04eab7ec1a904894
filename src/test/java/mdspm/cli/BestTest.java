package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mdspm.testing.Duck;
import mdspm.testing.Output;
import mdspm.testing.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BestTest {
  private static final String JOB =
      """
      problems: [{type: pde, case: 1, grid: 12}]
      methods:
        - {type: dspm2d, ij_gap: [best, 12, 132]}
        - {type: mdspm, m: 2, omega: [1, 1.2, BEST]}
        - {type: threshold, omega: best}
      guesses: [zero, {type: sine, mode: 9}]
      stop: {criterion: residual, check: fine}
      """;

  @TempDir Path temp;

  private Output plan(String methods) throws IOException {
    String job =
        "{problems: [{type: pde, grid: 200}], methods: [%s], stop: step}".formatted(methods);
    return Cli.call(
        "plan", Files.writeString(temp.resolve("job.yaml"), job), "--out", temp.resolve("out"));
  }

  @Test
  void aSearchIsOneRunWithTheCountsOfWhatItFound() throws Exception {
    Path out = temp.resolve("out");
    Path jar = Plugins.jar(temp.resolve("a.jar"), Plugins.example());
    assertThat(Plugins.with(jar, () -> Cli.run(out, JOB)).expect(0).out())
        .contains("leaves out its search");
    Duck duck = new Duck(out);
    assertThat(
            duck.value(
                """
                SELECT count(*), bool_and(a.updates = b.updates AND a.error_inf = b.error_inf)
                FROM runs a JOIN runs b USING (guess_id, method, ij_gap) WHERE a.setting = 'dspm2d gap=best' AND b.search IS NULL
                """))
        .isEqualTo("2|true");
    assertThat(
            duck.value(
                """
                SELECT count(*), bool_and(search_seconds > 0 AND NOT search_cut_short AND search_value = coalesce(ij_gap, omega)
                  AND updates = list_min(CAST(search->>'$[*].needed' AS BIGINT[]))
                  AND list_max(CAST(search->>'$[*].outlook' AS BIGINT[])) > updates)
                FROM runs WHERE search IS NOT NULL
                """))
        .isEqualTo("6|true");
    assertThat(duck.value("SELECT count(*), min(n_runs) FROM summary")).isEqualTo("7|2");
    assertThat(
            duck.rows(
                "SELECT DISTINCT setting FROM verdicts WHERE contender = 'mdspm' AND measure = 'updates' AND caveat IS NULL"))
        .containsExactly("mdspm m=2 omega=best");

    String found =
        "SELECT run_id, search, search_seconds, omega, ij_gap, updates FROM runs ORDER BY 1";
    List<String> before = duck.rows(found);
    Plugins.with(jar, () -> Cli.call("run", temp.resolve("job.yaml"), "--out", out, "--retime"))
        .expect(0);
    assertThat(duck.rows(found)).isEqualTo(before);
    assertThat(duck.value("SELECT count(timing_group) FROM runs")).isEqualTo("14");
  }

  @Test
  void twoKeysDoAsWellAsAnyGapWithItsBestOmega() throws Exception {
    Path out = temp.resolve("out");
    Cli.run(
            out,
            """
            problems: [{type: pde, case: 1, grid: 16}]
            guesses: zero
            methods:
              - {type: dspm2d, omega: [1, best]}
              - {type: dspm2d, ij_gap: [16, 17], omega: best}
              - {type: mdspm, m: 2}
            stop: {criterion: residual, check: fine}
            repeats: 2
            """)
        .expect(0);
    Duck duck = new Duck(out);
    assertThat(
            duck.value(
                """
                SELECT searched, search_value = ij_gap, updates, updates = (SELECT min(updates) FROM runs), timings,
                  list_sort(list_distinct(search->>'$[*].key'))::VARCHAR
                FROM runs WHERE setting = 'dspm2d gap=best omega=best'
                """))
        .isEqualTo("ij_gap omega|true|9138|true|2|[ij_gap, omega]");
    // The relaxed runs take fewer iterations, but are not the paper's baseline.
    assertThat(duck.rows("SELECT baseline_setting FROM comparisons WHERE is_best_gap"))
        .containsExactly("dspm2d gap=best");
  }

  @Test
  void planCountsTheSearch() throws IOException {
    assertThat(hours("{type: dspm2d, ij_gap: best}"))
        .isGreaterThan(10 * hours("{type: dspm2d, ij_gap: 2}"));
  }

  private double hours(String method) throws IOException {
    return Double.parseDouble(
        plan(method).expect(0).out().replaceFirst("(?s).*cost: +(\\S+) core-hours.*", "$1"));
  }

  @Test
  void whatCannotBeSearchedIsRefusedWithAdvice() throws IOException {
    assertThat(plan("{type: mdspm, m: best}").refusal()).contains("job.yaml:1: m:", "give a list");
    assertThat(plan("{type: cg, preconditioner: low_rank, rank: [9, best]}").refusal())
        .contains("rank:", "give a list");
    assertThat(plan("{type: push, theta: best}").refusal()).contains("theta:", "give a list");
  }

  @Test
  void solveSaysWhatItFound() {
    assertThat(
            Cli.call(
                    "solve",
                    "--matrix",
                    "data/poisson-12.mtx",
                    "--method",
                    "dspm2d",
                    "--ij-gap",
                    "best",
                    "--out",
                    temp.resolve("x.mtx"))
                .expect(0)
                .out())
        .containsPattern("the best ij_gap is (12|132), after \\d+ trials");
  }
}
