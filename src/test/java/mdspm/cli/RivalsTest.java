package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mdspm.testing.Duck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RivalsTest {
  @TempDir Path temp;

  @Test
  void theyHaveTheirNamesAndColumnsAndLowRankTakesTheNoise() throws IOException {
    Path out = temp.resolve("out");
    Cli.run(
            out,
            """
            problems: [{type: covariance, n: 40, noise: 0.5}, {type: pde, grid: 5}]
            methods:
              - {type: mdspm, m: 2, omega: [1, 1.3]}
              - {type: mdspm, m: 8, selection: shuffled}
              - push
              - {type: cg, preconditioner: [none, ilu, low_rank]}
              - {type: cg, preconditioner: low_rank, shift: 0.5}
              - {type: bicgstab, preconditioner: jacobi}
            stop: {criterion: residual}
            repeats: 1
            """)
        .expect(0);
    Duck duck = new Duck(out);
    assertThat(
            duck.rows(
                """
                SELECT concat_ws('; ', setting, contender, preconditioner, omega, method_parameters, string_agg(status, ' ' ORDER BY problem))
                FROM runs GROUP BY setting, contender, preconditioner, omega, method_parameters
                """))
        .containsExactlyInAnyOrder(
            "mdspm m=2; mdspm; converged converged",
            "mdspm m=2 omega=1.3; mdspm; 1.3; converged converged",
            "mdspm shuffled m=8 seed=1; mdspm shuffled; converged converged",
            "push theta=0.1; push; 1.0; {\"theta\":0.1}; converged converged",
            "cg; cg; none; converged converged",
            "cg ilu; cg ilu; ilu; skipped converged",
            "cg low_rank rank=100; cg low_rank; low_rank; {\"rank\":100}; converged skipped",
            "cg low_rank rank=100 shift=0.5; cg low_rank; low_rank; {\"rank\":100,\"shift\":0.5}; converged converged",
            "bicgstab jacobi; bicgstab jacobi; jacobi; converged converged");
    assertThat(
            duck.value(
                "SELECT count(DISTINCT error_inf) FROM runs WHERE problem = 'covariance' AND preconditioner = 'low_rank'"))
        .isEqualTo("1");
    assertThat(duck.rows("SELECT message FROM runs WHERE status = 'skipped' ORDER BY 1"))
        .satisfiesExactly(
            message -> assertThat(message).contains("needs a shift"),
            message -> assertThat(message).contains("full factorisation"));
  }

  @Test
  void theMemoryOfASetUpIsPlanned() throws IOException {
    Path job =
        Files.writeString(
            temp.resolve("job.yaml"),
            "{problems: [{type: example1, n: 1e6}], methods: [{type: cg, preconditioner: low_rank, rank: 1000, shift: 1}], stop: step, repeats: 1}");
    assertThat(Cli.call("plan", job, "--out", temp.resolve("out")).expect(0).out())
        .containsPattern("memory a task: +(7\\.[5-9]|8\\.\\d) G");
  }
}
