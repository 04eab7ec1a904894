package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mdspm.job.Jobs;
import mdspm.matrix.Matrix;
import mdspm.sweep.worker.BuiltProblem;
import mdspm.testing.Duck;
import mdspm.testing.Output;
import mdspm.testing.Plugins;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's own problem: the example that is shipped, and one that makes every mistake. */
class ProblemPluginTest {
  private static final String FAULTY =
      """
      import java.util.List;
      import mdspm.plugin.*;
      public class Faulty implements ProblemType {
        public String name() { return "faulty"; }
        public List<Key> keys() {
          return List.of(Key.whole("n", 1, 99),
              Key.word("deed", "repeats", "loads", "index", "nan", "many", "throws", "hides", "negative", "hole", "size", "singular"));
        }
        public String sizeKey() { return "n"; }
        public int order(Parameters p) { return p.word("deed").equals("size") ? 1 / 0 : (int) p.whole("n"); }
        public long entries(Parameters p) { return p.word("deed").equals("singular") ? 8 : p.whole("n"); }
        public void assemble(Parameters p, Assembly into) {
          String deed = p.word("deed");
          for (int k = deed.equals("hole") ? 1 : 0; k < 40; k++) {
            into.add(k % 4 + (deed.equals("hole") && k % 4 == 0 ? 1 : 0), k % 4, deed.equals("negative") ? -0.5 : 0.5);
          }
          switch (deed) {
            case "loads" -> { into.load(2, 4); into.load(2, 6); }
            case "singular" -> { for (int i = 0; i < 4; i++) into.add(i, i ^ 1, -5); }
            case "index" -> into.add(0, 4, 1);
            case "nan" -> into.load(1, Double.NaN);
            case "many" -> into.add(0, 1, 1);
            case "throws" -> throw new IllegalStateException("no mesh");
            case "hides" -> { try { into.add(-1, 0, 1); } catch (RuntimeException e) {} }
            default -> {}
          }
        }
      }
      """;

  @TempDir static Path temp;
  private static Path jar;

  @BeforeAll
  static void build() throws Exception {
    jar = Plugins.jar(temp.resolve("problems.jar"), Plugins.exampleProblem(), FAULTY);
  }

  private static Output plan(Path with, String problem) throws Exception {
    Path job =
        Files.writeString(
            temp.resolve("plan.yaml"), "methods: cg\nproblems:\n  - {" + problem + "}");
    return Plugins.with(with, () -> Cli.call("plan", job, "--out", temp.resolve("none")));
  }

  @Test
  void theCubeHasTheEntriesOfItsDefinition() throws Exception {
    Matrix a =
        Plugins.with(
                jar,
                () ->
                    BuiltProblem.from(
                        Jobs.read("{methods: cg, problems: [{type: cube, grid: 4, jump: 3}]}")
                            .problems()
                            .get(0),
                        file -> null))
            .system()
            .matrix();
    // The points 2 and 3 of each axis are inside. Across the jump the conductance is 2/(1 + 1/3).
    int inside = 1 + 4 + 16;
    assertThat(
            List.of(
                a.get(0, 0),
                a.get(0, 16),
                a.get(3, 4),
                a.get(inside, inside + 4),
                a.get(inside, inside - 1),
                a.get(inside, inside)))
        .containsExactly(6.0, -1.0, 0.0, -3.0, -1.5, 13.5);
    assertThat(a.isSymmetric()).isTrue();
    assertThat(a.nonZeros()).isEqualTo(7 * 64 - 6 * 16);
  }

  @Test
  void aSweepGoesOnPastEveryFaultAndIsReadWithoutTheJar() throws Exception {
    Path out = temp.resolve("out");
    String job =
        """
        problems:
          - {type: cube, name: block, grid: {from: 3, to: 5}, jump: [1, 10], solution: normal}
          - {type: cube, grid: 3, storage: dense}
          - {type: faulty, n: 4, deed: [repeats, loads, index, nan, many, throws, hides, negative, hole, singular]}
          - {type: faulty, n: 4, deed: loads, solution: ramp}
        methods: [{type: mdspm, m: 2}, cg]
        stop: {criterion: residual}
        """;
    Plugins.with(jar, () -> Cli.run(out, job)).expect(1);
    Duck duck = new Duck(out);
    assertThat(
            duck.rows(
                "SELECT family, status, message, solution FROM runs WHERE problem_type = 'faulty' AND method = 'cg' ORDER BY 1"))
        .containsExactly(
            "faulty deed=hides|error|the plug-in faulty called add(-1, 0, 1.0), with an index out of the range 0 to 3|ones",
            "faulty deed=hole|skipped|the diagonal entry of row 1 is zero or missing|ones",
            "faulty deed=index|error|the plug-in faulty called add(0, 4, 1.0), with an index out of the range 0 to 3|ones",
            "faulty deed=loads|converged|null|null",
            "faulty deed=loads (solution ramp)|skipped|it has a load of its own, so the job can give it no solution or rhs|ramp",
            "faulty deed=many|error|the plug-in faulty added more entries than the 4 that it declared|ones",
            "faulty deed=nan|error|the plug-in faulty called load(1, NaN), with a value that is not finite|ones",
            "faulty deed=negative|converged|null|ones",
            "faulty deed=repeats|converged|null|ones",
            "faulty deed=singular|skipped|its rows sum to zero, so A times all ones is no right-hand side; give one with rhs|ones",
            "faulty deed=throws|error|the plug-in faulty failed: java.lang.IllegalStateException: no mesh|ones");
    assertThat(
            duck.rows(
                "SELECT DISTINCT family, parameters, storage, status FROM runs WHERE n = 27 ORDER BY 1"))
        .containsExactly(
            "block jump=1 (solution normal seed=1)|{\"grid\":3,\"jump\":1}|sparse|converged",
            "block jump=10 (solution normal seed=1)|{\"grid\":3,\"jump\":10}|sparse|converged",
            "cube jump=100 stored dense|{\"grid\":3,\"jump\":100}|dense|converged");

    Cli.call("figures", out).expect(0);
    assertThat(out.resolve("figures/cost-block-jump-10-solution-normal-seed-1.csv"))
        .content()
        .containsPattern("\n27,.*\n64,.*\n125,");
    assertThat(out.resolve("figures/map-block-solution-normal-seed-1.tex"))
        .content()
        .contains("xlabel={n}");

    Path edited =
        Plugins.jar(
            temp.resolve("edited.jar"), Plugins.exampleProblem().replace("0.25 *", "0.3 *"));
    String again =
        "{problems: [{type: cube, grid: 3, storage: dense}], methods: [{type: mdspm, m: 2}, cg], stop: residual, repeats: 1}";
    assertThat(Plugins.with(edited, () -> Cli.run(out, again)).expect(0).err()).contains("2 to do");
    assertThat(
            duck.value(
                "SELECT count(DISTINCT problem_version) FROM verdicts WHERE problem = 'cube'"))
        .isEqualTo("2");
    assertThat(out.resolve("report.html")).content().containsPattern("cube [^\"]* #\\w{6} n=27");
  }

  @Test
  void itsKeysAreCheckedByLineAndItsMemoryIsPlanned() throws Exception {
    assertThat(plan(jar, "type: cube, grid: 0, jmp: 2").refusal())
        .contains(
            "plan.yaml:3: grid: expected a whole number from 1 to 600",
            "plan.yaml:3: jmp: unknown key; did you mean 'jump'");
    assertThat(plan(jar, "type: faulty, n: 3, deed: size").expect(2).err())
        .contains(
            "plan.yaml:3: type: the plug-in faulty with deed=size n=3 failed to give its size: java.lang.ArithmeticException");
    assertThat(plan(jar, "type: cube, grid: 200").expect(0).out())
        .containsPattern("memory a task: +\\d+(\\.\\d+)? GiB \\(cube jump=100 n=8000000");
    assertThat(Cli.call("plan", temp.resolve("plan.yaml")).refusal())
        .contains("a problem of your own needs its jar");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "return \"cube\" | return \"pde\" | its name 'pde' is taken by a built-in problem",
        "return \"grid\" | return \"side\" | its size key 'side' is not one of its keys",
        "real(\"jump\", | real(\"rhs\", | every problem has the key 'rhs' already"
      })
  void whatItDeclaresIsChecked(String from, String to, String cause, @TempDir Path own)
      throws Exception {
    Path bad = Plugins.jar(own.resolve("bad.jar"), Plugins.exampleProblem().replace(from, to));
    assertThat(plan(bad, "type: example1, n: 3").refusal())
        .contains("the plug-in Cube is refused: " + cause);
  }
}
