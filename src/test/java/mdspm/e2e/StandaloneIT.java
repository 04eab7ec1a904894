package mdspm.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import mdspm.testing.Child;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Output;
import mdspm.testing.Plugins;
import mdspm.testing.SparkHome;
import mdspm.testing.StandaloneCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A master and two workers, each a process of its own, on loopback. */
@Tag("slow")
class StandaloneIT {
  @TempDir static Path home;
  private static StandaloneCluster cluster;
  private static SparkHome spark;
  private static String master;

  @TempDir Path temp;

  @BeforeAll
  static void startCluster() throws Exception {
    spark = SparkHome.current();
    cluster = new StandaloneCluster(home);
    cluster.startMaster(spark, "127.0.0.1");
    cluster.startWorker(spark, "127.0.0.1", 2);
    cluster.startWorker(spark, "127.0.0.1", 2);
    master = cluster.url();
  }

  @AfterAll
  static void stopCluster() throws Exception {
    cluster.close();
  }

  @Test
  void anExecutorThatNoWorkerCanGiveIsNamed() throws Exception {
    try (Child driver =
        Child.startSubmit(
            temp, Map.of(), "--master", master, "--executor-memory", "8g", Study.write(temp))) {
      driver.await(() -> driver.errors().contains("--executor-cores"));
      assertThat(driver.errors())
          .contains("no executor after 15 s", "8g of memory", "master's page");
    }
  }

  @Test
  void clientModeSurvivesALostExecutorAndTheLossOfTheLocalFiles() throws Exception {
    Path out = temp.resolve("out");
    try (Child driver =
        Child.startSubmit(
            temp,
            Map.of(),
            "--master",
            master,
            "--conf",
            "spark.speculation=true",
            "run",
            Study.write(temp),
            "--out",
            out)) {
      // From here on, only the copy in the result folder can reach an executor.
      driver.await(() -> Folders.list(out.resolve("work/inputs")).size() == 2);
      Files.delete(temp.resolve("matrix.mtx"));
      driver.await(() -> Study.hasJournaled(out, 3));
      assertThat(cluster.executors().get(0).destroyForcibly()).isTrue();
      assertThat(driver.errors()).doesNotContain("writing the tables");
      driver.finish().expect(0);
    }
    assertThat(Folders.list(out.resolve("jobs")).get(0).resolve("environment.txt"))
        .content()
        .contains("spark.speculation=false");
    assertThat(new Duck(out).results()).isEqualTo(Study.unbroken());
  }

  @Test
  void clusterModeTakesItsJobFromFiles() throws Exception {
    Path out = temp.resolve("out");
    Path job = Study.write(Files.createDirectory(temp.resolve("my jobs")));
    spark
        .submit(
            temp,
            "--master",
            master,
            "--deploy-mode",
            "cluster",
            "--conf",
            "spark.master.rest.enabled=false",
            "--conf",
            "spark.standalone.submit.waitAppCompletion=true",
            "--files",
            job,
            SparkHome.JAR,
            "run",
            "study.yaml",
            "--out",
            out)
        .finish()
        .expect(0);
    assertThat(new Duck(out).results()).isEqualTo(Study.unbroken());
    assertThat(Folders.list(out.resolve("jobs")).get(0).resolve("environment.txt"))
        .content()
        .contains("deployMode=cluster");
  }

  /** The manual warns of this. */
  @Test
  void inClusterModeSparkSubmitReturnsZeroAfterAFailedDriver() throws Exception {
    Output submitted =
        spark
            .submit(
                temp,
                "--master",
                master,
                "--deploy-mode",
                "cluster",
                "--conf",
                "spark.master.rest.enabled=false",
                "--conf",
                "spark.standalone.submit.waitAppCompletion=true",
                SparkHome.JAR,
                "run",
                "absent.yaml")
            .finish();
    assertThat(submitted.expect(0).err()).containsPattern("State of driver.* is FAILED");
  }

  @Test
  void aPlugInReachesTheExecutors() throws Exception {
    Path job = Files.writeString(temp.resolve("job.yaml"), Study.PLUGIN_JOB);
    Child.submit(
            temp,
            "--master",
            master,
            "--jars",
            Plugins.jar(temp.resolve("own.jar"), Plugins.example()),
            "run",
            job,
            "--out",
            temp.resolve("out"))
        .expect(0);
    assertThat(
            new Duck(temp.resolve("out")).value("SELECT method, update_speedup FROM comparisons"))
        .isEqualTo("threshold|1.0");
  }

  @Test
  void aProblemFromAPlugInGetsItsSolutionAndItsSpectrumOnTheExecutors() throws Exception {
    Files.writeString(temp.resolve("x.txt"), "1\n2\n3\n4\n5\n6\n7\n8\n");
    Path job =
        Files.writeString(
            temp.resolve("job.yaml"),
            "{problems: [{type: cube, grid: 2, jump: 1, solution: {type: file, path: x.txt}}], methods: cg, stop: error, spectrum: true, repeats: 1}");
    Path jar = Plugins.jar(temp.resolve("own.jar"), Plugins.exampleProblem());
    Child.submit(temp, "--master", master, "--jars", jar, "run", job, "--out", temp.resolve("out"))
        .expect(0);
    // The eigenvalues are 6 ± 1 ± 1 ± 1.
    assertThat(
            new Duck(temp.resolve("out"))
                .value(
                    "SELECT status, solution, round(lambda_min, 3), round(lambda_max, 3) FROM runs"))
        .isEqualTo("converged|x.txt|3.0|9.0");
  }

  @Test
  void aFolderThatOnlyTheDriverSeesIsRefused() throws Exception {
    // This path means another folder in each process, as a local path does on another host.
    String local = "/proc/self/cwd/out";
    assertThat(
            Child.submit(temp, "--master", master, "run", Study.write(temp), "--out", local)
                .refusal())
        .contains("the executors cannot see this folder");
    assertThat(Folders.list(temp.resolve("out"))).isEmpty();
  }

  @Test
  void aFatalRunBecomesAnErrorEvenIfSparkGivesUpItsStage() throws Exception {
    Path job =
        Files.writeString(
            temp.resolve("fatal.yaml"),
            "{problems: [{type: pde, case: 1, grid: [4, 1000]}], methods: [{type: mdspm, m: 2}], stop: step, repeats: 1}");
    Path out = temp.resolve("out");
    try (Child driver =
        Child.startSubmit(
            temp,
            Map.of(),
            "--master",
            master,
            "--conf",
            "spark.task.maxFailures=2",
            "run",
            job,
            "--out",
            out)) {
      // The small run's task must have ended. Its failure could else end the stage before the
      // other's is blamed, and the large run would start afresh with nobody to kill it.
      driver.await(() -> driver.errors().contains("1 of 2 runs done"));
      cluster.executors().forEach(ProcessHandle::destroyForcibly);
      driver.await(() -> Study.hasNote(out, "-1.run"));
      cluster.executors().forEach(ProcessHandle::destroyForcibly);
      driver.finish().expect(1);
    }
    assertThat(new Duck(out).rows("SELECT grid, status FROM runs ORDER BY grid"))
        .containsExactly("4|converged", "1000|error");
  }
}
