package mdspm.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mdspm.testing.Child;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Plugins;
import mdspm.testing.SparkHome;
import mdspm.testing.YarnCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cluster mode on a real YARN. */
@Tag("slow")
class YarnIT {
  /** The first run ends at once, and the second outlasts any test. */
  private static final String ENDLESS =
      "{problems: [{type: pde, case: 1, grid: [4, 1000]}], methods: [{type: mdspm, m: 2}], stop: step, repeats: 1}";

  @TempDir static Path cluster;
  private static YarnCluster yarn;

  @TempDir Path temp;

  @BeforeAll
  static void startCluster() throws Exception {
    yarn = new YarnCluster(cluster);
  }

  @AfterAll
  static void stopCluster() {
    yarn.close();
  }

  private Child submit(String command, String job, Object... options) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of(options));
    Path file = Files.writeString(temp.resolve("job.yaml"), job);
    arguments.addAll(
        List.of("--files", file, SparkHome.JAR, command, "job.yaml", "--out", temp.resolve("out")));
    return yarn.submit(temp, arguments.toArray());
  }

  @Test
  void planSucceeds() throws Exception {
    submit("plan", ENDLESS).finish().expect(0);
    assertThat(yarn.driverLog("stdout")).containsPattern("to do: +2");
  }

  @Test
  void aPlugInReachesTheDriverAndTheExecutors() throws Exception {
    submit(
            "run",
            Study.PLUGIN_JOB,
            "--jars",
            Plugins.jar(temp.resolve("own.jar"), Plugins.example()))
        .finish()
        .expect(0);
    assertThat(
            new Duck(temp.resolve("out")).value("SELECT method, update_speedup FROM comparisons"))
        .isEqualTo("threshold|1.0");
  }

  @Test
  void aBadJobFailsOnceAndSaysWhy() throws Exception {
    assertThat(submit("run", ENDLESS.replace("4,", "0,")).finish().expect(1).err())
        .contains("job.yaml:1: grid:");
    assertThat(yarn.diagnostics()).contains("job.yaml:1: grid:", "exit status 2");
    assertThat(yarn.attempts()).isEqualTo(1);
  }

  @Test
  void aPreemptionBlamesNothingAndAFatalRunIsSetAsideInOneAttempt() throws Exception {
    Path out = temp.resolve("out");
    // With two slots, the short run ends while the long one goes on.
    try (Child client = submit("run", ENDLESS, "--executor-cores", 2, "--executor-memory", "2g")) {
      client.await(() -> Study.hasJournaled(out, 1));
      // YARN has the JVM send itself this signal on an OutOfMemoryError.
      yarn.executors().forEach(ProcessHandle::destroy);
      client.await(() -> Study.hasNote(out, "-1.run"));
      yarn.preemptExecutors();
      client.await(() -> Study.hasNote(out, "-2.run"));
      assertThat(yarn.driverLog("stderr")).doesNotContain("set aside");
      yarn.executors().forEach(ProcessHandle::destroyForcibly);
      client.finish().expect(1);
    }
    assertThat(
            new Duck(out)
                .rows(
                    "SELECT grid, status, message LIKE '%lost two executors%' FROM runs ORDER BY grid"))
        .containsExactly("4|converged|null", "1000|error|true");
    assertThat(yarn.diagnostics()).contains("1 run ended as error");
    assertThat(yarn.attempts()).isEqualTo(1);
    assertThat(Folders.list(temp.resolve(System.getProperty("user.name") + "/.sparkStaging")))
        .isEmpty();
  }

  @Test
  void whenYarnGivesUpTheDriverSaysWhyAndHowToGoOn() throws Exception {
    Path out = temp.resolve("out");
    try (Child client =
        submit(
            "run",
            ENDLESS,
            "--executor-cores",
            2,
            "--executor-memory",
            "2g",
            "--conf",
            "spark.executor.maxNumFailures=1",
            "--conf",
            "spark.yarn.maxAppAttempts=1")) {
      client.await(() -> Study.hasJournaled(out, 1));
      yarn.executors().forEach(ProcessHandle::destroyForcibly);
      client.finish().expect(1);
    }
    assertThat(yarn.driverLog("stderr"))
        .contains(
            "the same command goes on",
            "the cluster manager ended the application",
            "raise spark.executor.maxNumFailures");
    assertThat(Folders.list(out.resolve("work/locks"))).isEmpty();
  }
}
