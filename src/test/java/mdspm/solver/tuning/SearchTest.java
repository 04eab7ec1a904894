package mdspm.solver.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import mdspm.matrix.Matrix;
import mdspm.matrix.MatrixBuilder;
import mdspm.plugin.Key;
import mdspm.problem.Matrices;
import mdspm.problem.Scheme;
import mdspm.solver.Check;
import mdspm.solver.Criterion;
import mdspm.solver.LinearSystem;
import mdspm.solver.Method;
import mdspm.solver.Solution;
import mdspm.solver.Solver;
import mdspm.solver.Status;
import mdspm.solver.Stop;
import mdspm.testing.Systems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SearchTest {
  private static final Stop STOP = new Stop(Criterion.RESIDUAL, 1e-8, 100_000, null, Check.FINE);

  private static Matrix convection(int grid, double speed) {
    return Matrices.pde(grid, Scheme.CENTRAL, (x, y) -> speed, (x, y) -> speed, (x, y) -> 0);
  }

  private static final Best GAP = new Best("ij_gap", new Key.Span(1, Integer.MAX_VALUE, true));
  private static final Best OMEGA = new Best("omega", new Key.Span(0, 2, false));

  private static Search search(
      Matrix a, Stop stop, Function<List<Double>, Method> methods, Best... keys) {
    return Tuner.search(
        List.of(keys), methods, LinearSystem.withSolutionOfOnes(a), new double[a.order()], stop);
  }

  private static Search gap(Matrix a, Stop stop) {
    return search(a, stop, values -> Method.dspm2d(values.get(0).intValue()), GAP);
  }

  private static Search omega(Matrix a, Stop stop) {
    return search(a, stop, values -> Method.gaussSeidel(values.get(0)), OMEGA);
  }

  private static Method relaxedPairs(List<Double> values) {
    return Method.dspm2d(values.get(0).intValue()).withOmega(values.get(1));
  }

  private static double value(Search search) {
    return search.values().get(0);
  }

  private static Solution solve(Matrix a, Method method, Stop stop) {
    return Solver.solve(LinearSystem.withSolutionOfOnes(a), method, new double[a.order()], stop);
  }

  @ParameterizedTest
  @EnumSource(Check.class)
  void onFivePointProblemsItFindsTheTrueBestGap(Check check) {
    Stop stop = new Stop(Criterion.ERROR, 1e-6, 100_000, null, check);
    for (int pdeCase = 1; pdeCase <= 3; pdeCase++) {
      Matrix a = Matrices.pdeCase(pdeCase, 11);
      long least =
          IntStream.range(1, 121)
              .mapToLong(gap -> solve(a, Method.dspm2d(gap), stop).updates())
              .min()
              .orElseThrow();
      Search search = gap(a, stop);
      assertThat(solve(a, Method.dspm2d((int) value(search)), stop).updates()).isEqualTo(least);
      assertThat(search.spent()).isLessThan(25 * least);
    }
  }

  @Test
  void twoKeysComeNearTheBestPairInBothValleys() {
    Stop stop = new Stop(Criterion.RESIDUAL, 1e-6, 3000, null, Check.FINE);
    // Only the gap 1 solves each of these nearly singular pairs at once.
    MatrixBuilder twins = new MatrixBuilder(20);
    for (int i = 0; i < 20; i++) {
      twins.add(i, i, 1);
      twins.add(i, i ^ 1, -0.999);
    }
    for (Matrix a : List.of(Matrices.pdeCase(1, 6), twins.build())) {
      long found =
          solve(
                  a,
                  relaxedPairs(search(a, stop, SearchTest::relaxedPairs, GAP, OMEGA).values()),
                  stop)
              .updates();
      Stop sooner = new Stop(Criterion.RESIDUAL, 1e-6, found / a.order() + 1, null, Check.FINE);
      for (double gap = 1; gap < a.order(); gap++) {
        for (int k = 10; k < 40; k++) {
          assertThat(
                  1.1 * (double) solve(a, relaxedPairs(List.of(gap, k / 20.0)), sooner).updates())
              .isGreaterThan((double) found);
        }
      }
    }
  }

  @Test
  void itEndsOnAValueThatPassedThoughAllThatDidAreSuspect() {
    Matrix a = convection(16, 0);
    Stop loose = new Stop(Criterion.STEP, 0.05, 20, null);
    Search search = omega(a, loose);

    assertThat(search.trials())
        .extracting(Trial::ending)
        .contains(Trial.Ending.AT_LIMIT)
        .doesNotContain(Trial.Ending.SOLVED);
    assertThat(solve(a, Method.gaussSeidel(value(search)), loose).status())
        .isEqualTo(Status.SUSPECT);
  }

  @Test
  void itFindsYoungsOmega() {
    Search search = omega(convection(40, 0), STOP);
    assertThat(value(search)).isCloseTo(2 / (1 + Math.sin(Math.PI / 41)), within(0.01));
    assertThat(search.isCutShort()).isFalse();
    assertThat(omega(convection(40, 0), STOP).trials()).isEqualTo(search.trials());
  }

  @Test
  void shortTrialsOnACovarianceDoNotTrapIt() {
    int n = 600;
    Search search = omega(Systems.covariance(n), new Stop(Criterion.RESIDUAL, 1e-6, 100_000, null));
    assertThat(value(search)).isBetween(0.1, 0.25);
    assertThat(search.spent()).isLessThan(25L * 1000 * n);
  }

  @Test
  void aLuckyRoundValueOfGreedySelectionIsNotMissed() {
    Matrix a = Matrices.pdeCase(3, 12);
    Stop stop = new Stop(Criterion.RESIDUAL, 1e-6, 3000, null, Check.FINE);
    DoubleFunction<Method> greedy = Method.mdspm(2)::withOmega;
    Search search = search(a, stop, values -> greedy.apply(values.get(0)), OMEGA);
    assertThat(
            IntStream.range(50, 95)
                .mapToLong(k -> solve(a, greedy.apply(k / 50.0), stop).updates())
                .min())
        .hasValue(solve(a, greedy.apply(value(search)), stop).updates());
  }

  @Test
  void itLeavesValuesThatDivergeBehind() {
    Matrix a = convection(10, 200);
    assertThat(solve(a, Method.gaussSeidel(1), STOP).status()).isEqualTo(Status.DIVERGED);
    assertThat(solve(a, Method.gaussSeidel(value(omega(a, STOP))), STOP).status())
        .isEqualTo(Status.CONVERGED);
  }

  @Test
  void withNothingSolvedItNamesTheValueThatGotFurthest() {
    Stop brief = new Stop(Criterion.ERROR, 1e-8, 30, null);
    Matrix a = convection(16, 0);
    Search search = gap(a, brief);
    assertThat(search.trials()).noneMatch(Trial::isSolved);
    assertThat(value(search)).isIn(16.0, 240.0);
    assertThat(value(omega(a, brief))).isBetween(1.6, 1.8);
  }

  @Test
  void itEndsWhereEveryValueFailsOrIsSkipped() {
    Matrix indefinite = Matrix.of(new double[][] {{1, 2}, {2, 1}});
    assertThat(gap(indefinite, STOP).trials())
        .extracting(Trial::ending)
        .containsExactly(Trial.Ending.FAILED);
    assertThat(omega(indefinite, STOP).trials()).noneMatch(Trial::isSolved).hasSizeLessThan(100);
    assertThat(gap(Matrices.example1(1), STOP).trials())
        .extracting(Trial::ending)
        .containsExactly(Trial.Ending.SKIPPED);
  }

  @Test
  void aTimeLimitCutsItShort() {
    Stop limited =
        new Stop(
            Criterion.RESIDUAL, 0, Long.MAX_VALUE, null, Check.ITERATION, Duration.ofMillis(30));
    for (Search search :
        new Search[] {gap(convection(20, 0), limited), omega(convection(20, 0), limited)}) {
      assertThat(search.isCutShort()).isTrue();
      assertThat(
              search.trials().stream()
                  .filter(trial -> trial.ending() == Trial.Ending.AT_LIMIT)
                  .count())
          .isLessThanOrEqualTo(8);
    }
  }

  @Test
  void aKeyIsSearchableOnlyWithinItsLimits() {
    assertThatIllegalArgumentException().isThrownBy(() -> Key.real("theta", 0, 1).searchable(0, 2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Key.positive("tau").searchable(0, Double.POSITIVE_INFINITY));
    assertThatIllegalArgumentException().isThrownBy(() -> Key.word("kind", "a").searchable(0, 1));
  }
}
