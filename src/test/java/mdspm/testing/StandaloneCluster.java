package mdspm.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A master and its workers, each a process of its own. Closing it ends them. */
public final class StandaloneCluster implements AutoCloseable {
  private final Path home;
  private final List<Child> daemons = new ArrayList<>();
  private String url = "";

  public StandaloneCluster(Path home) {
    this.home = home;
  }

  public void startMaster(SparkHome spark, String address) throws Exception {
    Path settings =
        Files.writeString(home.resolve("daemon.conf"), "spark.master.rest.enabled=false");
    Child master =
        spark.start(
            home,
            "org.apache.spark.deploy.master.Master",
            "--host",
            address,
            "--port",
            0,
            "--webui-port",
            0,
            "--properties-file",
            settings);
    daemons.add(master);
    master.await(() -> master.errors().contains("elected leader"));
    url =
        Pattern.compile("spark://[\\d.]+:\\d+")
            .matcher(master.errors())
            .results()
            .findFirst()
            .orElseThrow()
            .group();
  }

  public void startWorker(SparkHome spark, String address, int cores) throws Exception {
    Child worker =
        spark.start(
            home,
            "org.apache.spark.deploy.worker.Worker",
            "--host",
            address,
            "--webui-port",
            0,
            "--cores",
            cores,
            "--memory",
            "3g",
            "--work-dir",
            home.resolve("worker-" + daemons.size()),
            url);
    daemons.add(worker);
    worker.await(() -> worker.errors().contains("Successfully registered"));
  }

  public String url() {
    return url;
  }

  public List<ProcessHandle> executors() {
    return daemons.stream().flatMap(daemon -> daemon.process.children()).toList();
  }

  @Override
  public void close() throws IOException {
    for (Child daemon : daemons) {
      daemon.close();
    }
  }
}
