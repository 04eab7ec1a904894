package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mdspm.matrix.MatrixMarket;
import mdspm.problem.Guesses;
import mdspm.problem.Matrices;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Output;
import mdspm.testing.Systems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  private static final String JOB =
      """
      problems:
        - {type: example1, n: 30, solution: normal}
        - {type: pde, case: 1, grid: 6, rhs: {type: normal, seed: 3}}
        - {type: pde, name: negative, grid: 5, c: -1000}
        - {type: covariance, n: 20, kernel: matern32}
        - {type: pde, name: unsuitable, grid: 7, c: -256}
      methods: [{type: dspm2d, ij_gap: 5}]
      guesses: [ramp, {type: sine, mode: 2}]
      stop: {criterion: residual}
      """;

  @TempDir Path temp;

  private Output export(String job, Object... options) throws IOException {
    Path file = Files.writeString(temp.resolve("job.yaml"), job);
    return Cli.call(
        Stream.concat(Stream.of("export", file, "--out", temp.resolve("files")), Stream.of(options))
            .toArray());
  }

  @Test
  void solvingTheFilesGivesTheCountsOfTheRows() throws IOException {
    Output exported = export(JOB).expect(0);
    assertThat(exported.err())
        .contains(
            "Writing 5 problems, in at most",
            "n=49 is left out: the diagonal entry of row 1 is zero");
    Cli.run(temp.resolve("out"), JOB).expect(0);
    assertThat(exported.out().lines().map(Path::of))
        .hasSize(4)
        .allSatisfy(
            folder -> {
              String id =
                  Files.readAllLines(folder.resolve("A.mtx")).get(1).replace("% problem_id ", "");
              String[] row =
                  new Duck(temp.resolve("out"))
                      .value(
                          "SELECT iterations, solution IS NOT NULL FROM runs WHERE guess = 'sine' AND problem_id = '"
                              + id
                              + "'")
                      .split("\\|", -1);
              assertThat(
                      Cli.call(
                              "solve",
                              "--matrix",
                              folder.resolve("A.mtx"),
                              "--rhs",
                              folder.resolve("b.mtx"),
                              "--guess",
                              folder.resolve("guess-sine-mode-2.mtx"),
                              "--method",
                              "dspm2d",
                              "--ij-gap",
                              5,
                              "--criterion",
                              "residual",
                              "--out",
                              folder.resolve("x.mtx"))
                          .expect(0)
                          .out())
                  .containsPattern("iterations: +" + row[0] + "\n");
              assertThat(Files.exists(folder.resolve("solution.mtx"))).hasToString(row[1]);
            });
  }

  @Test
  void everyDigitAndTheUsersSignAreKept() throws IOException {
    List<Path> folders =
        export(JOB, "--problem", "case 1", "--problem", "negative")
            .expect(0)
            .out()
            .lines()
            .map(Path::of)
            .toList();
    assertThat(folders)
        .hasSize(2)
        .first()
        .isEqualTo(temp.resolve("files/pde-case-1-b-from-normal-seed-3-n-36"));
    assertThat(Systems.entries(MatrixMarket.read(folders.get(0).resolve("A.mtx"), warning -> {})))
        .isDeepEqualTo(Systems.entries(Matrices.pdeCase(1, 6)));
    assertThat(MatrixMarket.readVector(folders.get(0).resolve("b.mtx"), 36))
        .isEqualTo(Guesses.normal(36, 3));
    assertThat(folders.get(1).resolve("A.mtx"))
        .content()
        .contains("symmetric\n", "\n25 25 65\n1 1 -23.7", "\n2 1 -1.0\n");
    assertThat(MatrixMarket.readVector(folders.get(1).resolve("b.mtx"), 25)[0])
        .isCloseTo(2 - 1000.0 / 36, within(1e-13));
  }

  @Test
  void problemsWhoseNamesWouldClashGetTheirIds() throws IOException {
    assertThat(
            export("{methods: cg, problems: [{type: pde, grid: 2, a: [1, -1]}]}")
                .expect(0)
                .out()
                .lines())
        .hasSize(2)
        .doesNotHaveDuplicates()
        .allMatch(folder -> folder.matches(".*-n-4-\\p{XDigit}{16}"));
  }

  @Test
  void anInterruptedExportGoesOnAndReplacesNothing() throws IOException {
    String job = "{methods: cg, problems: [{type: example1, n: [4, 5]}]}";
    export(job).expect(0);
    Map<String, Integer> whole = Folders.contents(temp.resolve("files"));
    Path b = temp.resolve("files/example1-n-5/b.mtx");
    Files.delete(b);

    export(job).expect(0);
    assertThat(Folders.contents(temp.resolve("files"))).isEqualTo(whole);

    Files.writeString(b, "mine");
    assertThat(export(job).expect(1).err()).contains(b + ": the file exists");
    assertThat(b).hasContent("mine");
  }

  @Test
  void nothingIsWrittenIfAFileIsInTheWayOrTheDiskIsTooSmall() throws IOException {
    assertThat(export("{methods: cg, problems: [{type: example1, n: [5, 1e8]}]}").refusal())
        .contains("the files may take", "is free");
    assertThat(export(JOB, "--problem", "case 2").refusal())
        .contains("no problem's name has 'case 2'");
    assertThat(temp.resolve("files")).doesNotExist();
    Path mine =
        Files.createDirectories(temp.resolve("files/covariance-matern32-noise-1-n-20"))
            .resolve("b.mtx");
    Files.writeString(mine, "mine");
    assertThat(export(JOB).refusal()).contains(mine + ": the file exists");
    assertThat(mine).hasContent("mine");
    assertThat(Folders.list(temp.resolve("files"))).hasSize(1);
  }
}
