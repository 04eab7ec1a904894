package mdspm.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import mdspm.matrix.Matrix;
import mdspm.matrix.MatrixMarket;
import mdspm.problem.Guesses;
import mdspm.testing.Expected;
import mdspm.testing.Systems;
import org.junit.jupiter.api.Test;

/** These tests are skipped where the public matrices are not beside the project. */
class RealMatricesTest {
  private static Solution solve(String name, Method method) {
    Matrix a = MatrixMarket.read(Expected.shared("matrices/" + name + ".mtx"), warning -> {});
    return Solver.solve(
        LinearSystem.withSolutionOfOnes(a), method, Guesses.ramp(a.order()), Stop.DEFAULT);
  }

  @Test
  void matchTheIndependentImplementation() throws IOException {
    List<Expected> rows = Expected.read(Expected.shared("reference/expected.csv"));
    assertThat(rows).containsAll(Expected.ofPaper());
    assertThat(rows.stream().filter(row -> !row.problem().matches("pde|example.")))
        .hasSize(18)
        .allSatisfy(
            row -> {
              Solution solution = solve(row.problem(), row.toMethod());
              assertThat(solution.status())
                  .isEqualTo(row.problem().equals("nos7") ? Status.SUSPECT : Status.CONVERGED);
              // Rounding moves greedy counts, but not cyclic ones.
              if (!row.method().equals("mdspm")) {
                assertThat(solution.iterations()).isEqualTo(row.iterations());
              } else if (!solution.isSuspect()) {
                assertThat(solution.iterations()).isCloseTo(row.iterations(), withinPercentage(10));
              }
            });
  }

  @Test
  void anIndefiniteMatrixIsNeverSolved() {
    Expected.shared("matrices/bcsstm10.mtx");
    assertThat(Systems.everyDescentMethod())
        .allSatisfy(
            method ->
                assertThat(solve("bcsstm10", method).status())
                    .isIn(Status.BREAKDOWN, Status.DIVERGED));
  }
}
