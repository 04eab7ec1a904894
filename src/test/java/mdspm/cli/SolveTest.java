package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import mdspm.matrix.MatrixMarket;
import mdspm.matrix.io.Samples;
import mdspm.problem.Guesses;
import mdspm.testing.Expected;
import mdspm.testing.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
  @TempDir Path temp;

  private Output solve(String entries, String options) throws IOException {
    Path a =
        Files.writeString(
            temp.resolve("A.mtx"),
            "%%MatrixMarket matrix array real general\n2 2\n" + entries.replace(' ', '\n'));
    Path b = Files.writeString(temp.resolve("b.txt"), "1\n2\n");
    List<Object> arguments =
        new ArrayList<>(
            List.of("solve", "--matrix", a, "--rhs", b, "--out", temp.resolve("x.mtx")));
    arguments.addAll(List.of(options.split(" ")));
    return Cli.call(arguments.toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--guess zero",
        "--m 1 --selection scaled",
        "--selection random --seed 4",
        "--method cg",
        "--selection shuffled --m 1 --omega 1.1",
        "--method push --theta 0.5 --criterion residual --tolerance 1e-9",
        "--method cg --preconditioner low_rank --rank 1 --shift 1",
        "--method bicgstab --preconditioner jacobi",
        "--method bicgstab --preconditioner ilu --storage sparse",
        "--method dspm2d --ij-gap 1",
        "--method dspm2d",
        "--method dspm1d --ij-gap 1 --criterion residual --tolerance 1e-9"
      })
  void writesTheSolution(String options) throws IOException {
    assertThat(solve("4 1 1 3", options).expect(0).out())
        .contains("converged", "iterations:", "relative residual:");
    assertThat(MatrixMarket.readVector(temp.resolve("x.mtx"), 2))
        .containsExactly(new double[] {1.0 / 11, 7.0 / 11}, within(1e-6));
  }

  @Test
  void theIterationLimitFailsButLeavesTheLastIterate() throws IOException {
    solve("4 1 1 3", "--method gauss_seidel --omega 0.5 --guess zero --max-iterations 1").expect(1);
    assertThat(MatrixMarket.readVector(temp.resolve("x.mtx"), 2)).containsExactly(0.125, 0.3125);
  }

  @Test
  void aStallFailsButLeavesTheLastIterate() throws IOException {
    Path x = temp.resolve("x.mtx");
    assertThat(
            Cli.call(
                    "solve",
                    "--matrix",
                    "data/poisson-12.mtx",
                    "--method",
                    "cg",
                    "--criterion",
                    "residual",
                    "--tolerance",
                    "1e-30",
                    "--rhs",
                    "data/poisson-12-load.txt",
                    "--out",
                    x)
                .expect(1)
                .err())
        .contains("it stalled");
    assertThat(MatrixMarket.readVector(x, 144)).doesNotContain(0);
  }

  @Test
  void aBreakdownWritesNothing() throws IOException {
    assertThat(solve("1 2 2 1", "--m 2").expect(1).out()).contains("breakdown");
    assertThat(temp.resolve("x.mtx")).doesNotExist();
  }

  @Test
  void aSuspectSolveFails() {
    assertThat(
            Cli.call(
                    "solve",
                    "--matrix",
                    Expected.shared("matrices/nos7.mtx"),
                    "--criterion",
                    "step",
                    "--out",
                    temp.resolve("x.mtx"))
                .expect(1)
                .out())
        .contains("suspect");
  }

  @Test
  void badInputIsRefused() throws IOException {
    assertThat(solve("4 1 1 3", "--m 0").refusal()).contains("--m: expected a whole number");
    assertThat(solve("4 1 1 3", "--storage sprase").refusal())
        .contains("--storage: unknown value", "sparse");
    assertThat(solve("4 1 1 3", "--method cg --preconditioner ilu").refusal())
        .contains("nearly full", "sparse storage");
    assertThat(solve("4 1 1 3", "--m 3").refusal()).contains("m = 3 is above n = 2");
    assertThat(solve("4 1 1 3", "--theta 1").refusal())
        .contains("--theta: the method does not take it");
    assertThat(solve("4 1 1 3", "--selection cyclic --m 2").refusal())
        .contains("--ij-gap: required");
    assertThat(solve("4 1 1 0", "--m 1").refusal()).contains("row 2 is zero or missing");
    assertThat(temp.resolve("x.mtx")).doesNotExist();
  }

  @Test
  void aNegativeDefiniteSystemKeepsItsSolution() throws IOException {
    assertThat(solve("-4 -1 -1 -3", "--m 2").expect(0).err()).contains("-A x = -b");
    assertThat(MatrixMarket.readVector(temp.resolve("x.mtx"), 2))
        .containsExactly(new double[] {-1.0 / 11, -7.0 / 11}, within(1e-12));
  }

  @Test
  void aDiagonalWithBothSignsKeepsItsSolution() throws IOException {
    assertThat(solve("4 1 1 -3", "--m 2").expect(0).err()).contains("first in row 2");
    assertThat(MatrixMarket.readVector(temp.resolve("x.mtx"), 2))
        .containsExactly(new double[] {5.0 / 13, -7.0 / 13}, within(1e-12));
  }

  @Test
  void rowsThatSumToZeroNeedARightHandSide() throws IOException {
    Path a = Files.writeString(temp.resolve("L.mtx"), Samples.LAPLACIAN);
    Files.writeString(temp.resolve("L_b.txt"), "1 -1");
    Path x = temp.resolve("x.mtx");
    assertThat(Cli.call("solve", "--matrix", a, "--out", x).refusal())
        .contains("rows sum to zero", "--rhs");
    Cli.call("solve", "--matrix", a, "--rhs", "{name}_b.txt", "--m", 1, "--out", x).expect(0);
    double[] solution = MatrixMarket.readVector(x, 2);
    assertThat(solution[0] - solution[1]).isCloseTo(1, within(1e-12));
  }

  @Test
  void anExistingFileIsReplacedOnlyOnRequest() throws IOException {
    Path x = Files.writeString(temp.resolve("x.mtx"), "mine");
    assertThat(solve("4 1 1 3", "--m 1").refusal()).contains("the file exists");
    assertThat(x).hasContent("mine");
    solve("4 1 1 3", "--force").expect(0);
    assertThat(x).content().startsWith("%%MatrixMarket");
  }

  @Test
  void aSolutionOrRhsMayBeAFormula() throws IOException {
    Path x = temp.resolve("formula.mtx");
    List<Object> command =
        List.of(
            "solve",
            "--matrix",
            "data/poisson-12.mtx",
            "--method",
            "cg",
            "--force",
            "--out",
            x,
            "--tolerance",
            1e-12);
    Function<List<Object>, Output> solve =
        more -> Cli.call(Stream.concat(command.stream(), more.stream()).toArray());
    solve
        .apply(
            List.of(
                "--solution", "normal seed=2", "--criterion", "error", "--guess", "sine mode=2"))
        .expect(0);
    assertThat(MatrixMarket.readVector(x, 144))
        .containsExactly(Guesses.normal(144, 2), within(1e-12));

    solve.apply(List.of("--rhs", "{type: normal, seed: 3}", "--criterion", "residual")).expect(0);
    double[] product = new double[144];
    MatrixMarket.read(Path.of("data/poisson-12.mtx"), warning -> {})
        .multiply(MatrixMarket.readVector(x, 144), product);
    assertThat(product).containsExactly(Guesses.normal(144, 3), within(1e-10));

    assertThat(solve.apply(List.of("--solution", "ramp", "--rhs", "ramp")).refusal())
        .contains("not both");
    assertThat(solve.apply(List.of("--solution", "normal mode=2")).refusal())
        .contains("--solution: 'normal mode=2' is none of");
  }
}
