package mdspm.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mdspm.InputFile;
import mdspm.matrix.Matrix;
import mdspm.matrix.MatrixFormats;
import mdspm.matrix.MatrixReader;
import mdspm.matrix.MatrixWriter;
import mdspm.matrix.RowSigns;
import mdspm.matrix.SparseMatrix;
import mdspm.matrix.Storage;
import mdspm.matrix.StorageKind;
import mdspm.problem.Matrices;
import mdspm.problem.Scheme;
import mdspm.solver.Criterion;
import mdspm.solver.LinearSystem;
import mdspm.solver.Method;
import mdspm.solver.Replay;
import mdspm.solver.Solver;
import mdspm.solver.Status;
import mdspm.solver.Stop;
import mdspm.sweep.timing.WarmUp;
import mdspm.testing.Folders;

/** The sparse baselines against PETSc's, to a residual of 1e-6 from the zero guess. */
final class AgainstPetsc {
  private static final double OMEGA = 1.5;
  private static final int LIMIT = 5000;

  private static final Stop STOP = new Stop(Criterion.RESIDUAL, 1e-6, LIMIT, null);
  private static final double SECONDS_A_TURN = 0.05;

  /** A smaller matrix is over before a clock can tell. */
  private static final int LEAST_ORDER = 40;

  /** One of our methods, with PETSc's names for it and its preconditioner. */
  private record Rival(Method method, String solver, String preconditioner) {
    String name() {
      return solver + " " + preconditioner;
    }
  }

  private static final List<Rival> RIVALS =
      List.of(
          new Rival(Method.gaussSeidel(OMEGA), "sor", "none"),
          new Rival(Method.cg(), "cg", "none"),
          new Rival(Method.cg().withJacobi(), "cg", "jacobi"),
          new Rival(Method.cg().withIlu(), "cg", "icc"),
          new Rival(Method.bicgstab(), "bcgs", "none"),
          new Rival(Method.bicgstab().withJacobi(), "bcgs", "jacobi"),
          new Rival(Method.bicgstab().withIlu(), "bcgs", "ilu"),
          new Rival(Method.direct(), "richardson", "lu"));

  private AgainstPetsc() {}

  /** Takes the sparse positive definite matrices of a folder; without one, some grids. */
  static void run(Optional<Path> folder) throws Exception {
    Path petsc = Peers.petsc();
    Map<Path, LinearSystem> systems = new LinkedHashMap<>();
    for (Path file : Folders.list(folder.isPresent() ? folder.get().toAbsolutePath() : grids())) {
      read(file).ifPresent(system -> systems.put(file, system));
    }
    // As in a sweep, the JIT has met every method on several matrices before any is timed.
    WarmUp.ensure(
        Stream.of(
                "gauss_seidel",
                "cg none",
                "cg jacobi",
                "cg ilu",
                "bicgstab none",
                "bicgstab jacobi",
                "bicgstab ilu",
                "direct")
            .map(kind -> new WarmUp.Target(StorageKind.SPARSE, kind))
            .toList());
    Bench.print(
        "%-22s %-14s %11s %10s %10s %7s  %s",
        "ns an unknown a step", "", "iterations", "PETSc", "ours", "ratio", "range");
    for (Rival rival : RIVALS) {
      List<Double> ratios = new ArrayList<>();
      for (Map.Entry<Path, LinearSystem> system : systems.entrySet()) {
        if (system.getValue().matrix().isSymmetric() || !rival.solver().equals("cg")) {
          ratios.add(compare(petsc, rival, system.getKey(), system.getValue()));
        }
      }
      Bench.print(
          "%-22s %-14s geometric mean %.2f, worst %.2f",
          "all", rival.name(), Bench.geometricMean(ratios), Collections.min(ratios));
    }
  }

  private static double compare(Path petsc, Rival rival, Path file, LinearSystem system)
      throws Exception {
    int n = system.matrix().order();
    long iterations = Solver.solve(system, rival.method(), new double[n], STOP).iterations();
    Replay replay = new Replay(system, rival.method(), new double[n], (double) iterations);
    Object[] work = {file, rival.solver(), OMEGA, STOP.tolerance(), LIMIT, rival.preconditioner()};
    Duel duel =
        Duel.between(
            () -> Peers.run(petsc, work)[1],
            () ->
                1e9
                    * Collections.min(Bench.timings(SECONDS_A_TURN, () -> replay.seconds(1)))
                    / iterations
                    / n);
    Bench.print(
        "%-22s %-14s %5.0f %5d %s",
        file.getFileName(), rival.name(), Peers.run(petsc, work)[0], iterations, duel);
    return duel.ratio();
  }

  /** Leaves out what is dense, diagonal or tiny, or makes SOR diverge. */
  private static Optional<LinearSystem> read(Path file) {
    if (!file.toString().endsWith(".mtx")
        || !(MatrixReader.read(MatrixFormats.open(InputFile.of(file)))
            instanceof MatrixReader.Usable usable)
        || !(usable.matrix() instanceof SparseMatrix a)
        || a.order() < LEAST_ORDER
        || a.nonZeros() == a.order()) {
      return Optional.empty();
    }
    LinearSystem system = LinearSystem.withSolutionOfOnes(a);
    Status status =
        Solver.solve(system, Method.gaussSeidel(OMEGA), new double[a.order()], STOP).status();
    return status == Status.DIVERGED ? Optional.empty() : Optional.of(system);
  }

  private static Path grids() throws IOException {
    Path folder = Bench.scratch();
    for (int grid : List.of(10, 40, 160)) {
      Matrix a = Matrices.pde(grid, Scheme.CENTRAL, (x, y) -> 0, (x, y) -> 0, (x, y) -> 0);
      write(a, folder.resolve("poisson-" + grid + ".mtx"));
    }
    write(Matrices.pdeCase(1, 160), folder.resolve("case-1-160.mtx"));
    return folder;
  }

  private static void write(Matrix a, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      MatrixWriter.write((Storage) a, RowSigns.UNCHANGED, "a five-point grid", out);
    }
  }
}
