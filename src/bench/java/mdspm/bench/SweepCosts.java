package mdspm.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import mdspm.testing.Child;

/** What a sweep costs beyond its solves, on two cores with a 1 GB driver. */
final class SweepCosts {
  private static final Object[] SMALL = {"--master", "local[2]", "--driver-memory", "1g"};
  private static final String ONE_RUN =
      "{problems: [{type: example1, n: 10}], methods: [gauss_seidel], stop: step, repeats: 1}";
  private static final String SKEWED =
      """
      problems: [{type: pde, case: [1, 2, 3], grid: {from: 8, to: 96, step: 8}}]
      methods: [{type: mdspm, m: {from: 2, to: 5}}, {type: dspm2d, ij_gap: [2, 50]}]
      stop: step
      repeats: 1
      """;
  private static final String TINY =
      """
      problems: [{type: example1, n: {from: 10, to: 19}}]
      methods: [{type: mdspm, m: {from: 2, to: 5}}, {type: dspm2d, ij_gap: {from: 1, to: 5}}, gauss_seidel]
      guesses: [{type: random, seed: {from: 1, to: %d}}]
      stop: step
      repeats: 1
      """;

  private SweepCosts() {}

  static void run() throws Exception {
    // The first command may have the class archive to make.
    Bench.sweep(ONE_RUN, SMALL);
    Bench.print(
        "skewed sweep: solves take %.0f%% of the core time after start-up",
        100 * median(3, SweepCosts::skewedShare));
    Bench.print(
        "100,000 tiny runs: %.3f ms each after start-up", median(5, () -> millisEach(100_000)));
    Bench.print("a million: %.3f ms each", millisEach(1_000_000));
    paperAgainstBareJob();
    quickCommands();
  }

  /** The machine's speed drifts, so each sweep is set against a start-up just before it. */
  private static double startUp() throws Exception {
    return Bench.sweep(ONE_RUN, SMALL).seconds();
  }

  private static double skewedShare() throws Exception {
    double startUp = startUp();
    Bench.Swept skewed = Bench.sweep(SKEWED, SMALL);
    double solving = skewed.number("SELECT sum(cpu_seconds) FROM runs");
    Bench.print(
        "  start-up %.1f s; the sweep %.1f s, with %.1f s of solves",
        startUp, skewed.seconds(), solving);
    return solving / (2 * (skewed.seconds() - startUp));
  }

  private static double millisEach(int runs) throws Exception {
    double startUp = startUp();
    Bench.Swept tiny = Bench.sweep(TINY.formatted(runs / 100), SMALL);
    Bench.print(
        "  start-up %.1f s; %,.0f runs with %,.0f rows of history %.1f s; report %.1f MB",
        startUp,
        tiny.number("SELECT count(*) FROM runs"),
        tiny.number("SELECT count(*) FROM history"),
        tiny.seconds(),
        Files.size(tiny.folder().resolve("report.html")) / 1e6);
    return 1e3 * (tiny.seconds() - startUp) / runs;
  }

  private static void paperAgainstBareJob() throws Exception {
    Path classes = Child.PROJECT.resolve("target/test-classes");
    List<Double> paper = new ArrayList<>();
    List<Double> again = new ArrayList<>();
    List<Double> archived = new ArrayList<>();
    for (int trial = 0; trial < 5; trial++) {
      Path folder = Bench.scratch();
      paper.add(
          Bench.seconds(
              () -> Child.submit(folder, Child.PROJECT.resolve("jobs/paper.yaml")).expect(0)));
      again.add(
          Bench.seconds(
              () -> Child.submit(folder, Child.PROJECT.resolve("jobs/paper.yaml")).expect(0)));
      archived.add(
          Bench.seconds(
              () ->
                  Child.submit(
                          folder,
                          "--class",
                          BareJob.class.getName(),
                          "--driver-class-path",
                          classes,
                          "run",
                          "archived")
                      .expect(0)));
    }
    double ours = Bench.median(paper);
    Bench.print(
        "jobs/paper.yaml: %.1f s, and %.1f s with nothing to do; %.2f x a bare job under submit.sh's flags (%.1f s)",
        ours, Bench.median(again), ours / Bench.median(archived), Bench.median(archived));
  }

  private static void quickCommands() throws Exception {
    Path folder = Bench.scratch();
    Files.writeString(folder.resolve("bad.yaml"), ONE_RUN.replace("10", "0"));
    Bench.print(
        "--help %.1f s; plan %.1f s; a refusal %.1f s; solve %.1f s",
        command(folder, 0, "--help"),
        command(folder, 0, "plan", Child.PROJECT.resolve("jobs/paper.yaml")),
        command(folder, 2, "bad.yaml"),
        command(
            folder,
            0,
            "solve",
            "--matrix",
            Child.PROJECT.resolve("data/poisson-12.mtx"),
            "--out",
            "x.mtx",
            "--force"));
  }

  private static double command(Path folder, int status, Object... arguments) throws Exception {
    return median(5, () -> Bench.seconds(() -> Child.submit(folder, arguments).expect(status)));
  }

  private static double median(int trials, Callable<Double> measure) throws Exception {
    List<Double> values = new ArrayList<>();
    while (values.size() < trials) {
      values.add(measure.call());
    }
    return Bench.median(values);
  }
}
