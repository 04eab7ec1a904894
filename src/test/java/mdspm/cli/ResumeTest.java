package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Journals;
import mdspm.testing.Output;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ResumeTest {
  private static final String JOB =
      "{problems: [{type: pde, case: 1, grid: 6}], methods: [{type: mdspm, m: [2]}, {type: dspm2d, ij_gap: 2}], stop: step, repeats: 1}";

  @TempDir Path temp;
  private Path out;
  private Duck duck;

  @BeforeEach
  void choosePlace() {
    out = temp.resolve("out");
    duck = new Duck(out);
  }

  @Test
  void onlyNewRunsAreSolvedAndTheTablesHoldTheUnion() throws IOException {
    Cli.run(out, JOB).expect(0);
    List<String> first = duck.rows("FROM runs");
    List<Path> files = Folders.list(out.resolve("runs"));
    assertThat(Cli.run(out, JOB).expect(0).err()).contains("2 done, 0 to do");
    assertThat(Folders.list(out.resolve("runs"))).isEqualTo(files);

    Path mine = Files.writeString(out.resolve("runs/notes.txt"), "mine");
    Files.writeString(out.resolve("report.html"), "mine too");
    assertThat(Cli.run(out, JOB.replace("[2]", "[3, 4]")).expect(0).err())
        .contains("1 done, 2 to do", "left alone");
    assertThat(duck.rows("FROM runs")).hasSize(4).containsAll(first);
    assertThat(mine).hasContent("mine");
    assertThat(out.resolve("report.html")).hasContent("mine too");

    Cli.run(temp.resolve("whole"), JOB.replace("[2]", "[2, 3, 4]")).expect(0);
    assertThat(duck.results()).isEqualTo(new Duck(temp.resolve("whole")).results());
  }

  @Test
  void withNothingToDoTheSummaryIsTheSameAndTheReportIsRenewed() throws IOException {
    String summary = Cli.run(out, JOB).expect(0).out();
    Object[] command = {"run", temp.resolve("job.yaml"), "--out", out};

    Files.writeString(out.resolve("report.html"), "");

    assertThat(Cli.call(command).expect(0).out()).isEqualTo(summary);
    assertThat(out.resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void planAndRunGiveEachWarningOnce() throws IOException {
    Files.writeString(
        temp.resolve("wide.mtx"), "%%MatrixMarket matrix array real general\n1 2\n1\n1\n");
    String job =
        "{problems: [{type: example1, n: 4}, {type: file, path: wide.mtx, storage: [sparse, dense]}], methods: [cg], history: false, stop: step, repeats: 1}";
    Output first = Cli.run(out, job).expect(0);
    assertThat(first.err()).containsOnlyOnce("wide.mtx").doesNotContain("history");
    Path changed = Files.writeString(temp.resolve("job.yaml"), job.replace("false", "true"));
    for (String command : List.of("plan", "run")) {
      assertThat(Cli.call(command, changed, "--out", out).expect(0).err())
          .containsOnlyOnce("wide.mtx")
          .containsOnlyOnce("history is on, but the folder holds 1 run of this job without it");
    }
  }

  @Test
  void theClutterOfOtherProgramsDisturbsNothing() throws IOException {
    List<String> clutter =
        List.of(".DS_Store", "Thumbs.db", "desktop.ini", ".gitkeep", "._a.parquet");
    for (String name : clutter) {
      Files.writeString(Files.createDirectories(out).resolve(name), "clutter");
    }
    Cli.run(out, JOB).expect(0);
    for (Path file : Folders.files(out)) {
      for (String name : clutter) {
        Files.writeString(file.resolveSibling(name), "clutter");
      }
    }
    assertThat(Cli.call("report", out).expect(0).err()).isEmpty();
    assertThat(out.resolve("report.html"))
        .content()
        .contains("ij_gap: 2")
        .doesNotContain(".DS_Store");
  }

  @Test
  void aTimeoutIsTriedAgainOnlyUnderALongerLimit() throws IOException {
    String job =
        "{problems: [{type: example1, n: 20000}], methods: [gauss_seidel], stop: {criterion: step, timeout: 1e-6}, repeats: 1}";
    Cli.run(out, job).expect(0);
    assertThat(duck.value("SELECT status FROM runs")).isEqualTo("timeout");
    assertThat(Cli.call("plan", temp.resolve("job.yaml"), "--out", out).expect(0).out())
        .containsPattern("to do: +0");
    Path inCpuTime =
        Files.writeString(temp.resolve("cpu.yaml"), job.replace("timeout", "cpu_limit"));
    assertThat(Cli.call("plan", inCpuTime, "--out", out).expect(0).out())
        .containsPattern("to do: +1");
    Cli.run(out, job.replace("1e-6", "10m")).expect(0);
    assertThat(
            duck.value("SELECT status, iterations + 1 = (SELECT count(*) FROM history) FROM runs"))
        .isEqualTo("converged|true");
  }

  @Test
  void aRunTooLargeForTheHeapIsAnErrorThatEndsNothingAndIsTriedAgain() throws IOException {
    String job =
        "{problems: [{type: example1, n: [5, 4e8]}], methods: [cg], stop: step, repeats: 1}";
    assertThat(Cli.run(out, job).expect(1).out()).contains("ask for --driver-memory");
    String before = duck.value("SELECT finished_at FROM runs WHERE status = 'error'");
    assertThat(Cli.run(out, job).expect(1).err()).contains("1 done, 1 to do");
    assertThat(duck.rows("SELECT status FROM runs ORDER BY n"))
        .containsExactly("converged", "error");
    assertThat(duck.value("SELECT finished_at FROM runs WHERE status = 'error'"))
        .isNotEqualTo(before);
    assertThat(duck.value("SELECT count(*) FROM comparisons")).isEqualTo("0");
  }

  @Test
  void aChangedMatrixGivesNewRuns() throws IOException {
    for (int entry : List.of(2, 3)) {
      Files.writeString(
          temp.resolve("a.mtx"), "%%MatrixMarket matrix array real general\n1 1\n" + entry);
      Cli.run(
              out,
              "{problems: [{type: file, path: a.mtx}], methods: [cg], history: false, stop: step, repeats: 1}")
          .expect(0);
    }
    assertThat(
            duck.value(
                "SELECT count(DISTINCT problem_id), (SELECT count(*) FROM history) FROM runs"))
        .isEqualTo("2|0");
  }

  @Test
  void rowsThatARetriedTaskWroteTwiceCountOnce() throws IOException {
    Path other = temp.resolve("other");
    Cli.run(out, JOB).expect(0);
    Cli.run(other, JOB).expect(0);
    List<String> first = duck.rows("FROM runs ORDER BY run_id");
    Path journal = Files.createDirectories(out.resolve("work/journal"));
    for (String table : List.of("runs", "history")) {
      for (Path file : Folders.list(other.resolve(table))) {
        Files.copy(
            file, Files.createDirectories(journal.resolve(table)).resolve(file.getFileName()));
      }
    }
    Output count = Cli.call("sql", out, "SELECT count(*) AS n FROM runs", "--format", "csv");
    assertThat(count.expect(0).out()).isEqualTo("n\n2\n");
    assertThat(count.err()).doesNotContain("partial");
    Cli.run(out, JOB).expect(0);
    assertThat(duck.rows("FROM runs ORDER BY run_id")).isEqualTo(first);
    assertThat(Folders.files(journal)).isEmpty();

    // With no tables yet, both copies are in the journal.
    Path twice = Journals.split(other, Journals.split(out, temp.resolve("twice")));
    Cli.run(twice, JOB).expect(0);
    assertThat(new Duck(twice).rows("FROM runs ORDER BY run_id")).isEqualTo(first);
    assertThat(new Duck(twice).results()).isEqualTo(new Duck(other).results());
  }

  @Test
  void aDamagedFileIsNamedAndItsRunsComeBackOnceItIsDeleted() throws IOException {
    Cli.run(out, JOB).expect(0);
    List<String> whole = duck.results();
    Path file = Folders.list(out.resolve("runs")).get(0);
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 3] ^= 1;
    Files.write(file, bytes);
    assertThat(Cli.run(out, JOB).refusal()).contains(file + ": the file is damaged");
    assertThat(Cli.call("sql", out, "SELECT 1").refusal()).contains(file + ": the file is damaged");

    Files.delete(file);
    assertThat(Cli.call("report", out).refusal()).contains(file + ": the file is missing");
    Object[] plan = {"plan", temp.resolve("job.yaml"), "--out", out};
    assertThat(Cli.call(plan).expect(0).err()).contains(file + " is missing");
    assertThat(Cli.run(out, JOB).expect(0).err()).contains(file + " is missing");
    assertThat(duck.results()).isEqualTo(whole);

    // The file may have held other jobs' runs too.
    for (Output later : List.of(Cli.call(plan), Cli.run(out, JOB), Cli.call("report", out))) {
      assertThat(later.expect(0).err()).containsOnlyOnce(file + " was lost with its rows");
    }
    FileUtils.deleteDirectory(out.resolve("work/lost").toFile());
    assertThat(Cli.call(plan).expect(0).err()).isEmpty();

    Path history = Files.writeString(Folders.list(out.resolve("history")).get(0), "cut");
    String batch = history.getFileName().toString().substring(0, 16);
    assertThat(Cli.run(out, JOB).refusal())
        .contains("delete it and " + out + "/runs/" + batch + "-*");
    Files.delete(history);
    Files.delete(Folders.list(out.resolve("runs")).get(0));
    Cli.run(out, JOB).expect(0);
    assertThat(duck.results()).isEqualTo(whole);
  }
}
