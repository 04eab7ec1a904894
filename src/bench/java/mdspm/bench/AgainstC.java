package mdspm.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Steps per second over those of a C program that follows the printed algorithms. */
final class AgainstC {
  private record Method(String type, int parameter) {
    String yaml() {
      return "{type: %s, %s: %d}".formatted(type, type.equals("mdspm") ? "m" : "ij_gap", parameter);
    }
  }

  /**
   * One sweep.
   *
   * @param iterations enough for a second or so, where converging would take hours
   */
  private record Case(
      String problem, int size, String storage, int iterations, List<Method> methods) {
    String yaml() {
      return "{problems: [{type: %s, %s: %d, storage: %s}], methods: %s, stop: {criterion: step, max_iterations: %d}, repeats: 7, history: false}"
          .formatted(
              problem,
              problem.equals("pde") ? "case: 1, grid" : "n",
              size,
              storage,
              methods.stream().map(Method::yaml).toList(),
              iterations);
    }
  }

  private static final Method GAP = new Method("dspm2d", 2);

  private static final List<Case> CASES =
      List.of(
          new Case("example1", 1000, "dense", 1000, List.of(greedy(1), greedy(2), greedy(4), GAP)),
          new Case("pde", 32, "auto", 1000, List.of(greedy(2), greedy(5))),
          new Case("pde", 256, "auto", 10, List.of(greedy(4), greedy(32))),
          new Case("pde", 256, "auto", 500, List.of(GAP, new Method("dspm2d", 500))),
          new Case("pde", 1024, "auto", 2, List.of(greedy(4))),
          new Case("example1", 10_000, "auto", 1000, List.of(greedy(4), GAP)));

  private AgainstC() {}

  private static Method greedy(int m) {
    return new Method("mdspm", m);
  }

  /** Without {@code all}, it stops after the dense matrix. */
  static void run(boolean all) throws Exception {
    Path literal = Peers.literal();
    Bench.print(
        "%-22s %-12s %10s %10s %7s  %s",
        "problem", "method", "C ns/step", "ours", "ratio", "range");
    for (Case row : all ? CASES : CASES.subList(0, 1)) {
      Map<Method, List<Duel.Round>> pairs = new LinkedHashMap<>();
      for (int round = 0; round < Duel.ROUNDS; round++) {
        Bench.Swept swept = Bench.sweep(row.yaml(), "--master", "local[1]");
        for (Method method : row.methods()) {
          pairs
              .computeIfAbsent(method, any -> new ArrayList<>())
              .add(
                  new Duel.Round(
                      Peers.run(
                          literal, row.problem(), row.size(), method.type(), method.parameter(), 1)[
                          2],
                      nanosAStep(swept, method)));
        }
      }
      pairs.forEach((method, measured) -> print(row, method, measured));
    }
    if (all) {
      againstItself();
    }
  }

  private static double nanosAStep(Bench.Swept swept, Method method) {
    return swept.number(
        "SELECT 1e9 * method_seconds / iterations / n FROM runs WHERE method = '%s' AND coalesce(m, ij_gap) = %d"
            .formatted(method.type(), method.parameter()));
  }

  private static void print(Case row, Method method, List<Duel.Round> rounds) {
    Bench.print(
        "%-22s %-12s %s",
        row.problem() + " " + row.size() + " " + row.storage(),
        method.type() + " " + method.parameter(),
        Duel.of(rounds));
  }

  private static void againstItself() throws Exception {
    Bench.Swept local =
        Bench.sweep(
            """
        problems: [{%s, grid: 1024}]
        methods: [{type: mdspm, m: 4}, {type: dspm2d, ij_gap: 2}]
        guesses: zero
        stop: {criterion: residual, check: fine}
        repeats: auto
        """
                .formatted(Bench.LOCAL_LOAD),
            "--master",
            "local[1]");
    Bench.print(
        "local load, grid 1024: m = 4 takes %.1f ms; dspm2d %.0f times as long",
        local.number("SELECT 1e3 * method_seconds FROM runs WHERE m = 4"),
        local.number("SELECT time_speedup FROM comparisons"));
    Bench.Swept sizes =
        Bench.sweep(
            "{problems: [{type: example1, n: [1e3, 1e6]}], methods: [{type: mdspm, m: 4}], repeats: 5, stop: step}",
            "--master",
            "local[1]");
    double small = sizes.number("SELECT 1e9 * method_seconds / updates FROM runs WHERE n = 1e3");
    double large = sizes.number("SELECT 1e9 * method_seconds / updates FROM runs WHERE n = 1e6");
    Bench.print(
        "example1, m = 4: %.0f ns an update at n = 1,000; %.2f times that at a million",
        small, large / small);
  }
}
