package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mdspm.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefusalsTest {
  private static final String JOB =
      "{problems: [{type: example1, n: 5}], methods: [cg], repeats: 1}";

  @TempDir Path temp;

  @Test
  void aBadJobWritesNothing() throws IOException {
    Path out = temp.resolve("out");
    assertThat(Cli.run(out, JOB.replace("5", "0")).refusal())
        .contains("job.yaml:1: n: expected a whole number");
    assertThat(Cli.run(out, JOB.replace("example1, n: 5", "file, path: none/*.mtx")).refusal())
        .contains("none/*.mtx matches no file");
    assertThat(Cli.run(out, JOB.replace("example1, n: 5", "file, path: none.mtx")).refusal())
        .contains("none.mtx: no such file");
    assertThat(
            Cli.run(
                    out,
                    JOB.replace("example1, n: 5", "file, path: 'nofs://key:secret@bucket/a.mtx'"))
                .refusal())
        .contains("nofs://bucket/a.mtx")
        .doesNotContain("secret");
    assertThat(Cli.call("run", temp.resolve("absent.yaml")).refusal())
        .contains("absent.yaml: no such file");
    assertThat(Cli.call("plan", temp).refusal()).contains("this is a folder");
    assertThat(out).doesNotExist();
  }

  @Test
  void aFolderOfTheUsersIsLeftAsItIs() throws IOException {
    Path out = Files.createDirectory(temp.resolve("out"));
    Path thesis = Files.writeString(out.resolve("thesis.tex"), "years of work");
    assertThat(Cli.run(out, JOB).refusal()).contains("not a result folder");
    assertThat(Cli.call("run", temp.resolve("job.yaml"), "--out", thesis).refusal())
        .contains("this is a file");
    assertThat(
            Cli.call("run", temp.resolve("job.yaml"), "--out", thesis.resolve("below")).refusal())
        .contains("cannot create");
    assertThat(Folders.list(out)).containsExactly(thesis);
    assertThat(thesis).hasContent("years of work");
  }

  @Test
  void anUnwritablePlaceIsRefusedBeforeAnyWork() throws IOException {
    Path below = Files.writeString(temp.resolve("file"), "").resolve("below");
    assertThat(Cli.call("plan", "jobs/paper.yaml", "--out", below).refusal())
        .contains("file is a file");
    assertThat(Cli.call("solve", "--matrix", "data/poisson-12.mtx", "--out", below).refusal())
        .contains("file is a file");
  }

  @Test
  void globsWorkAmongOddNames() throws IOException {
    Path folder = Files.createDirectories(temp.resolve("run-12:30 [a]/sub"));
    for (String name : List.of("a.mtx", "b:1.mtx", ".hidden.mtx", "log-12:30.txt")) {
      Files.copy(Path.of("data/example2-20.mtx"), folder.resolve(name));
    }
    for (String glob :
        List.of(
            "*/*.mtx",
            "../run*/sub/{a,b:1}.mtx",
            temp + "/*/s?b/*.mtx",
            "file:" + temp + "/*/sub/*.mtx")) {
      Path job =
          Files.writeString(
              folder.resolveSibling("job.yaml"),
              "{problems: {type: file, path: '" + glob + "'}, methods: cg}");
      assertThat(Cli.call("plan", job, "--out", temp.resolve("out")).expect(0).out())
          .as(glob)
          .contains("2 problems");
    }
  }

  @Test
  void outputThatCannotBeWrittenIsAFailure() {
    PrintStream full = new PrintStream(OutputStream.nullOutputStream());
    full.close();
    assertThat(
            Main.execute(
                new Console(full, new PrintStream(OutputStream.nullOutputStream()), false),
                "plan",
                "jobs/paper.yaml",
                "--out",
                temp.toString()))
        .isEqualTo(1);
  }

  @Test
  void aNewerFormatIsRefusedByName() throws IOException {
    Path out = Files.createDirectory(temp.resolve("out"));
    Files.writeString(out.resolve("format-version"), "99\n");
    assertThat(Cli.run(out, JOB).refusal()).contains("format version 99");
    assertThat(Cli.call("sql", out, "SELECT 1").refusal()).contains("format version 99");
  }

  @Test
  void wrongArgumentsPointToTheHelp() {
    assertThat(Cli.call("rnu").refusal()).contains("did you mean 'run'?");
    assertThat(Cli.call("run").refusal()).contains("JOB.yaml", "--help");
    assertThat(Cli.call("sql", temp).refusal()).contains("either a query or --file");
    assertThat(Cli.call("sql", temp, "SELECT 1").refusal()).contains("no result folder here");
  }

  @Test
  void planCountsAndEstimatesButWritesNothing() {
    assertThat(Cli.call("plan", "jobs/paper.yaml", "--out", temp.resolve("out")).expect(0).out())
        .containsPattern("runs: +45 = 5 problems x 9 method settings")
        .containsPattern("to do: +45")
        .contains("core-hours", "longest run:", "memory a task:");
    assertThat(temp).isEmptyDirectory();
  }
}
