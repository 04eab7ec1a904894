package mdspm.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mdspm.testing.Child;
import mdspm.testing.Plugins;

/**
 * What the tables and the report of 100,000 runs of 10 contenders take, against another checkout.
 */
final class TableCosts {
  private static final String JOB =
      """
      problems: [{type: pde, grid: 3, a: {from: 0.001, to: %s, step: 0.001}, symmetrize: true}]
      methods:
        - {type: mdspm, m: 2, selection: [greedy, scaled, random, cyclic], ij_gap: 1}
        - {type: dspm2d, ij_gap: 1}
        - {type: dspm1d, ij_gap: 1}
        - gauss_seidel
        - cg
        - threshold
        - second
      guesses: [{type: random, seed: {from: 1, to: %d}}]
      stop: step
      repeats: 1
      """;

  private TableCosts() {}

  static void run(Path other) throws Exception {
    String second = Plugins.example().replace("Threshold", "Second").replace("threshold", "second");
    Path jar = Plugins.jar(Bench.scratch().resolve("two.jar"), Plugins.example(), second);
    for (int guesses : List.of(100, 10, 1)) {
      String job = JOB.formatted(10.0 / guesses, guesses);
      double theirs = afterSolving(other, jar, job);
      double ours = afterSolving(Child.PROJECT, jar, job);
      Bench.print(
          "%,d problems, %d guesses: %.1f s against %.1f s, a ratio of %.2f",
          10_000 / guesses, guesses, ours, theirs, ours / theirs);
    }
  }

  private static double afterSolving(Path checkout, Path jar, String job) throws Exception {
    Path folder = Bench.scratch();
    Path report = folder.resolve("results/job/report.html");
    Files.writeString(folder.resolve("job.yaml"), job);
    List<Object> command = List.of(checkout.resolve("submit.sh"), "--jars", jar, "job.yaml");
    try (Child driver = new Child(folder, Map.of(), command)) {
      driver.await(() -> driver.errors().contains("writing the tables"));
      double seconds =
          Bench.seconds(
              () -> {
                driver.await(() -> Files.exists(report));
                return report;
              });
      driver.finish().expect(0);
      return seconds;
    }
  }
}
