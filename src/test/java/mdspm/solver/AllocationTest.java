package mdspm.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import mdspm.matrix.DenseMatrix;
import mdspm.matrix.FivePointMatrix;
import mdspm.matrix.SparseMatrix;
import mdspm.matrix.Storage;
import mdspm.plugin.Steps;
import mdspm.problem.Guesses;
import mdspm.problem.Matrices;
import mdspm.solver.method.SolveState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AllocationTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @ParameterizedTest
  @MethodSource("mdspm.testing.Systems#everyMethod")
  void theStepLoopAllocatesNothing(Method method) {
    FivePointMatrix stencil = (FivePointMatrix) Matrices.pdeCase(1, 12);
    for (Storage a :
        List.of(
            stencil,
            stencil.symmetricPart(),
            SparseMatrix.copyOf(stencil),
            new DenseMatrix(stencil),
            (Storage) Matrices.example1(144))) {
      if (method.obstacle(a).isPresent()) {
        continue;
      }
      Steps kernel =
          method.start(
              new SolveState(
                  LinearSystem.withSolutionOfOnes(a).equations, Guesses.ramp(144), () -> {}));
      // Loading a class allocates, so the least of several rounds is what the loop itself takes.
      long least = Long.MAX_VALUE;
      for (int round = 0; round < 4; round++) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        for (int iteration = 0; iteration < 5; iteration++) {
          kernel.beginIteration();
          kernel.take(0, kernel.perIteration(144));
        }
        least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
      }
      assertThat(least).as(a.getClass().getSimpleName()).isZero();
    }
  }
}
