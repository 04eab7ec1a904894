package mdspm.job.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.job.Jobs;
import mdspm.solver.Check;
import mdspm.solver.Criterion;
import mdspm.solver.LinearSystem;
import mdspm.solver.Method;
import mdspm.solver.Solution;
import mdspm.solver.Solver;
import mdspm.solver.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counts are those of the independent NumPy implementation. */
class ProblemsTest {
  private static final String LOCAL =
      "type: pde, grid: 63, c: s/h^2, f: 'exp(-((x-0.5)^2+(y-0.5)^2)/(2*h)^2)'";

  private static List<Problem> read(String entry) {
    return Jobs.read("methods: cg\nproblems:\n  - {" + entry + "}").problems();
  }

  private static LinearSystem build(Problem problem) {
    SourceData.Usable data = (SourceData.Usable) problem.source().build(file -> null);
    return data.rhs() == null
        ? LinearSystem.withSolutionOfOnes(data.matrix())
        : LinearSystem.of(data.matrix(), data.rhs());
  }

  @Test
  void covarianceGivesTheOraclesCounts() {
    LinearSystem system = build(read("type: covariance, n: 500").get(0));
    Stop stop = new Stop(Criterion.RESIDUAL, 1e-6, 1000, null);
    assertThat(
            Stream.of(Method.mdspm(2), Method.mdspm(8), Method.dspm2d(2), Method.gaussSeidel(1))
                .map(method -> Solver.solve(system, method, new double[500], stop).iterations()))
        .containsExactly(6L, 3L, 263L, 295L);
  }

  @Test
  void parametersAreCrossedLabelledAndBound() {
    List<Problem> problems =
        read(LOCAL + ", a: p*y, parameters: {s: [1, 0.1], P: {from: 0, to: 20, step: 10}}");
    assertThat(problems).extracting(Problem::id).doesNotHaveDuplicates().hasSize(6);
    assertThat(problems.get(5).family()).endsWith(") p=20 s=0.1");
    assertThat(build(problems.get(5)).matrix().get(0, 0)).isCloseTo(4.1, within(1e-14));
    assertThat(build(problems.get(5)).matrix().get(0, 1))
        .isCloseTo(-1 + 10.0 / 64 / 64, within(1e-14));
    Solution solution =
        Solver.solve(
            build(problems.get(0)),
            Method.mdspm(4),
            new double[63 * 63],
            new Stop(Criterion.RESIDUAL, 1e-6, 9, null, Check.FINE));
    assertThat(solution.updates() / 4).isBetween(3020L, 3203L);
  }

  @Test
  void aLoadGoesWithACaseAndIsScaledLikeTheRows() {
    SourceData.Usable data =
        (SourceData.Usable)
            read("type: pde, case: 1, grid: 3, f: 16x + h").get(0).source().build(file -> null);
    assertThat(data.rhs()).startsWith(4.25 / 16, 8.25 / 16, 12.25 / 16, 4.25 / 16);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      type: pde, grid: 4, a: p*y                         | :3: a: unknown name 'p'
      type: pde, grid: 4, a: y, parameters: {p: 1}       | :3: p: no formula uses this parameter
      type: pde, grid: 4, a: h, parameters: {h: 1}       | :3: h: the name clashes
      type: pde, grid: 4, a: xy, parameters: {xy: 1}     | :3: xy: the name clashes
      type: pde, grid: 4, a: 1, parameters: {sin: 1}     | :3: sin: the name clashes
      type: pde, grid: 4, a: 1, parameters: [1, 2]       | :3: parameters: expected names with their values
      type: pde, grid: 4, f: 1/p, parameters: {p: [1,0]} | :3: f: '1/p' with {p=0.0} is not finite
      type: covariance, n: 50001                         | :3: n: expected a whole number from 1 to 50,000
      type: covariance, n: 5, length: 0                  | :3: length: expected a number above 0
      """)
  void aWrongEntryIsRefusedByLine(String entry, String message) {
    assertThatThrownBy(() -> read(entry))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
