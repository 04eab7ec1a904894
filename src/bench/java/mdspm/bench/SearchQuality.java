package mdspm.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdspm.job.Job;
import mdspm.job.Jobs;
import mdspm.job.Methods;
import mdspm.job.PlannedRun;
import mdspm.job.source.FileRef;
import mdspm.model.Setting;
import mdspm.solver.LinearSystem;
import mdspm.solver.Solution;
import mdspm.solver.Solver;
import mdspm.solver.Status;
import mdspm.solver.tuning.Search;
import mdspm.sweep.worker.BuiltProblem;

/**
 * What {@code best} finds, against every gap, every omega in steps of 0.02, and their pairs. No
 * clock is read.
 */
final class SearchQuality {
  private static final String JOB =
      """
      problems:
        - {type: example1, n: 500}
        - {type: example2, n: 200}
        - {type: pde, case: [1, 2, 3], grid: [12, 24]}
        - {name: local load, %s, grid: 32}
        - {type: covariance, n: [120, 400], noise: [1, 0.1], seed: 3}
        %s
      methods:
        - {type: dspm2d, ij_gap: best}
        - {type: dspm2d, ij_gap: best, omega: best}
        - {type: gauss_seidel, omega: best}
        - {type: mdspm, m: 2, omega: best}
        - {type: push, omega: best}
      guesses: zero
      stop: {criterion: residual, check: fine, max_iterations: 3000}
      """;

  private static final double PAIR_UPDATES = 1e9;

  /** The first is the updates over the least of all values; the second the search's over them. */
  private record Quality(String setting, double excess, double cost) {}

  private SearchQuality() {}

  /** Takes plain Matrix Market files to add to the generated problems. */
  static void run(List<Path> files) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (Path file : files) {
      contents.put(file.getFileName().toString(), Files.readString(file));
    }
    Jobs jobs = new Jobs(contents);
    Job job =
        jobs.parse(
            JOB.formatted(
                Bench.LOCAL_LOAD,
                files.isEmpty() ? "" : "- {type: file, path: %s}".formatted(contents.keySet())));
    List<Quality> all =
        IntStream.range(0, job.size())
            .parallel()
            .mapToObj(job::run)
            .flatMap(run -> measure(run, file -> jobs.open(file.location())).stream())
            .toList();
    for (Setting setting : job.settings()) {
      List<Quality> own =
          all.stream().filter(quality -> quality.setting().equals(setting.label())).toList();
      List<Double> excesses = own.stream().map(Quality::excess).toList();
      Bench.print(
          "%-28s %d problems: updates over the least, geometric mean %.3f, worst %.3f; the search costs %.1f runs, as the median",
          setting.label(),
          own.size(),
          Bench.geometricMean(excesses),
          Collections.max(excesses),
          Bench.median(own.stream().map(Quality::cost).toList()));
    }
  }

  /**
   * Returns nothing where no value solves the problem, for which every 50th gap is proof enough.
   */
  private static Optional<Quality> measure(PlannedRun run, FileRef.Opener opener) {
    LinearSystem system = BuiltProblem.from(run.problem(), opener).system();
    int n = system.matrix().order();
    Search search = Methods.search(run.setting(), system, new double[n], run.stop()).orElseThrow();
    double found = updates(run, system, search.values(), Double.POSITIVE_INFINITY);
    double least = found;
    for (List<Double> values : candidates(search.keys(), n, found)) {
      least = Math.min(least, updates(run, system, values, least));
    }
    if (Double.isInfinite(least)) {
      return Optional.empty();
    }
    Quality quality =
        new Quality(run.setting().label(), found / least, (double) search.spent() / found);
    Bench.print(
        "%-34s %-28s %-16s %6.3f %6.1f",
        run.problem().title(),
        quality.setting(),
        search.values(),
        quality.excess(),
        quality.cost());
    return Optional.of(quality);
  }

  /** Pairs have their gaps thinned out until trying them all takes about {@link #PAIR_UPDATES}. */
  private static List<List<Double>> candidates(List<String> keys, int n, double found) {
    List<Double> omegas = IntStream.range(1, 100).mapToObj(k -> k / 50.0).toList();
    if (keys.equals(List.of("omega"))) {
      return omegas.stream().map(List::of).toList();
    }
    double stride =
        Double.isInfinite(found)
            ? 50
            : keys.size() == 1 ? 1 : Math.ceil(found * n * omegas.size() / PAIR_UPDATES);
    Stream<Double> gaps = Stream.iterate(1.0, gap -> gap < n, gap -> gap + stride);
    return keys.size() == 1
        ? gaps.map(List::of).toList()
        : gaps.flatMap(gap -> omegas.stream().map(omega -> List.of(gap, omega))).toList();
  }

  private static double updates(
      PlannedRun run, LinearSystem system, List<Double> values, double most) {
    Solution solution =
        Solver.solveWatched(
            system,
            Methods.of(Methods.at(values, run.setting())),
            new double[system.matrix().order()],
            run.stop(),
            (updates, measure) -> (double) updates < most);
    return solution.status() == Status.CONVERGED
        ? (double) solution.updates()
        : Double.POSITIVE_INFINITY;
  }
}
