package mdspm.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import mdspm.matrix.Storage;
import mdspm.problem.Matrices;
import mdspm.problem.Scheme;
import mdspm.testing.Duck;

/** The sparse baselines against PETSc's, to a residual of 1e-6 from the zero guess. */
final class AgainstPetsc {
  private static final double OMEGA = 1.5;
  private static final int LIMIT = 5000;

  /** The methods have PETSc's names. */
  private static final String RUNS =
      """
      SELECT matrix_file, CASE method WHEN 'cg' THEN 'cg' WHEN 'bicgstab' THEN 'bcgs' ELSE 'sor' END,
        CASE contender WHEN 'cg ilu' THEN 'icc' ELSE coalesce(preconditioner, 'none') END,
        iterations, 1e9 * method_seconds / iterations / n
      FROM runs
      WHERE storage = 'sparse' AND is_symmetric AND nnz > n AND n >= 40 AND status IN ('converged', 'max_iterations')
        AND matrix_file NOT IN (SELECT matrix_file FROM runs WHERE status IN ('breakdown', 'diverged') AND matrix_file IS NOT NULL)
      ORDER BY 1, 2, 3
      """;

  private AgainstPetsc() {}

  /** Takes the sparse positive definite matrices of a folder; without one, grids of three sizes. */
  static void run(Optional<Path> folder) throws Exception {
    Path petsc = Peers.petsc();
    Path matrices = folder.isPresent() ? folder.get().toAbsolutePath() : grids();
    Bench.Swept swept =
        Bench.sweep(
            """
        problems: [{type: file, path: "%s/*.mtx"}]
        methods:
          - {type: gauss_seidel, omega: %s}
          - {type: cg, preconditioner: [none, jacobi, ilu]}
          - {type: bicgstab, preconditioner: [none, jacobi, ilu]}
        guesses: zero
        stop: {criterion: residual, max_iterations: %d}
        repeats: 9
        history: false
        """
                .formatted(matrices, OMEGA, LIMIT),
            "--master",
            "local[1]");
    Bench.print(
        "%-22s %-12s %20s %24s %6s",
        "matrix", "", "iterations: PETSc/ours", "ns an unknown: PETSc/ours", "ratio");
    Map<String, List<Double>> ratios = new TreeMap<>();
    for (String row : new Duck(swept.folder()).rows(RUNS)) {
      String[] cells = row.split("\\|", -1);
      List<Double> nanos = new ArrayList<>();
      double iterations = 0;
      while (nanos.size() < 5) {
        double[] theirs =
            Peers.run(petsc, matrices.resolve(cells[0]), cells[1], OMEGA, 1e-6, LIMIT, cells[2]);
        iterations = theirs[0];
        nanos.add(theirs[1]);
      }
      double ours = Double.parseDouble(cells[4]);
      double ratio = Bench.median(nanos) / ours;
      String kind = cells[1] + " " + cells[2];
      ratios.computeIfAbsent(kind, any -> new ArrayList<>()).add(ratio);
      Bench.print(
          "%-22s %-12s %13.0f %8s %16.1f %8.1f %6.2f",
          cells[0], kind, iterations, cells[3], Bench.median(nanos), ours, ratio);
    }
    ratios.forEach(
        (kind, all) ->
            Bench.print(
                "%-12s geometric mean %.2f, worst %.2f",
                kind, Bench.geometricMean(all), Collections.min(all)));
  }

  private static Path grids() throws IOException {
    Path folder = Bench.scratch();
    for (int grid : List.of(10, 40, 160)) {
      Storage a =
          (Storage) Matrices.pde(grid, Scheme.CENTRAL, (x, y) -> 0, (x, y) -> 0, (x, y) -> 0);
      StringBuilder text =
          new StringBuilder(
              "%%MatrixMarket matrix coordinate real general\n"
                  + a.order()
                  + " "
                  + a.order()
                  + " "
                  + a.nonZeros()
                  + "\n");
      a.forEachEntry((i, j, value) -> text.append((i + 1) + " " + (j + 1) + " " + value + "\n"));
      Files.writeString(folder.resolve("poisson-" + grid + ".mtx"), text);
    }
    return folder;
  }
}
