package mdspm.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import mdspm.testing.Duck;

/** Whether the intervals hold what the same job gives in other JVMs, with both cores busy. */
final class Repeatability {
  /** The width of the intervals was chosen on other problems and settings than these. */
  private static final List<String> JOBS =
      List.of(
          """
          problems:
            - {type: pde, case: 2, grid: [10, 28], storage: [auto, sparse]}
            - {type: example2, n: 2000}
            - {type: covariance, n: [80, 250, 700], kernel: matern32}
            - {%s, grid: 200}
          methods: [{type: mdspm, m: [2, 8]}, {type: dspm2d, ij_gap: 5}, {type: gauss_seidel, omega: 1.3}]
          guesses: zero
          """
              .formatted(Bench.LOCAL_LOAD),
          """
          problems:
            - {type: pde, case: 3, grid: [6, 20], solution: normal}
            - {type: example1, n: [300, 20000], solution: normal}
            - {type: covariance, n: [30, 300], dimension: 3, length: 0.2}
          methods: [{type: mdspm, m: 3, selection: [greedy, shuffled]}, dspm1d, push, direct]
          guesses: random
          """,
          """
          problems: [{type: pde, case: 1, grid: 80}]
          methods: [{type: mdspm, m: [2, 4]}, {type: dspm2d, ij_gap: 3}]
          """);

  /** Each setting of mD-SPM against each baseline, in every sweep. */
  private static final String FIGURES =
      """
      WITH pairs AS (
        SELECT run_id || baseline_run_id AS pair, time_speedup AS ratio, time_speedup_low AS low, time_speedup_high AS high,
          median(time_speedup) OVER (PARTITION BY run_id, baseline_run_id) AS usual
        FROM read_parquet([%s])
      ),
      by_pair AS (SELECT max(low) > 1 AND min(high) < 1 AS flips, max(ratio) / min(ratio) AS spread FROM pairs GROUP BY pair)
      SELECT format('{} intervals, of which {:.1f}%% hold the median; median high/low {:.2f}; {} of {} pairs flip; widest spread {:.2f}',
        count(*), 100 * avg((usual BETWEEN low AND high)::INT), median(high / low),
        (SELECT count(*) FILTER (flips) FROM by_pair), (SELECT count(*) FROM by_pair), (SELECT max(spread) FROM by_pair))
      FROM pairs
      """;

  private static final String TURNS =
      """
      SELECT format('{} of {} verdicts in time turn from a win into a loss', count(*) FILTER (turns), count(*))
      FROM (
        SELECT bool_or(verdict = 'wins') AND bool_or(verdict = 'loses') AS turns
        FROM read_parquet([%s]) WHERE measure = 'time' GROUP BY problem_id, contender, rival
      )
      """;

  private Repeatability() {}

  static void run(int sweeps) throws Exception {
    for (String job : JOBS) {
      List<Path> folders = new ArrayList<>();
      while (folders.size() < sweeps) {
        folders.add(Bench.sweep(job, "--master", "local[2]").folder());
      }
      Duck duck = new Duck(folders.get(0));
      Bench.print("%s", duck.value(FIGURES.formatted(files(folders, "comparisons"))));
      Bench.print("%s", duck.value(TURNS.formatted(files(folders, "verdicts"))));
    }
  }

  private static String files(List<Path> folders, String table) {
    return folders.stream()
        .map(folder -> "'%s/%s/*.parquet'".formatted(folder, table))
        .collect(Collectors.joining(", "));
  }
}
