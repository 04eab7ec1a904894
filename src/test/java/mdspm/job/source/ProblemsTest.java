package mdspm.job.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.job.Jobs;
import mdspm.problem.Guesses;
import mdspm.solver.Check;
import mdspm.solver.Criterion;
import mdspm.solver.LinearSystem;
import mdspm.solver.Method;
import mdspm.solver.Solution;
import mdspm.solver.Solver;
import mdspm.solver.Status;
import mdspm.solver.Stop;
import mdspm.sweep.worker.BuiltProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counts are those of the independent NumPy implementation. */
class ProblemsTest {
  private static final String LOCAL =
      "type: pde, grid: 63, c: s/h^2, f: 'exp(-((x-0.5)^2+(y-0.5)^2)/(2*h)^2)'";

  private static List<PlannedProblem> read(String entry) {
    return Jobs.read("methods: cg\nproblems:\n  - {" + entry + "}").problems();
  }

  private static LinearSystem build(PlannedProblem problem) {
    return BuiltProblem.from(problem, file -> null).system();
  }

  private static long greedySteps(PlannedProblem problem) {
    LinearSystem system = build(problem);
    Stop stop = new Stop(Criterion.RESIDUAL, 1e-6, 1000, null, Check.FINE);
    return Solver.solve(system, Method.mdspm(4), new double[system.matrix().order()], stop)
            .updates()
        / 4;
  }

  @ParameterizedTest
  @CsvSource({
    "gaussian, 2.986493124093609e-06, 931, 1136",
    "matern32, 0.001563665327684108, 769, 899",
    "exponential, 0.006447339123689353, 550, 605"
  })
  void eachKernelGivesTheOraclesCountsForAnySolutionOrRhs(
      String kernel, double entry, long toSolution, long toRhs) {
    String covariance = "type: covariance, n: 200, noise: 0.5, kernel: " + kernel;
    PlannedProblem withSolution = read(covariance + ", solution: {type: normal, seed: 2}").get(0);
    assertThat(build(withSolution).matrix().get(0, 1)).isCloseTo(entry, withinPercentage(1e-11));
    // A fine check ends within 5% and one step of the first step that passes.
    assertThat(greedySteps(withSolution)).isBetween(toSolution, toSolution * 105 / 100 + 1);
    assertThat(greedySteps(read(covariance + ", rhs: {type: normal, seed: 3}").get(0)))
        .isBetween(toRhs, toRhs * 105 / 100 + 1);
  }

  @Test
  void solutionsSweepShowInTheFamilyAndLeaveTheIdOfOnesAlone() {
    List<PlannedProblem> problems =
        read(
            "type: example1, n: 100, solution: [ones, {type: sine, mode: 2}, {type: normal, seed: [1, 2]}]");
    assertThat(problems)
        .extracting(problem -> problem.family().label())
        .containsExactly(
            "example1",
            "example1 (solution sine mode=2)",
            "example1 (solution normal seed=1)",
            "example1 (solution normal seed=2)");
    assertThat(problems.get(0).id()).isEqualTo(read("type: example1, n: 100").get(0).id());
    assertThat(problems.get(3).id())
        .isNotEqualTo(read("type: example1, n: 100, rhs: {type: normal, seed: 2}").get(0).id());
    assertThat(greedySteps(problems.get(1))).isBetween(228L, 240L);
    assertThat(Guesses.normal(3, 2))
        .containsExactly(new double[] {-0.00714602, 0.13016879, -0.49297834}, within(1e-8));
  }

  @Test
  void anEnsembleIsAFamilyWithoutItsSeeds() {
    assertThat(
            read(
                "type: covariance, n: 4, seed: [1, 2], rhs: [{type: normal, seed: [1, 5]}, {type: sine, mode: 2}]"))
        .extracting(problem -> problem.family().ensemble())
        .hasSize(6)
        .containsOnly(
            "covariance noise=1 (b from normal)", "covariance noise=1 (b from sine mode=2)");
  }

  @Test
  void theErrorAndTheSuspicionFollowTheSolution() {
    LinearSystem tiny =
        build(read("type: pde, grid: 8, solution: {type: constant, value: 1e-9}").get(0));
    Solution early = Solver.solve(tiny, Method.gaussSeidel(1), new double[64], Stop.DEFAULT);
    assertThat(early.isSuspect()).isTrue();
    assertThat(early.norms().error()).isBetween(0.9e-9, 1e-9);
    LinearSystem zero = build(read("type: pde, grid: 8, solution: zero").get(0));
    Solution done =
        Solver.solve(
            zero,
            Method.gaussSeidel(1),
            Guesses.ramp(64),
            new Stop(Criterion.ERROR, 1e-8, 1000, null));
    assertThat(done.status()).isEqualTo(Status.CONVERGED);
    assertThat(done.isSuspect()).isFalse();
  }

  @Test
  void aNegatedMatrixSolvesTheUsersSystem() {
    // The one equation is (4 − 64/4)·x = 3.
    LinearSystem system =
        build(read("type: pde, grid: 1, c: -64, rhs: {type: constant, value: 3}").get(0));
    assertThat(Solver.solve(system, Method.gaussSeidel(1), new double[1], Stop.DEFAULT).x())
        .containsExactly(-0.25);
  }

  @Test
  void aFileTakesPathsAndFormulasInOneList() {
    Jobs files =
        new Jobs(
            Map.of(
                "a.mtx",
                "%%MatrixMarket matrix array real general\n2 2\n1\n-1\n-1\n1\n",
                "b.txt",
                "1\n-1\n"));
    assertThat(
            files
                .parse(
                    "{methods: cg, problems: [{type: file, path: a.mtx, rhs: [b.txt, {type: sine}]}, {type: file, path: a.mtx, solution: [ramp, ones]}, {type: example1, n: 2, rhs: b.txt}]}")
                .problems())
        .map(
            problem ->
                problem.columns().get("solution")
                    + "|"
                    + problem.columns().get("rhs")
                    + "|"
                    + problem.unsuitability().isPresent())
        .containsExactly(
            "null|b.txt|false",
            "null|sine mode=1|false",
            "ramp|null|false",
            "ones|null|true",
            "null|b.txt|false");
    assertThatThrownBy(
            () ->
                files.parse(
                    "{methods: cg, problems: [{type: example1, n: 3, solution: {type: file, path: b.txt}}]}"))
        .hasMessageContaining(":1: solution: the solution b.txt has length 2, but n = 3");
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
    List<PlannedProblem> problems =
        read(LOCAL + ", a: p*y, parameters: {s: [1, 0.1], P: {from: 0, to: 20, step: 10}}");
    assertThat(problems).extracting(PlannedProblem::id).doesNotHaveDuplicates().hasSize(6);
    assertThat(problems.get(5).family().label()).endsWith(") p=20 s=0.1");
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
      type: pde, grid: 4, f: 1, solution: ones           | :3: solution: b is A times the solution, so give either this or f
      type: pde, grid: 4, f: 1, rhs: {type: normal}      | :3: rhs: f is the right-hand side already
      type: example1, n: 4, rhs: {type: ramp}, solution: ramp | :3: solution: b is A times the solution, so give either this or rhs
      type: example1, n: 4, solution: norml              | did you mean 'normal'
      type: covariance, n: 5, kernel: matern             | :3: kernel: unknown value 'matern'; did you mean 'matern32'
      type: covariance, n: 50001                         | :3: n: expected a whole number from 1 to 50,000
      type: covariance, n: 5, length: 0                  | :3: length: expected a number above 0
      """)
  void aWrongEntryIsRefusedByLine(String entry, String message) {
    assertThatThrownBy(() -> read(entry))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
