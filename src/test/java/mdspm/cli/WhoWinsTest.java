package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mdspm.testing.Duck;
import mdspm.testing.Output;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Verdicts from real rows. They are asserted in updates, which no clock decides. */
class WhoWinsTest {
  private static final String JOB =
      """
      problems:
        - {type: pde, name: local, grid: 100, c: 1/h^2, f: "exp(-((x-0.5)^2+(y-0.5)^2)/(2*h)^2)"}
        - {type: pde, name: poisson, grid: 12}
        - {type: pde, name: missed, grid: 8, f: "exp(-((x-0.5)^2+(y-0.5)^2)/1e-6)"}
        - {type: file, name: edited, path: a.mtx}
      methods: [{type: mdspm, m: 4, selection: [greedy, random]}, {type: dspm2d, ij_gap: [1, 12]}, cg]
      guesses: zero
      stop: [{criterion: residual, check: [iteration, fine]}, {criterion: residual, check: fine, max_iterations: 4}]
      """;
  private static final String USUAL =
      "measure = 'updates' AND stop_check = 'fine' AND max_iterations > 4";

  @TempDir static Path temp;
  private static Path out;
  private static Output output;
  private static Duck duck;

  @BeforeAll
  static void sweepTwice() throws IOException {
    out = temp.resolve("out");
    duck = new Duck(out);
    String banner = "%%MatrixMarket matrix array real symmetric\n";
    Files.writeString(temp.resolve("a.mtx"), banner + "2 2\n2\n1\n3\n");
    Cli.run(out, JOB).expect(0);
    Files.writeString(temp.resolve("a.mtx"), banner + "3 3\n2\n1\n0\n3\n1\n4\n");
    output = Cli.run(out, JOB).expect(0);
  }

  private static String verdict(String problem, String contender, String rival, String where) {
    return duck.value(
        "SELECT verdict, rival_setting, caveat FROM verdicts WHERE problem = '%s' AND contender = '%s' AND rival = '%s' AND %s"
            .formatted(problem, contender, rival, where));
  }

  @Test
  void greedySelectionWinsOnALocalLoadAndLosesToCgOnASmoothOne() {
    assertThat(verdict("local", "mdspm", "*", USUAL)).startsWith("wins|");
    assertThat(verdict("local", "mdspm", "mdspm random", USUAL))
        .startsWith("wins|mdspm random m=4");
    assertThat(verdict("local", "dspm2d", "mdspm", USUAL)).startsWith("loses|mdspm m=4");
    assertThat(verdict("poisson", "mdspm", "*", USUAL)).startsWith("loses|cg|");
    assertThat(verdict("poisson", "cg", "*", USUAL)).startsWith("wins|");
  }

  @Test
  void everyContenderMeetsEveryOtherAtItsBestSetting() {
    assertThat(duck.value("SELECT count(*) FROM verdicts WHERE problem = 'poisson' AND " + USUAL))
        .isEqualTo("16");
    assertThat(
            duck.rows(
                """
                WITH best AS (SELECT problem_id, contender, min(updates) AS updates FROM runs
                  WHERE stop_check = 'fine' AND max_iterations > 4 AND problem IN ('local', 'poisson') GROUP BY ALL)
                SELECT DISTINCT abs(speedup * a.updates / b.updates - 1) < 1e-12 FROM verdicts v
                JOIN best a USING (problem_id, contender) JOIN best b ON b.problem_id = v.problem_id AND b.contender = v.rival
                WHERE %s
                """
                    .formatted(USUAL)))
        .containsExactly("true");
  }

  @Test
  void aLimitGivesABoundOrNoVerdict() {
    String limited = "measure = 'updates' AND max_iterations = 4";
    assertThat(verdict("local", "mdspm", "cg", limited)).startsWith("wins|cg|cg was cut off");
    assertThat(verdict("poisson", "mdspm", "cg", limited))
        .startsWith("unknown|")
        .contains("raise max_iterations");
  }

  @Test
  void caveatsNameUnequalAccuracyAndEdges() {
    assertThat(verdict("local", "mdspm", "cg", "measure = 'updates' AND stop_check = 'iteration'"))
        .contains("not at equal accuracy: the residual of cg", "use 'check: fine'");
    assertThat(verdict("local", "mdspm", "cg", USUAL)).endsWith("|null");
    assertThat(verdict("poisson", "mdspm", "dspm2d", USUAL.replace("updates", "time")))
        .contains("the best ij_gap of dspm2d");
  }

  @Test
  void aGuessThatAlreadyPassesGivesNoVerdict() {
    assertThat(
            duck.rows(
                "SELECT DISTINCT verdict, n_guesses, caveat LIKE '%already passes%' FROM verdicts WHERE problem = 'missed'"))
        .containsExactly("unknown|0|true");
    assertThat(output.err()).containsOnlyOnce("b = 0");
    assertThat(Cli.call("plan", temp.resolve("job.yaml"), "--out", out).expect(0).err())
        .contains("n=64: b = 0");
  }

  @Test
  void anEditedFileIsNoSecondSize() {
    assertThat(
            duck.value(
                "SELECT count(DISTINCT family), count(DISTINCT problem_id) FROM verdicts WHERE problem = 'edited'"))
        .isEqualTo("1|2");
    assertThat(out.resolve("report.html"))
        .content()
        .containsPattern("edited #\\w{6} \\(a.mtx\\) n=2")
        .containsPattern("edited #\\w{6} \\(a.mtx\\) n=3");
  }

  @Test
  void theReaderChoosesTheSubject() throws IOException {
    assertThat(output.out())
        .contains(
            "In time, mD-SPM beats 2D-DSPM with gap 1 or 12 on",
            "quickest of all",
            "] not at equal accuracy");
    Path page = temp.resolve("random.html");
    Cli.call("report", out, "--subject", "mdspm random", "--out", page).expect(0);
    assertThat(page)
        .content()
        .contains("In time, mD-SPM random")
        .isNotEqualTo(Files.readString(out.resolve("report.html")));
    assertThat(Cli.call("report", out, "--subject", "dspm2").refusal())
        .contains("--subject", "did you mean 'dspm2d'");
  }
}
