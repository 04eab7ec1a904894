package mdspm.sweep.worker;

import java.util.ArrayList;
import java.util.List;
import mdspm.job.CostModel;
import mdspm.job.source.FileRef;
import mdspm.job.source.Forcing;
import mdspm.job.source.PlannedProblem;
import mdspm.job.source.SourceData;
import mdspm.matrix.RowSigns;
import mdspm.matrix.Storage;
import mdspm.matrix.StorageKind;
import mdspm.matrix.Vectors;
import mdspm.solver.LinearSystem;
import mdspm.solver.clock.CpuClock;
import org.jspecify.annotations.Nullable;

/**
 * A problem as an executor has built it.
 *
 * @param system null if the matrix is unsuitable; the one warning then says why
 * @param signs how A and b differ from the user's
 */
public record BuiltProblem(
    @Nullable LinearSystem system, RowSigns signs, List<String> warnings, double setupSeconds) {
  public static BuiltProblem from(PlannedProblem problem, FileRef.Opener opener) {
    CpuClock clock = new CpuClock();
    clock.start();
    SourceData content =
        problem
            .unsuitability()
            .<SourceData>map(SourceData.Unsuitable::new)
            .orElseGet(() -> problem.source().build(opener));
    if (content instanceof SourceData.Usable usable) {
      content =
          problem.objectionTo(usable).<SourceData>map(SourceData.Unsuitable::new).orElse(usable);
    }
    if (content instanceof SourceData.Unsuitable unsuitable) {
      return new BuiltProblem(null, RowSigns.UNCHANGED, List.of(unsuitable.reason()), clock.stop());
    }
    SourceData.Usable usable = (SourceData.Usable) content;
    LinearSystem system = system(problem, usable, opener);
    List<String> warnings = new ArrayList<>(usable.warnings());
    if (Vectors.maxNorm(system.solution().orElse(system.rightHandSide())) == 0) {
      warnings.add(PlannedProblem.ZERO_LOAD);
    }
    return new BuiltProblem(system, usable.signs(), warnings, clock.stop());
  }

  private static LinearSystem system(
      PlannedProblem problem, SourceData.Usable usable, FileRef.Opener opener) {
    StorageKind asked = problem.askedStorage();
    Storage matrix = asked == null ? usable.matrix() : asked.convert(usable.matrix());
    double[] rhs = usable.rhs();
    if (rhs == null) {
      Forcing forcing = problem.forcing();
      double[] vector = forcing.vector().vector(matrix.order(), opener);
      if (forcing.isSolution()) {
        return LinearSystem.withSolution(matrix, vector);
      }
      rhs = vector;
    }
    return LinearSystem.of(matrix, usable.signs().apply(rhs));
  }

  @Nullable Storage matrix() {
    return system == null ? null : (Storage) system.matrix();
  }

  double bytes() {
    Storage matrix = matrix();
    return matrix == null
        ? 0
        : 24.0 * matrix.order()
            + (matrix.isSymmetric() ? 0.5 : 1)
                * CostModel.matrixBytes(StorageKind.of(matrix), matrix.order(), matrix.nonZeros());
  }

  /** Adds the vectors that every solve has, whatever its method. */
  double bytesInASolve() {
    return bytes()
        + (system == null ? 0 : CostModel.SOLVE_BYTES_AN_UNKNOWN * system.matrix().order());
  }
}
