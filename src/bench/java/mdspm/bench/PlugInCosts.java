package mdspm.bench;

import java.nio.file.Path;
import mdspm.testing.Duck;
import mdspm.testing.Plugins;

/** What Gauss-Seidel costs as a plug-in, written in two ways, beside the built-in method. */
final class PlugInCosts {
  private static final String JOB =
      """
      problems:
        - {type: pde, case: 1, grid: [24, 48], storage: [auto, sparse]}
        - {type: example1, n: 10000}
        - {type: covariance, n: 500}
      methods: [by_relax, by_parts, gauss_seidel]
      repeats: auto
      stop: step
      """;

  private static final String RATIOS =
      """
      SELECT format('{:9} {:11} n={:<6} {:.2f} times the built-in', method, storage, n, 1 / time_speedup)
      FROM comparisons WHERE baseline_method = 'gauss_seidel' ORDER BY method, storage, n
      """;

  private PlugInCosts() {}

  static void run() throws Exception {
    Path jar =
        Plugins.jar(
            Bench.scratch().resolve("own.jar"),
            sweeps("ByRelax", "by_relax", "work.relax(from, to, 1);"),
            sweeps(
                "ByParts",
                "by_parts",
                "for (int i = from; i < to; i++) work.add(i, work.residual(i) / work.diagonal(i));"));
    Bench.Swept swept = Bench.sweep(JOB, "--master", "local[1]", "--jars", jar);
    new Duck(swept.folder()).rows(RATIOS).forEach(row -> Bench.print("%s", row));
  }

  private static String sweeps(String className, String type, String steps) {
    return Plugins.source(className, type, "return (from, to) -> { " + steps + " return to; };");
  }
}
