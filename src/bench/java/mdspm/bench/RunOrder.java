package mdspm.bench;

import java.util.ArrayList;
import java.util.List;

/**
 * Whether a run's time depends on what ran before it. A run alone in its JVM is set beside the
 * first and the last of its copies in a sweep of every method and storage.
 */
final class RunOrder {
  private static final int TRIALS = 5;
  private static final String PDE = "type: pde, case: 1, grid: 32";
  private static final String EXAMPLE = "type: example1, n: 1000";

  private record Probe(String problem, String type, String method, String setting) {}

  private static final List<Probe> PROBES =
      List.of(
          new Probe(PDE, "pde", "{type: mdspm, m: 4}", "mdspm m=4"),
          new Probe(PDE, "pde", "{type: dspm2d, ij_gap: 2}", "dspm2d gap=2"),
          new Probe(EXAMPLE, "example1", "{type: mdspm, m: 4}", "mdspm m=4"),
          new Probe(EXAMPLE, "example1", "{type: dspm2d, ij_gap: 2}", "dspm2d gap=2"));

  private static final String CROWD =
      """
      problems:
        - {%1$s, name: probe1}
        - {%2$s, name: probe1}
        - {type: pde, case: 2, grid: 16, symmetrize: [false, true], storage: [auto, sparse, dense]}
        - {%1$s, name: probe2}
        - {%2$s, name: probe2}
        - {type: example2, n: 200, storage: [auto, sparse, dense]}
        - {%1$s, name: probe3}
        - {%2$s, name: probe3}
      methods:
        - {type: mdspm, m: 4, selection: [greedy, scaled, cyclic, random], ij_gap: 3}
        - {type: dspm2d, ij_gap: 2}
        - {type: dspm1d, ij_gap: 2}
        - gauss_seidel
        - cg
      repeats: 3
      stop: step
      """
          .formatted(PDE, EXAMPLE);

  private RunOrder() {}

  static void run() throws Exception {
    List<Bench.Swept> crowds = new ArrayList<>();
    List<Bench.Swept> singles = new ArrayList<>();
    for (int trial = 0; trial < TRIALS; trial++) {
      crowds.add(Bench.sweep(CROWD, "--master", "local[1]"));
      for (Probe probe : PROBES) {
        singles.add(
            Bench.sweep(
                "{problems: [{%s, name: probe}], methods: [%s], repeats: 3, stop: step}"
                    .formatted(probe.problem(), probe.method()),
                "--master",
                "local[1]"));
      }
    }
    Bench.print("Median ns an update over %d sweeps, and its ratio to the run alone", TRIALS);
    for (Probe probe : PROBES) {
      double alone = nanos(singles, probe, "arg_min");
      double first = nanos(crowds, probe, "arg_min");
      double last = nanos(crowds, probe, "arg_max");
      Bench.print(
          "%-9s %-13s alone %6.1f  first %6.1f (%.2f)  last %6.1f (%.2f)",
          probe.type(), probe.setting(), alone, first, first / alone, last, last / alone);
    }
  }

  private static double nanos(List<Bench.Swept> sweeps, Probe probe, String pick) {
    String query =
        "SELECT coalesce(%s(1e9 * method_seconds / updates, finished_at), 0) FROM runs WHERE problem LIKE 'probe%%' AND problem_type = '%s' AND setting = '%s'"
            .formatted(pick, probe.type(), probe.setting());
    return Bench.median(
        sweeps.stream().map(sweep -> sweep.number(query)).filter(nanos -> nanos > 0).toList());
  }
}
