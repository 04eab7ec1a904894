package mdspm.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import mdspm.testing.Child;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Output;
import mdspm.testing.SparkHome;
import mdspm.testing.StandaloneCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The worker runs as nobody and the driver as daemon, both with a umask that shares nothing. */
@Tag("slow")
class OtherUserIT {
  private static final String JOB =
      "{problems: [{type: file, path: matrix.mtx}], methods: [{type: mdspm, m: %d}, {type: dspm2d, ij_gap: 2}], stop: step, repeats: 1}";

  @TempDir static Path home;
  private static StandaloneCluster cluster;
  private static SparkHome spark;

  @BeforeAll
  static void startCluster() throws Exception {
    cluster = new StandaloneCluster(home);
    assumeTrue(
        Child.run(home, "sh", "-c", "setpriv --reuid nobody true && id daemon").status() == 0,
        "this user may not act as others");
    // The checkout may lie where other users cannot go.
    Folders.copy(Path.of("target/spark/jars"), home.resolve("jars"));
    Files.copy(SparkHome.JAR, home.resolve("sweep.jar"));
    Files.copy(Path.of("data/poisson-12.mtx"), home.resolve("matrix.mtx"));
    Files.writeString(home.resolve("RELEASE"), "");
    shell("chmod -R a+rX . && chmod 777 .");
    spark = new SparkHome(home, "2.13", SparkHome.current().javaHome());
    cluster.startMaster(spark, "127.0.0.1");
    cluster.startWorker(as("nobody"), "127.0.0.1", 2);
  }

  @AfterAll
  static void stopCluster() throws Exception {
    cluster.close();
  }

  /** The two users share the group called users, and have no other in common. */
  private static SparkHome as(String user) {
    String become = "setpriv --reuid %1$s --regid $(id -g %1$s) --groups users".formatted(user);
    return spark.through("sh", "-c", "umask 077; exec " + become + " \"$@\"", "sh");
  }

  private static void shell(String command) throws Exception {
    Child.run(home, "sh", "-c", command).expect(0);
  }

  private static Output sweep(String master, int m, String out) throws Exception {
    Files.writeString(home.resolve("job.yaml"), JOB.formatted(m));
    shell("chmod a+r job.yaml");
    return as("daemon")
        .submit(
            home, "--master", master, "sweep.jar", "run", "job.yaml", "--out", home.resolve(out))
        .finish();
  }

  @Test
  void aFolderThatShutsTheWorkerOutIsRefusedAndWorksOnceItIsOpenedAsAdvised() throws Exception {
    shell("mkdir -m 755 closed && chown daemon closed");
    String refusal = sweep(cluster.url(), 2, "closed").expect(2).err();
    assertThat(refusal).contains("executors run as 'nobody' and the driver as 'daemon'");
    assertThat(Folders.list(home.resolve("closed"))).isEmpty();

    shell(
        refusal
            .substring(refusal.indexOf("chgrp"))
            .lines()
            .findFirst()
            .orElseThrow()
            .replace("GROUP", "users"));
    sweep(cluster.url(), 2, "closed").expect(0);
    assertThat(new Duck(home.resolve("closed")).rows("SELECT status FROM runs"))
        .containsExactly("converged", "converged");
    assertThat(Folders.files(home.resolve("closed/work/journal"))).isEmpty();
  }

  @Test
  void anOpenFolderThatALocalSweepBeganIsResumedOnTheCluster() throws Exception {
    shell("mkdir -m 1777 open");
    sweep("local", 2, "open").expect(0);
    sweep(cluster.url(), 3, "open").expect(0);
    assertThat(new Duck(home.resolve("open")).rows("SELECT status FROM runs"))
        .containsExactly("converged", "converged", "converged");

    shell("chown nobody open/work/journal/runs && chmod 755 open/work/journal/runs");
    assertThat(sweep(cluster.url(), 4, "open").expect(2).err())
        .contains("'daemon' may not write in", "work/journal/runs (owner nobody", "chmod -R");
  }
}
