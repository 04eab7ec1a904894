package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mdspm.store.schema.Column;
import mdspm.store.schema.Table;
import mdspm.testing.Duck;
import mdspm.testing.Output;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One sweep with every kind of outcome, read back with DuckDB. */
class TablesTest {
  @TempDir static Path temp;
  private static Output output;
  private static Duck duck;

  @BeforeAll
  static void sweep() throws IOException {
    String banner = "%%MatrixMarket matrix array real general\n";
    Path files = Files.createDirectory(temp.resolve("my matrices"));
    Files.writeString(
        files.resolve("stiff.mtx"),
        banner + "3 3\n1\n0\n-0.999999999\n0\n1\n0\n-0.999999999\n0\n1\n");
    Files.writeString(files.resolve("indefinite.mtx"), banner + "2 2\n1\n2\n2\n1\n");
    Files.writeString(files.resolve("lower.mtx"), banner + "2 2\n2\n1\n0\n2\n");
    Files.writeString(files.resolve("wide.mtx"), banner + "1 2\n1\n2\n");
    Files.writeString(temp.resolve("x.txt"), "1\n2\n");
    output =
        Cli.run(
                temp.resolve("out"),
                """
                problems:
                  - {type: pde, case: 1, grid: 8}
                  - {type: example1, n: 30}
                  - {type: file, path: my matrices/*.mtx}
                methods: [{type: mdspm, m: [1, 3]}, {type: dspm2d, ij_gap: [1, 20, 21]}, cg]
                guesses: [zero, {type: random, seed: 7}, {type: file, path: x.txt}]
                stop: step
                repeats: 2
                """)
            .expect(0);
    duck = new Duck(temp.resolve("out"));
  }

  @Test
  void everyRunHasOneRow() {
    assertThat(
            duck.value(
                "SELECT count(*), count(DISTINCT run_id), count(DISTINCT problem_id) FROM runs"))
        .isEqualTo("108|108|6");
    assertThat(duck.rows("SELECT DISTINCT status FROM runs"))
        .containsExactlyInAnyOrder("converged", "suspect", "skipped", "diverged", "breakdown");
    assertThat(
            duck.value("SELECT count(*) FROM runs WHERE status <> 'converged' AND message IS NULL"))
        .isEqualTo("0");
    assertThat(
            duck.value(
                "SELECT count(*) FROM runs WHERE status = 'skipped' AND iterations IS NOT NULL"))
        .isEqualTo("0");
  }

  @Test
  void aRowDescribesItsRun() {
    assertThat(
            duck.value(
                """
            SELECT job_name, pde_case, grid, scheme, n, nnz, is_symmetric, selection, ij_gap, omega, guess_param,
              criterion, tolerance, max_iterations, updates = 3 * 64 * iterations, error_a_norm, cpu_seconds > 0
            FROM runs WHERE problem = 'pde' AND m = 3 AND guess = 'random'
            """))
        .isEqualTo(
            "job|1|8|central|64|288|false|greedy|null|null|7.0|step|1.0E-6|100000|true|null|true");
  }

  @Test
  void noNumberIsNaNOrInfinite() {
    for (Table table : Table.values()) {
      for (Column column : table.columns()) {
        if (column.type() == Column.Type.DOUBLE) {
          assertThat(
                  duck.rows(
                      "FROM " + table.folder() + " WHERE NOT isfinite(" + column.name() + ")"))
              .isEmpty();
        }
      }
    }
  }

  @Test
  void historyRunsFromTheGuessToTheLastIteration() {
    assertThat(
            duck.rows(
                """
            SELECT DISTINCT min(iteration), max(iteration) = iterations, count(*) <= 256
            FROM runs LEFT JOIN history USING (run_id) WHERE status <> 'skipped' GROUP BY run_id, iterations
            """))
        .containsExactly("0|true|true");
  }

  @Test
  void comparisonsPairEachMdspmRunWithEachOther() {
    assertThat(duck.value("SELECT count(*) FROM comparisons"))
        .isEqualTo(String.valueOf(6 * 3 * 2 * 4));
    assertThat(
            duck.rows(
                """
            SELECT DISTINCT
              (iteration_speedup IS NOT NULL) = (a.status = 'converged' AND b.status = 'converged'  AND NOT a.guess_passes),
              coalesce(iteration_speedup = b.iterations / a.iterations AND update_speedup = b.updates / a.updates
                AND time_speedup = b.method_seconds / a.method_seconds, true)
            FROM comparisons c JOIN runs a ON a.run_id = c.run_id JOIN runs b ON b.run_id = c.baseline_run_id
            """))
        .containsExactly("true|true");
  }

  @Test
  void theBestGapHasTheFewestIterationsAndThenTheSmallerGap() {
    String where = " WHERE problem = 'pde' AND guess = 'zero' ";
    List<String> counts =
        duck.rows("SELECT iterations FROM runs" + where + "AND method = 'dspm2d' ORDER BY ij_gap");
    assertThat(counts.get(1)).isEqualTo(counts.get(2));
    assertThat(Long.parseLong(counts.get(1))).isLessThan(Long.parseLong(counts.get(0)));
    assertThat(
            duck.rows(
                "SELECT m, baseline_ij_gap FROM comparisons"
                    + where
                    + "AND is_best_gap ORDER BY m"))
        .containsExactly("1|20", "3|20");
  }

  @Test
  void aSuspectRunIsReportedAndWinsNothing() {
    assertThat(duck.rows("SELECT DISTINCT problem FROM runs WHERE suspect"))
        .containsExactly("stiff");
    assertThat(duck.rows("SELECT DISTINCT iteration_speedup FROM comparisons WHERE suspect"))
        .containsExactly("null");
    assertThat(output.out()).contains("suspect: stiff n=3");
  }

  @Test
  void theSummaryAggregatesOverGuesses() {
    String where = " WHERE problem = 'pde' AND m = 3";
    assertThat(duck.value("SELECT count(*) FROM summary")).isEqualTo("36");
    assertThat(
            duck.value(
                "SELECT n_runs, n_converged, n_skipped, iterations_min, iterations_median, iterations_max FROM summary"
                    + where))
        .isEqualTo(
            "3|2|1|"
                + duck.value(
                    "SELECT min(iterations), median(iterations), max(iterations) FROM runs"
                        + where));
    for (String speedup : List.of("iteration_speedup", "update_speedup", "time_speedup")) {
      assertThat(duck.number("SELECT " + speedup + " FROM summary" + where))
          .isCloseTo(
              duck.number(
                  "SELECT geomean(least) FROM (SELECT min(%s) AS least FROM comparisons %s AND baseline_method = 'dspm2d' GROUP BY guess_id)"
                      .formatted(speedup, where)),
              within(1e-12));
    }
  }

  @Test
  void eachWarningComesOnce() {
    assertThat(output.err().lines().filter(line -> line.startsWith("warning:")))
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("wide.mtx", "not square"),
            line ->
                assertThat(line).contains("lower.mtx", "convergence proof", "banner may be wrong"));
  }

  @Test
  void twoVectorsOfOneNameMakeTwoProblems(@TempDir Path own) throws IOException {
    Files.writeString(own.resolve("b.txt"), "1\n2\n");
    Files.writeString(Files.createDirectory(own.resolve("other")).resolve("b.txt"), "2\n1\n");
    Cli.run(
            own.resolve("out"),
            "{problems: [{type: example1, n: 2, rhs: [b.txt, other/b.txt]}], methods: cg, stop: step, repeats: 1}")
        .expect(0);
    assertThat(new Duck(own.resolve("out")).rows("SELECT family, rhs, solution FROM problems"))
        .hasSize(2)
        .containsOnly("example1 (b from b.txt)|b.txt|null");
    assertThat(own.resolve("out/report.html"))
        .content()
        .containsPattern("example1 \\(b from b.txt\\) #\\w{6}");
  }
}
