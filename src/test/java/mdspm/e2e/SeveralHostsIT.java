package mdspm.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import mdspm.testing.Child;
import mdspm.testing.Duck;
import mdspm.testing.Hosts;
import mdspm.testing.Output;
import mdspm.testing.SparkHome;
import mdspm.testing.StandaloneCluster;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The master and the driver on one host, and a worker on each of two others. */
@Tag("slow")
class SeveralHostsIT {
  @TempDir Path temp;

  @Test
  void aSweepThatLosesALinkEndsAsALocalOne() throws Exception {
    Path out = temp.resolve("out");
    try (Hosts hosts = new Hosts();
        StandaloneCluster cluster = new StandaloneCluster(temp)) {
      assumeTrue(hosts.create(3), "this user may not make network namespaces");
      SparkHome spark = SparkHome.current();
      cluster.startMaster(hosts.on(0, spark), hosts.address(0));
      cluster.startWorker(hosts.on(1, spark), hosts.address(1), 1);
      cluster.startWorker(hosts.on(2, spark), hosts.address(2), 1);
      try (Child driver =
          hosts
              .on(0, spark)
              .submit(
                  temp,
                  "--master",
                  cluster.url(),
                  "--conf",
                  "spark.scheduler.minRegisteredResourcesRatio=1",
                  "--total-executor-cores",
                  2,
                  "--conf",
                  "spark.network.timeout=20s",
                  "--conf",
                  "spark.network.timeoutInterval=2s",
                  "--conf",
                  "spark.executor.heartbeatInterval=2s",
                  SparkHome.JAR,
                  "run",
                  Study.write(temp),
                  "--out",
                  out)) {
        driver.await(() -> Study.hasJournaled(out, 6));
        assertThat(cluster.executors()).hasSize(2);
        hosts.cutOff(2);
        assertThat(driver.errors()).doesNotContain("writing the tables");
        assertThat(driver.finish().expect(0).err()).doesNotContain("partial");
      }
    }
    assertThat(new Duck(out).results()).isEqualTo(Study.unbroken());
    Output count = Child.submit(temp, "sql", out, "SELECT count(*) FROM runs").expect(0);
    assertThat(count.out()).contains("630");
    assertThat(count.err()).doesNotContain("partial");
  }
}
