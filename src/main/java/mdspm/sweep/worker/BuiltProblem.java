package mdspm.sweep.worker;

import java.util.ArrayList;
import java.util.List;
import mdspm.job.Cost;
import mdspm.job.source.FileRef;
import mdspm.job.source.Problem;
import mdspm.job.source.SourceData;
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
 */
public record BuiltProblem(
    @Nullable LinearSystem system, List<String> warnings, double setupSeconds) {
  public static BuiltProblem from(Problem problem, FileRef.Opener opener) {
    CpuClock clock = new CpuClock();
    clock.start();
    SourceData content =
        problem
            .source()
            .unsuitability()
            .<SourceData>map(SourceData.Unsuitable::new)
            .orElseGet(() -> problem.source().build(opener));
    if (content instanceof SourceData.Unsuitable unsuitable) {
      return new BuiltProblem(null, List.of(unsuitable.reason()), clock.stop());
    }
    SourceData.Usable usable = (SourceData.Usable) content;
    StorageKind asked = problem.askedStorage();
    Storage matrix = asked == null ? usable.matrix() : asked.convert(usable.matrix());
    double[] rhs = usable.rhs();
    LinearSystem system =
        rhs == null ? LinearSystem.withSolutionOfOnes(matrix) : LinearSystem.of(matrix, rhs);
    List<String> warnings = new ArrayList<>(usable.warnings());
    if (rhs != null && Vectors.maxNorm(rhs) == 0) {
      warnings.add(Problem.ZERO_LOAD);
    }
    return new BuiltProblem(system, warnings, clock.stop());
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
                * Cost.matrixBytes(StorageKind.of(matrix), matrix.order(), matrix.nonZeros());
  }
}
