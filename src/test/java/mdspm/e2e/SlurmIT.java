package mdspm.e2e;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdspm.testing.Child;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Hosts;
import mdspm.testing.Output;
import mdspm.testing.SlurmCluster;
import mdspm.testing.SparkHome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --master slurm} on a real Slurm with two nodes. */
@Tag("slow")
class SlurmIT {
  private static final String ENDLESS =
      """
      problems: [{type: pde, case: 1, grid: [4, 1000]}]
      methods: [{type: mdspm, m: 2}]
      stop: {criterion: step, tolerance: 1e-12, max_iterations: 1e9}
      repeats: 1
      """;

  @TempDir static Path home;
  private static final Hosts HOSTS = new Hosts();
  private static SlurmCluster slurm;

  @TempDir Path temp;

  @BeforeAll
  static void startSlurm() throws Exception {
    slurm = new SlurmCluster(HOSTS, home);
    assumeTrue(SlurmCluster.isInstalled(), "Slurm is not installed");
    assumeTrue(HOSTS.create(SlurmCluster.HOSTS), "this user may not make network namespaces");
    slurm.start();
  }

  @AfterAll
  static void stopSlurm() throws Exception {
    try (HOSTS) {
      slurm.close();
    }
  }

  @AfterEach
  void cancelWhatIsLeft() throws Exception {
    slurm.run("scancel", "--partition=all");
    slurm.awaitIdle();
  }

  /**
   * Submits a command of submit.sh to both nodes. The child waits for the job, and has its status.
   */
  private Child sbatch(String name, String share, String command) throws IOException {
    return slurm.start(
        0,
        "sbatch",
        "--wait",
        "--nodes=2",
        share,
        "--job-name=" + name,
        "--chdir=" + temp,
        "--output=" + name + ".log",
        "--wrap",
        Child.PROJECT.resolve("submit.sh") + " --master slurm " + command);
  }

  private String log(String name) throws IOException {
    Path file = temp.resolve(name + ".log");
    return Files.exists(file) ? Files.readString(file, ISO_8859_1) : "";
  }

  private void finish(Child job, String name, int status) throws Exception {
    assertThat(job.finish().status()).as(log(name)).isEqualTo(status);
    requireNothingLeft();
  }

  private void requireNothingLeft() throws Exception {
    slurm.awaitIdle();
    // Without cgroups, Slurm takes a job for ended once the shell of --wrap has, and kills nothing.
    for (long id : slurm.otherProcesses()) {
      ProcessHandle.of(id)
          .ifPresent(process -> assertThat(process.onExit()).succeedsWithin(Duration.ofMinutes(2)));
    }
    assertThat(Folders.list(temp))
        .noneMatch(file -> file.getFileName().toString().startsWith("spark-"));
  }

  @Test
  void aCancelledSweepKeepsItsRunsAndTheSameCommandFinishesIt() throws Exception {
    String command = "run " + Study.write(temp) + " --out out";
    Path out = temp.resolve("out");
    try (Child job = sbatch("first", "--exclusive", command)) {
      job.await(() -> Study.hasJournaled(out, 3));
      slurm.run("scancel", "--name=first").expect(0);
      job.finish();
    }
    requireNothingLeft();
    assertThat(log("first")).contains("with 4 cores", "run the same command again");
    assertThat(Folders.list(out.resolve("work/locks"))).isEmpty();

    finish(sbatch("second", "--exclusive", command), "second", 0);
    assertThat(log("second")).containsPattern("630 runs, [1-9]\\d* done");
    assertThat(new Duck(out).results()).isEqualTo(Study.unbroken());
  }

  @Test
  void theJobHasTheCommandsStatus() throws Exception {
    finish(sbatch("bad", "--exclusive", "sql nowhere 'SELECT 1'"), "bad", 2);
    assertThat(log("bad")).contains("there is no result folder here");
  }

  @Test
  void twoAllocationsShareTheNodesAndLetNobodyElseIn() throws Exception {
    Path job = Files.writeString(temp.resolve("endless.yaml"), ENDLESS);
    try (Child first = sbatch("a", "--ntasks-per-node=1", "run " + job + " --out a");
        Child second = sbatch("b", "--ntasks-per-node=1", "run " + job + " --out b")) {
      first.await(() -> Study.hasJournaled(temp.resolve("a"), 1));
      second.await(() -> Study.hasJournaled(temp.resolve("b"), 1));

      List<String> secrets = secrets();
      assertThat(secrets).hasSize(2);
      requireShownNowhere(secrets);
      requireNoWebServer();
      requireAStrangerToBeTurnedAway(job);

      // Slurm ends a job whose time limit has passed at its next look, within half a minute.
      String id = slurm.run("squeue", "-h", "--name=a", "-o", "%i").out().strip();
      slurm.run("scontrol", "update", "JobId=" + id, "EndTime=now+1").expect(0);
      first.finish();
      assertThat(log("a")).contains("DUE TO TIME LIMIT", "run the same command again");
      assertThat(log("b")).doesNotContain("Interrupted", "error");
      slurm.run("scancel", "--name=b").expect(0);
      second.finish();
    }
    requireNothingLeft();
    assertThat(Child.submit(temp, "plan", job, "--out", "a").expect(0).out())
        .containsPattern("done: +1");
  }

  /** Reads one of the files that Linux keeps on each process of the jobs. */
  private static List<String> ofEachProcess(String file) throws Exception {
    List<String> texts = new ArrayList<>();
    for (long id : slurm.otherProcesses()) {
      textOf(Path.of("/proc/" + id, file)).ifPresent(texts::add);
    }
    return texts;
  }

  private static Optional<String> textOf(Path file) throws IOException {
    try {
      return Optional.of(Files.readString(file, ISO_8859_1));
    } catch (NoSuchFileException goneMeanwhile) {
      return Optional.empty();
    }
  }

  private static List<String> secrets() throws Exception {
    Pattern variable = Pattern.compile("_SPARK_AUTH_SECRET=(\\w+)");
    return ofEachProcess("environ").stream()
        .flatMap(environment -> variable.matcher(environment).results())
        .map(match -> match.group(1))
        .distinct()
        .toList();
  }

  private void requireShownNowhere(List<String> secrets) throws Exception {
    List<String> texts = ofEachProcess("cmdline");
    assertThat(texts).filteredOn(line -> line.contains("CoarseGrainedExecutorBackend")).hasSize(4);
    for (Path file :
        Stream.concat(Folders.files(temp).stream(), Folders.files(home).stream()).toList()) {
      textOf(file).ifPresent(texts::add);
    }
    assertThat(texts).noneMatch(text -> secrets.stream().anyMatch(text::contains));
  }

  /**
   * Each allocation has a master, two workers, a driver with its block manager, and the block
   * managers of two executors. None of those speaks HTTP.
   */
  private static void requireNoWebServer() throws Exception {
    long ports = 0;
    for (int host = 1; host < SlurmCluster.HOSTS; host++) {
      Output listeners = slurm.start(host, "ss", "-Hltnp").finish().expect(0);
      ports += listeners.out().lines().filter(line -> line.contains("\"java\"")).count();
    }
    assertThat(ports).isEqualTo(2 * 7);
  }

  private void requireAStrangerToBeTurnedAway(Path job) throws Exception {
    String master =
        Pattern.compile("spark://[\\d.]+:\\d+")
            .matcher(log("a"))
            .results()
            .findFirst()
            .orElseThrow()
            .group();
    try (Child stranger =
        HOSTS
            .on(0, SparkHome.current())
            .submit(
                temp,
                "--master",
                master,
                "--conf",
                "spark.local.dir=" + home,
                SparkHome.JAR,
                "run",
                job,
                "--out",
                "stranger",
                "--verbose")) {
      stranger.await(() -> stranger.errors().contains("Failed to connect to master"));
      assertThat(stranger.errors())
          .doesNotContain("Connected to Spark cluster", "Connection refused");
    }
  }
}
