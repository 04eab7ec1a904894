package mdspm.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import mdspm.testing.Child;
import mdspm.testing.Duck;
import mdspm.testing.Expected;
import mdspm.testing.Folders;
import mdspm.testing.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, through submit.sh, from another folder. */
class SubmitIT {
  @TempDir Path temp;

  @Test
  void runsThePapersExperiment() throws Exception {
    Path job = Child.PROJECT.resolve("jobs/paper.yaml");
    Output output = Child.submit(temp, job).expect(0);
    assertThat(output.out())
        .containsPattern("pde case 1 n=1024 +417 +345 +417 +345 +647 +327 +225 +173 +141")
        .contains("Results: results/paper");
    assertThat(output.err()).doesNotContain("INFO", "WARN");
    assertThat(Folders.list(temp)).containsExactly(temp.resolve("results"));

    Path out = temp.resolve("results/paper");
    assertThat(
            new Duck(out)
                .rows(
                    "SELECT concat(problem, pde_case, ' ', method, m, ij_gap, ' ', iterations) FROM runs"))
        .containsExactlyInAnyOrderElementsOf(
            Expected.ofPaper().stream()
                .filter(row -> !row.gap().equals("1"))
                .map(
                    row ->
                        row.problem()
                            + row.pdeCase()
                            + " "
                            + row.method()
                            + row.m()
                            + row.gap()
                            + " "
                            + row.iterations())
                .toList());
    assertThat(out.resolve("format-version")).hasContent("5");
    Path submission = Folders.list(out.resolve("jobs")).get(0);
    assertThat(submission.resolve("paper.yaml")).hasSameBinaryContentAs(job);
    assertThat(submission.resolve("environment.txt"))
        .content()
        .contains("spark.version=4.", "java.version=", "spark.master=local[*]");
  }

  @Test
  void aMillionUnknownsConvergeInHalfAGigabyte() throws Exception {
    Files.writeString(
        temp.resolve("big.yaml"),
        "{problems: [{type: example1, n: 1e6}], methods: [{type: mdspm, m: 4}], stop: step, repeats: 1}");
    Child.submit(
            temp,
            "--master",
            "local[2]",
            "--driver-memory",
            "512m",
            "--driver-library-path",
            temp,
            "--conf",
            "spark.my.token=hunter2",
            "big.yaml")
        .expect(0);
    Path out = temp.resolve("results/big");
    assertThat(new Duck(out).value("SELECT status, error_inf < 1e-6 FROM runs"))
        .isEqualTo("converged|true");
    assertThat(Folders.list(out.resolve("jobs")).get(0).resolve("environment.txt"))
        .content()
        .contains("spark.master=local[2]", "spark.driver.memory=512m")
        .doesNotContain("hunter2");
  }

  @Test
  void refusesABadJobAndSolvesWithoutSpark() throws Exception {
    Files.writeString(
        temp.resolve("bad.yaml"), "problems: [{type: example1, n: 0}]\nmethods: [cg]\n");
    assertThat(Child.submit(temp, "bad.yaml").refusal()).contains("error: bad.yaml:1: n:");
    Output solved =
        Child.submit(
                temp,
                "solve",
                "--matrix",
                Child.PROJECT.resolve("data/poisson-12.mtx"),
                "--out",
                "x.mtx")
            .expect(0);
    assertThat(solved.err()).isEmpty();
    assertThat(Folders.list(temp)).containsExactly(temp.resolve("bad.yaml"), temp.resolve("x.mtx"));
  }

  private void script(String name, String body) throws Exception {
    Path file =
        Files.writeString(
            Files.createDirectories(temp.resolve("bin")).resolve(name),
            "#!/bin/sh\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  @Test
  void handsOverToTheUsersSparkWithoutAMaster() throws Exception {
    script("spark-submit", "printf '%s|' \"$@\"");
    String expected =
        "--name|my sweep|" + Child.PROJECT.resolve("target/mdspm-sweep.jar") + "|run|a b.yaml|";
    for (Map<String, String> environment :
        List.of(
            Map.of("SPARK_HOME", temp.toString()),
            Map.of("PATH", temp.resolve("bin") + ":" + System.getenv("PATH")))) {
      assertThat(
              Child.startSubmit(temp, environment, "--name", "my sweep", "run", "a b.yaml")
                  .finish()
                  .expect(0)
                  .out())
          .isEqualTo(expected);
    }
  }

  @Test
  void outsideAnAllocationSlurmSaysHowToGetOne() throws Exception {
    Map<String, String> outside = Map.of("SLURM_JOB_ID", "");
    assertThat(Child.startSubmit(temp, outside, "--master", "slurm", "a.yaml").finish().refusal())
        .contains("only inside a Slurm allocation", "sbatch --nodes");
  }

  /** The class archive is named after the project's path, so a second path would make a second. */
  @Test
  void aCheckoutBehindALinkIsKnownByItsOwnPath() throws Exception {
    script("spark-submit", "printf '%s' \"$1\"");
    Path link = Files.createSymbolicLink(temp.resolve("link"), Child.PROJECT);
    assertThat(
            Child.run(temp, "env", "SPARK_HOME=" + temp, link.resolve("submit.sh"), "run", "a.yaml")
                .expect(0)
                .out())
        .isEqualTo(Child.PROJECT.toRealPath().resolve("target/mdspm-sweep.jar").toString());
  }

  @Test
  void aMissingOrOldToolGetsOneLine() throws Exception {
    Map<String, String> home = Map.of("JAVA_HOME", temp.toString());
    assertThat(Child.startSubmit(temp, home, "--help").finish().expect(1).err())
        .hasLineCount(1)
        .contains("Java 17 or newer", "not found");
    script("java", "echo 'java version \"1.8.0_402\"' >&2");
    assertThat(Child.startSubmit(temp, home, "--help").finish().expect(1).err())
        .hasLineCount(1)
        .contains("is Java 8");

    // A copy of the script has no jar beside it, and so wants to build.
    Files.delete(temp.resolve("bin/java"));
    script("mvn", "echo 'Apache Maven 3.2.5'");
    Path copy = Files.copy(Child.PROJECT.resolve("submit.sh"), temp.resolve("submit.sh"));
    Map<String, String> path = Map.of("PATH", temp.resolve("bin") + ":" + System.getenv("PATH"));
    assertThat(new Child(temp, path, List.of("bash", copy, "--help")).finish().expect(1).err())
        .hasLineCount(1)
        .contains("Maven 3.2.5");
  }

  @Test
  void theJarHoldsOnlyItsOwnPackages() throws Exception {
    try (JarFile jar = new JarFile("target/mdspm-sweep.jar")) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .allMatch(name -> name.startsWith("mdspm/"));
    }
  }
}
