package mdspm.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import mdspm.testing.Child;
import mdspm.testing.Plugins;

/** Whether the intervals call what is there and nothing else, with both cores busy. */
final class Calibration {
  private static final String PAIRS =
      """
      problems: [{type: pde, case: [1, 3], grid: [12, 16, 20, 24, 32]}]
      methods: [%s]
      stop: {criterion: error, check: fine}
      repeats: auto
      """;
  private static final String CYCLIC =
      "{type: mdspm, m: 2, selection: cyclic, ij_gap: {from: 1, to: 10}}";
  private static final String SAME_CODE = "{type: dspm2d, ij_gap: {from: 1, to: 10}}";

  /** Gauss-Seidel with idle sweeps, which do all the work of a real one and add zero. */
  private static final String IDLING =
      """
      int n = work.order();
      return new Steps() {
        public int perIteration(int order) { return %d; }
        public int take(int from, int to) {
          for (int sweep = from; sweep < to; sweep++) {
            double share = 1 >> sweep;
            for (int i = 0; i < n; i++) { work.add(i, share * work.residual(i) / work.diagonal(i)); }
          }
          return to;
        }
      };
      """;

  private Calibration() {}

  static void run() throws Exception {
    String same = "method = 'mdspm' AND ij_gap = baseline_ij_gap";
    describe(
        "the same code, in one job",
        Bench.sweep(PAIRS.formatted(CYCLIC + ", " + SAME_CODE), "--master", "local[2]"),
        same,
        1);

    Bench.Swept first = Bench.sweep(PAIRS.formatted(CYCLIC), "--master", "local[2]");
    Path second =
        Files.writeString(first.folder().resolveSibling("second.yaml"), PAIRS.formatted(SAME_CODE));
    Child.submit(second.getParent(), "--master", "local[2]", "run", second, "--out", first.folder())
        .expect(0);
    describe("the same code, in two jobs", first, same, 1);

    Path jar =
        Plugins.jar(
            Bench.scratch().resolve("idling.jar"),
            Plugins.source("Two", "two", IDLING.formatted(2)),
            Plugins.source("Three", "three", IDLING.formatted(3)));
    String job =
        PAIRS.formatted("two, three").replace("check: fine", "check: iteration")
            + "guesses: {type: random, seed: {from: 1, to: 10}}";
    describe(
        "two sweeps against three",
        Bench.sweep(job, "--master", "local[2]", "--jars", jar),
        "method = 'two'",
        1.5);
  }

  private static void describe(String title, Bench.Swept swept, String pairs, double truth) {
    String from = " FROM comparisons WHERE " + pairs;
    Bench.print(
        "%s: of %.0f pairs %.0f are called, %.0f lie within 0.87 to 1.15 of %s, and %.0f intervals hold it; median high/low %.2f",
        title,
        swept.number("SELECT count(*)" + from),
        swept.number(
            "SELECT count(*) FILTER (time_speedup_low > 1 OR time_speedup_high < 1)" + from),
        swept.number(
            "SELECT count(*) FILTER (time_speedup / " + truth + " BETWEEN 0.87 AND 1.15)" + from),
        truth,
        swept.number(
            "SELECT count(*) FILTER ("
                + truth
                + " BETWEEN time_speedup_low AND time_speedup_high)"
                + from),
        swept.number("SELECT median(time_speedup_high / time_speedup_low)" + from));
  }
}
