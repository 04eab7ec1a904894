package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mdspm.testing.Duck;
import mdspm.testing.Output;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Intervals, bounds and changes of side, from one sweep with {@code repeats: auto}. */
class VerdictsTest {
  @TempDir static Path temp;
  private static Output output;
  private static Duck duck;

  @BeforeAll
  static void sweep() throws IOException {
    output =
        Cli.run(
                temp.resolve("out"),
                """
        problems:
          - {type: pde, grid: [8, 400], c: s/h^2, f: "exp(-((x-0.5)^2+(y-0.5)^2)/(2*h)^2)", parameters: {s: 1}}
          - {type: covariance, n: 300, noise: 0.1}
        methods: [{type: mdspm, m: 4}, {type: dspm2d, ij_gap: [1, 2]}]
        guesses: zero
        stop: {criterion: residual, check: [iteration, fine], max_iterations: 100}
        repeats: auto
        """)
            .expect(0);
    duck = new Duck(temp.resolve("out"));
  }

  @Test
  void theCheckIsPartOfTheStopRule() {
    assertThat(
            duck.rows(
                "SELECT stop_check, count(*), count(*) FILTER (is_best_gap) FROM comparisons GROUP BY 1 ORDER BY 1"))
        .containsExactly("fine|6|2", "iteration|6|2");
    assertThat(
            duck.rows(
                "SELECT iterations, exact_iterations = updates / 4 / n FROM runs WHERE grid = 400 AND m = 4 ORDER BY stop_check"))
        .containsExactly("0|true", "1|true");
    assertThat(
            duck.number(
                "SELECT iteration_speedup FROM summary WHERE grid = 400 AND m = 4 AND stop_check = 'fine'"))
        .isGreaterThan(500);
  }

  @Test
  void runsAreTimedInTurnAndGetAnInterval() {
    assertThat(
            duck.rows(
                "SELECT DISTINCT status, timings >= 3, timing_margin >= 0 FROM runs ORDER BY 1"))
        .containsExactly("converged|true|true", "max_iterations|true|true");
    assertThat(
            duck.rows(
                """
        SELECT DISTINCT time_speedup = b.method_seconds / a.method_seconds, time_speedup_low < time_speedup AND time_speedup < time_speedup_high,
          a.timing_group = b.timing_group
        FROM comparisons c JOIN runs a ON a.run_id = c.run_id JOIN runs b ON b.run_id = c.baseline_run_id WHERE c.grid > 0
        """))
        .containsExactly("true|true|true");
  }

  @Test
  void aBoundIsKeptApartFromTheRatios() {
    assertThat(
            duck.rows(
                "SELECT DISTINCT n_compared, n_bounded, time_speedup, time_speedup_bound > 0, iteration_speedup_bound = 100 / iterations_median FROM summary WHERE noise = 0.1 AND m = 4"))
        .containsExactly("0|1|null|true|true");
    assertThat(output.out()).containsPattern("n=300, check fine\\s+>[\\d.]+× +>");
  }

  @Test
  void parametersCanBeFilteredInEveryTableThatHasThem() {
    for (String table : List.of("runs", "comparisons", "summary")) {
      assertThat(
              duck.rows(
                  "SELECT DISTINCT grid FROM "
                      + table
                      + " WHERE (parameters->>'s')::DOUBLE = 1 ORDER BY 1"))
          .containsExactly("8", "400");
    }
    assertThat(
            Cli.call(
                    "sql",
                    temp.resolve("out"),
                    "--file",
                    "jobs/sql/crossover.sql",
                    "--format",
                    "csv")
                .expect(0)
                .out())
        .contains("s=1", "covariance noise=0.1");
  }
}
