package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mdspm.testing.Duck;
import mdspm.testing.Output;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jobs and commands that say little get a true answer. */
class DefaultsTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs/defaults");

  @TempDir Path temp;

  private Duck run(String job) {
    Output output = Cli.call("run", INPUTS.resolve(job), "--out", temp.resolve("out")).expect(0);
    assertThat(output.err()).contains("estimated cost: ");
    return new Duck(temp.resolve("out"));
  }

  @Test
  @Tag("slow")
  void aBareJobMeetsTheBestGapAtEqualAccuracy() {
    Duck duck = run("bare.yaml");

    assertThat(
            duck.value(
                """
        SELECT verdict FROM verdicts
        WHERE pde_case = 2 AND n = 1024 AND contender = 'mdspm' AND rival = 'dspm2d' AND measure = 'updates'
        """))
        .isEqualTo("loses");
    assertThat(duck.value("SELECT count(*), count(timing_group) FROM runs")).isEqualTo("54|54");
  }

  @Test
  void aLooseToleranceHasVerdictsAndAGoodOmega() {
    Duck duck = run("loose-tolerance.yaml");

    assertThat(duck.rows("SELECT DISTINCT status FROM runs")).containsExactly("converged");
    assertThat(duck.rows("SELECT verdict FROM verdicts")).isNotEmpty().doesNotContain("unknown");
    assertThat(
            duck.rows(
                """
        SELECT best.updates <= half.updates
        FROM runs best JOIN runs half USING (tolerance)
        WHERE best.searched = 'omega' AND half.setting = 'gauss_seidel omega=0.5'
        """))
        .containsExactly("true", "true");
  }

  @Test
  void aWeakMethodThatPassesAtOnceLeavesTheOthersTheirVerdict() {
    Duck duck = run("third-method.yaml");

    assertThat(duck.value("SELECT min(iterations), bool_or(guess_passes) FROM runs"))
        .isEqualTo("1|false");
    assertThat(
            duck.value(
                "SELECT n_guesses FROM verdicts WHERE contender = 'mdspm' AND rival = 'dspm2d' AND measure = 'updates'"))
        .isEqualTo("1");
  }

  @Test
  void aPenaltyRowHidesNoAsymmetry() {
    Output output =
        Cli.call(
            "solve",
            "--matrix",
            INPUTS.resolve("penalty-row.mtx"),
            "--rhs",
            "constant value=1",
            "--method",
            "direct",
            "--out",
            temp.resolve("x.mtx"));

    assertThat(output.expect(0).err())
        .contains("nonsymmetric", "0.89")
        .doesNotContain("symmetrize");
  }

  @Test
  void aSolveThatFailsNamesAMethodThatWouldDo() {
    Output output =
        Cli.call(
            "solve",
            "--matrix",
            "data/poisson-12.mtx",
            "--max-iterations",
            1,
            "--out",
            temp.resolve("x.mtx"));

    assertThat(output.expect(1).err()).contains("--method direct");
  }

  @Test
  void aRunOfHoursIsNamedUnlessItHasALimit() throws IOException {
    String job = "{problems: [{type: pde, grid: 2000}], methods: [{type: mdspm, m: 2}]%s}";
    Path file = Files.writeString(temp.resolve("job.yaml"), job.formatted(""));
    Object[] plan = {"plan", file, "--out", temp.resolve("out")};
    assertThat(Cli.call(plan).expect(0).err()).contains("mdspm m=2", "cpu_limit");

    Files.writeString(file, job.formatted(", stop: {cpu_limit: 2h}"));
    assertThat(Cli.call(plan).expect(0).err()).isEmpty();
  }
}
