package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import mdspm.testing.AwkwardJob;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Output;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code figures} writes. FiguresIT compiles it. */
class FiguresTest {
  @TempDir static Path temp;
  private static Path out;
  private static Path figures;
  private static Duck duck;
  private static Output swept;

  @BeforeAll
  static void sweep() throws IOException {
    out = temp.resolve("out");
    figures = out.resolve("figures");
    duck = new Duck(out);
    swept = Cli.run(out, AwkwardJob.YAML).expect(0);
    assertThat(Cli.call("figures", out).expect(0).out()).endsWith("figures/main.tex\n");
  }

  private static List<String> names(Path folder, String ending) throws IOException {
    return Folders.list(folder).stream()
        .map(file -> file.getFileName().toString())
        .filter(name -> name.endsWith(ending))
        .map(name -> name.replace(ending, ""))
        .toList();
  }

  private static String csv(String name) {
    return "read_csv('" + figures.resolve(name + ".csv") + "', header = true)";
  }

  @Test
  void eachFigureIsAShortFileWithItsOwnDataAndCaption() throws IOException {
    List<String> names = names(figures, ".csv");
    assertThat(names)
        .contains(
            "verdicts",
            "iterations",
            "map",
            "map-50-a-b-c-d",
            "profile",
            "cost-50-a-b-c-d-s-1",
            "convergence-diverges-n-25");
    for (String name : names) {
      assertThat(figures.resolve("main.tex")).content().contains("\\input{" + name + "}");
      assertThat(figures.resolve(name + ".tex"))
          .content()
          .contains(
              name + ".csv",
              "from the zero guess to a relative residual below 10\\ensuremath{^{-6}}");
      assertThat(Files.readAllLines(figures.resolve(name + ".tex"))).hasSizeLessThan(70);
      List<String> lines = Files.readAllLines(figures.resolve(name + ".csv"));
      assertThat(lines)
          .hasSizeGreaterThan(1)
          .allMatch(line -> line.split(",", -1).length == lines.get(0).split(",", -1).length);
    }
    assertThat(figures.resolve("main.tex")).content().contains("\\input{caveats}");
    assertThat(figures.resolve("caveats.tex"))
        .content()
        .containsOnlyOnce("leaves out the search for its parameter")
        .contains("60 iterations", "Each has a time limit of 60~s")
        .doesNotContain("retime");
    assertThat(figures.resolve("verdicts.tex"))
        .content()
        .contains("Tuning is not timed")
        .doesNotContain("once", "resizebox");
    assertThat(figures.resolve("convergence-diverges-n-25.tex"))
        .content()
        .contains("Not solved: 2D-DSPM and mD-SPM");
  }

  @Test
  void theDataAreThoseOfTheTables() {
    String local = " AND problem LIKE '50%' AND (parameters->>'s') = '1'";
    assertThat(duck.rows("SELECT n, \"cg-ilu-updates\" FROM " + csv("cost-50-a-b-c-d-s-1")))
        .isEqualTo(
            duck.rows(
                "SELECT n, updates FROM runs WHERE contender = 'cg ilu'" + local + " ORDER BY n"));
    assertThat(
            duck.number(
                "SELECT speedup FROM "
                    + csv("map-50-a-b-c-d")
                    + " WHERE \"column\" = 1 AND row = 1"))
        .isCloseTo(
            duck.number(
                "SELECT speedup FROM verdicts WHERE contender = 'mdspm' AND rival = 'dspm2d' AND measure = 'time' AND n = 36"
                    + local),
            withinPercentage(0.01));
    // CG solves 6 of the 8 problems, and does not apply to the others.
    assertThat(
            duck.number(
                "SELECT max(\"cg-share\") FILTER (isfinite(\"cg-share\")) FROM " + csv("profile")))
        .isEqualTo(0.75);
  }

  @Test
  void labelsAreFitToPrintAndNamesStayText() {
    assertThat(figures.resolve("convergence-50-a-b-c-d-s-1-n-36.tex"))
        .content()
        .containsPattern("(?s)\\{mD-SPM, m = \\d}.*\\{2D-DSPM, gap \\d+}.*\\{CG}.*\\{CG \\+ ILU}")
        .contains("50\\% a\\_b \\& c, d (s = 1), n = 36")
        .doesNotContain("s/h");
    assertThat(duck.rows("SELECT problem FROM " + csv("verdicts")))
        .contains(
            "50\\% a\\_b \\& c\\symbol{44} d (s = 1)",
            "{}=1+1",
            "\\ensuremath{\\alpha}\\ensuremath{\\mathrm{\\Omega}} é {[U+4E2D]} \\texttt{\\symbol{34}}q\\texttt{\\symbol{34}} case 1");
  }

  @Test
  void onlyItsOwnUneditedFilesAreReplaced() throws IOException {
    Path paper = Folders.copy(figures, temp.resolve("paper"));
    Path edited = paper.resolve("map.tex");
    Files.writeString(edited, Files.readString(edited) + "% mine\n");
    Files.writeString(paper.resolve("convergence-1-1-n-1.csv"), "mine too");
    Files.writeString(paper.resolve("profile.tex"), "% mine\n", StandardOpenOption.APPEND);
    String verdicts = Files.readString(paper.resolve("verdicts.tex"));
    String map = Files.readString(paper.resolve("map.csv"));

    Output again = Cli.call("figures", out, "--out", paper, "--subject", "cg ilu").expect(0);

    assertThat(again.err()).contains("map.tex is left alone", "map.csv is left alone");
    assertThat(edited).content().endsWith("% mine\n");
    assertThat(paper.resolve("convergence-1-1-n-1.csv")).hasContent("mine too");
    assertThat(paper.resolve("map.csv")).content().isEqualTo(map);
    assertThat(paper.resolve("verdicts.tex"))
        .content()
        .isNotEqualTo(verdicts)
        .contains("Speed-up of CG + ILU");
    String profile = Files.readString(paper.resolve("profile.csv"));
    assertThat(Cli.call("figures", out, "--out", paper, "--only", "cg ilu").expect(0).err())
        .contains("profile.csv is left alone")
        .doesNotContain("Cost against m");
    assertThat(paper.resolve("profile.csv")).hasContent(profile);
    assertThat(Cli.call("figures", out, "--out", edited).refusal()).contains("this is a file");
  }

  @Test
  void anOptionPicksTheProblems() throws IOException {
    Path some = Files.createDirectory(temp.resolve("some"));
    Files.writeString(some.resolve("main.tex"), "my paper");
    Cli.call("figures", out, "--out", some, "--problem", "s=1, n=16", "--problem", "DIVERGES")
        .expect(0);
    assertThat(names(some, ".csv"))
        .filteredOn(name -> name.startsWith("co"))
        .containsExactlyInAnyOrder("convergence-50-a-b-c-d-s-1-n-16", "convergence-diverges-n-25");
    assertThat(Files.readAllLines(some.resolve("verdicts.csv"))).hasSize(3);
    assertThat(Cli.call("figures", out, "--out", some, "--problem", "diverges").expect(0).err())
        .containsPattern("were not renewed: .*convergence-50-a-b-c-d-s-1-n-16.tex");
    assertThat(some.resolve("main.tex")).hasContent("my paper");
    assertThat(Cli.call("figures", out, "--problem", "n=3").refusal())
        .contains("--problem", "'n=3'", "the names are like");
  }

  @Test
  void aLargeSweepGivesFewFiguresAndAShortSummary() throws IOException {
    Path large = temp.resolve("large");
    Output output =
        Cli.run(
                large,
                """
                problems: [{type: pde, grid: [2, 3], a: {from: 1, to: 40}, scheme: upwind}]
                methods: [{type: mdspm, m: [1, 2]}, {type: dspm2d, ij_gap: 1}]
                stop: step
                """)
            .expect(0);
    for (Output summary : List.of(output, swept)) {
      assertThat(summary.out().lines().filter(line -> !line.startsWith("Re")))
          .hasSizeLessThan(50)
          .allMatch(line -> line.length() <= 100);
    }
    assertThat(Cli.call("figures", large).expect(0).err())
        .contains("of 80 problems; --problem picks others");
    assertThat(names(large.resolve("figures"), ".csv"))
        .hasSizeBetween(20, 35)
        .noneMatch(name -> name.endsWith("-n-4"));
  }
}
