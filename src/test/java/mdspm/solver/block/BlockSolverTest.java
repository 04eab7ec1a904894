package mdspm.solver.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import mdspm.matrix.Equations;
import mdspm.matrix.Matrix;
import mdspm.matrix.Storage;
import mdspm.matrix.TridiagonalPlusConstant;
import mdspm.testing.Systems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockSolverTest {
  private static final int M = 300;
  private static final int[] INDICES = IntStream.range(0, M).map(k -> 2 * k).toArray();

  private static BlockSolver solver(Storage a, Runnable checkTime) {
    return new BlockSolver(new Equations(a, new double[a.order()]), M, checkTime);
  }

  private static Storage dominant(boolean symmetric) {
    return (Storage) Systems.dominant(new Random(1), 2 * M, 1, symmetric);
  }

  /** Returns a nonsymmetric matrix whose diagonal is far too small to pivot on. */
  private static double[][] weakDiagonal() {
    Random random = new Random(3);
    double[][] rows = new double[2 * M][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Systems.gaussian(random, rows.length);
      rows[i][i] = 1e-9;
    }
    return rows;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLargeBlockIsSolved(boolean symmetric) {
    assertSolves(dominant(symmetric), 1e-12);
  }

  @Test
  void aLargeBlockIsPivoted() {
    assertSolves((Storage) Matrix.of(weakDiagonal()), 1e-10);
  }

  @Test
  void aLargeSingularBlockBreaksDown() {
    double[][] rows = weakDiagonal();
    rows[2][2] = 1;
    rows[2][400] = 1;
    rows[400] = rows[2];
    assertThat(solver((Storage) Matrix.of(rows), () -> {}).solve(INDICES, new double[M])).isFalse();
  }

  private static void assertSolves(Storage a, double error) {
    double[] y = Systems.gaussian(new Random(2), M);
    double[] values = new double[M];
    Arrays.setAll(
        values, p -> IntStream.range(0, M).mapToDouble(q -> a.get(2 * p, 2 * q) * y[q]).sum());
    assertThat(solver(a, () -> {}).solve(INDICES, values)).isTrue();
    assertThat(values).containsExactly(y, within(error));
  }

  @Test
  void aLargeIndefiniteBlockBreaksDown() {
    assertThat(
            solver(new TridiagonalPlusConstant(2 * M, 1, 0, -0.005), () -> {})
                .solve(INDICES, new double[M]))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLargeBlockCanBeStoppedPartWay(boolean symmetric) {
    int[] looks = {0};
    BlockSolver solver =
        solver(
            dominant(symmetric),
            () -> {
              if (++looks[0] == 3) {
                throw new CancellationException();
              }
            });
    assertThatThrownBy(() -> solver.solve(INDICES, new double[M]))
        .isInstanceOf(CancellationException.class);
  }
}
