package mdspm.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import mdspm.matrix.DenseMatrix;
import mdspm.matrix.FivePointMatrix;
import mdspm.matrix.MatrixMarket;
import mdspm.matrix.SparseMatrix;
import mdspm.matrix.Storage;
import mdspm.plugin.Steps;
import mdspm.problem.Guesses;
import mdspm.problem.Matrices;
import mdspm.solver.method.SolveState;
import mdspm.testing.Expected;
import mdspm.testing.Systems;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Counts from the zero guess, in every storage, against those of literal NumPy programs and of
 * PETSc 3.18. Rounding moves BiCGStab's, and NumPy draws other permutations.
 */
class RivalCountsTest {
  private static final double TOLERANCE = 1e-8;

  private static List<Storage> storages(String problem) {
    Storage a =
        (Storage)
            switch (problem) {
              case "case 1" -> Matrices.pdeCase(1, 16);
              case "case 3" -> Matrices.pdeCase(3, 16);
              case "symmetric" -> ((FivePointMatrix) Matrices.pdeCase(1, 16)).symmetricPart();
              case "example 2" -> Matrices.example2(200);
              default -> Systems.covariance(300);
            };
    return List.of(a, SparseMatrix.copyOf(a), new DenseMatrix(a));
  }

  private static LinearSystem loaded(Storage a) {
    return LinearSystem.of(a, Guesses.random(a.order(), 7));
  }

  /** Returns the updates up to the very first step that passes. */
  private static long updates(Storage a, Method method) {
    LinearSystem system = loaded(a);
    double[] x = new double[a.order()];
    SolveState state = new SolveState(system.equations, x, () -> {});
    Steps steps = method.start(state);
    NormMeter meter = new NormMeter(system);
    // A test costs a product, so only the last iteration is tested at each step.
    long untested = (iterations(system, method, TOLERANCE) - 2) * x.length;
    for (long step = 0; step < untested || meter.relativeResidual(x) >= TOLERANCE; step++) {
      int place = (int) (step % x.length);
      if (place == 0) {
        steps.beginIteration();
      }
      steps.take(place, place + 1);
    }
    return state.updates();
  }

  private static long iterations(LinearSystem system, Method method, double tolerance) {
    Solution solution =
        Solver.solve(
            system,
            method,
            new double[system.b.length],
            new Stop(Criterion.RESIDUAL, tolerance, 5000, null));
    assertThat(solution.status()).isIn(Status.CONVERGED, Status.SUSPECT);
    return solution.iterations();
  }

  @ParameterizedTest
  @CsvSource({
    "case 1,      74737, 42757, 41676,  86256",
    "case 3,      42904, 24906, 24902,  45016",
    "symmetric,  159890, 81227, 76738, 204544",
    "example 2,    3524,  2237,  2034,   4792",
    "covariance,  47994, 15613, 19558,  23844"
  })
  void relaxations(String problem, long push, long overPush, long overGreedy, long shuffled) {
    for (Storage a : storages(problem)) {
      assertThat(updates(a, Method.push(0.1))).isCloseTo(push, withinPercentage(0.1));
      assertThat(updates(a, Method.push(0.5).withOmega(1.3)))
          .isCloseTo(overPush, withinPercentage(1));
      assertThat(updates(a, Method.mdspm(2).withOmega(1.3)))
          .isCloseTo(overGreedy, withinPercentage(1));
      assertThat(updates(a, Method.mdspmShuffled(24, 1))).isCloseTo(shuffled, withinPercentage(15));
    }
  }

  @ParameterizedTest
  @CsvSource({"symmetric, 60, 21, 66", "example 2, 19, , 29", "covariance, 86, , 36"})
  void conjugateGradients(String problem, long jacobi, @Nullable Long ilu, long lowRank) {
    for (Storage a : storages(problem)) {
      assertThat(iterations(loaded(a), Method.cg().withJacobi(), TOLERANCE))
          .isCloseTo(jacobi, withinPercentage(4));
      assertThat(iterations(loaded(a), Method.cgLowRank(40, 0.1), TOLERANCE))
          .isCloseTo(lowRank, withinPercentage(4));
      if (ilu != null) {
        assertThat(iterations(loaded(a), Method.cg().withIlu(), TOLERANCE)).isEqualTo(ilu);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "case 1, 38, 39, 11",
    "case 3, 33, 33, 10",
    "symmetric, 47, 49, 15",
    "example 2, 13, 13,"
  })
  void bicgstab(String problem, long none, long jacobi, @Nullable Long ilu) {
    for (Storage a : storages(problem)) {
      assertThat(iterations(loaded(a), Method.bicgstab(), TOLERANCE))
          .isCloseTo(none, withinPercentage(10));
      assertThat(iterations(loaded(a), Method.bicgstab().withJacobi(), TOLERANCE))
          .isCloseTo(jacobi, withinPercentage(10));
      if (ilu != null) {
        assertThat(iterations(loaded(a), Method.bicgstab().withIlu(), TOLERANCE)).isEqualTo(ilu);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "bcsstk01, 46, 14, 29, 10",
    "mesh3e1, 10, 5, 6, 3",
    "nos4, 70, 20, 60, 15",
    "nos7, 83, 26, 84, 26",
    "1138_bus, 717, 107, 1114, 68"
  })
  void petsc(String name, long cgJacobi, long cgIlu, long jacobi, long ilu) {
    LinearSystem system =
        LinearSystem.withSolutionOfOnes(
            MatrixMarket.read(Expected.shared("matrices/" + name + ".mtx"), warning -> {}));
    assertThat(iterations(system, Method.cg().withJacobi(), 1e-6))
        .isCloseTo(cgJacobi, withinPercentage(3));
    assertThat(iterations(system, Method.cg().withIlu(), 1e-6)).isEqualTo(cgIlu);
    // On 1138_bus the last bit of a sum moves BiCGStab's count by a third or more.
    assertThat(iterations(system, Method.bicgstab().withJacobi(), 1e-6))
        .isBetween(jacobi * 2 / 5, jacobi * 5 / 4);
    assertThat(iterations(system, Method.bicgstab().withIlu(), 1e-6))
        .isCloseTo(ilu, withinPercentage(name.equals("1138_bus") ? 40 : 10));
  }

  @Test
  void aPermutationIsUsedUpBeforeTheNext() {
    double[] x = new double[25];
    SolveState state =
        new SolveState(loaded((Storage) Matrices.pdeCase(1, 5)).equations, x, () -> {});
    Method.mdspmShuffled(7, 3).start(state).take(0, 4);
    assertThat(state.updates()).isEqualTo(25);
    assertThat(x).doesNotContain(0);
  }
}
