package mdspm.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import mdspm.store.schema.Table;
import mdspm.testing.Child;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Output;
import mdspm.text.Text;

/**
 * Kills drivers and executors, and freezes drivers, at seeded random moments, all in one folder,
 * and compares the tables with those of an unbroken sweep. Each start widens the job, so there is
 * always work to break.
 */
final class Soak {
  private static final long SEED = 1;
  private static final String JOB =
      """
      problems: [{type: pde, case: [1, 3], grid: [12, 36]}, {type: example2, n: 300}]
      methods: [{type: mdspm, m: [2, 5], selection: [greedy, random]}, {type: dspm2d, ij_gap: [2, 50]}, cg]
      guesses: [{type: random, seed: {from: 1, to: %d}}]
      stop: step
      repeats: 1
      """;
  private static final int GUESSES_PER_START = 2;
  private static final String REBUILD_BEGINS = "writing the tables";

  /** Where a kill is aimed, and the most that it waits after that stage has shown itself. */
  private enum Stage {
    STARTING(1),
    SOLVING(400),
    REBUILDING(4000),
    COUNTING(60),
    COMMITTING(5);

    final int spreadMillis;

    Stage(int spreadMillis) {
      this.spreadMillis = spreadMillis;
    }
  }

  private final Random random = new Random(SEED);
  private final Path home = Bench.scratch();
  private final Path out = home.resolve("out");
  private final Map<String, Integer> tally = new TreeMap<>();
  private int starts;
  private int kills;
  private int stalls;

  private Soak() throws IOException {}

  static void run(int kills) throws Exception {
    Soak soak = new Soak();
    double seconds = Bench.seconds(() -> soak.endure(kills));
    List<String> results = new Duck(soak.out).results();
    assertThat(results).isEqualTo(new Duck(Bench.sweep(soak.job()).folder()).results());
    soak.tally.forEach((kind, count) -> Bench.print("%3d %s", count, kind));
    Bench.print(
        "%d kills and %d stalls in %d starts and %.0f s; the tables of %s runs equal those of an unbroken sweep",
        soak.kills,
        soak.stalls,
        soak.starts,
        seconds,
        new Duck(soak.out).value("SELECT count(*) FROM runs"));
  }

  private Output endure(int wanted) throws Exception {
    while (kills < wanted) {
      starts++;
      if (wanted - kills >= 2 && starts % 4 == 2) {
        killExecutors();
      } else if (starts % 4 == 3) {
        stallDriver(anyStage());
      } else {
        killDriver(anyStage());
      }
    }
    return start("local[2]").finish().expect(0);
  }

  private Stage anyStage() {
    return Stage.values()[1 + random.nextInt(Stage.values().length - 1)];
  }

  private String job() {
    return JOB.formatted(GUESSES_PER_START * starts);
  }

  private Child start(String master) throws IOException {
    Path job = Files.writeString(home.resolve("job.yaml"), job());
    return Child.startSubmit(home, Map.of(), "--master", master, "run", job, "--out", out);
  }

  /** Local mode starts sooner, and its death takes the tasks along. */
  private void killDriver(Stage stage) throws Exception {
    List<Path> old = Folders.files(home);
    try (Child driver = start("local[2]")) {
      kill("driver", driver, stage, old, () -> List.of(driver.process.toHandle()));
    }
  }

  /** A second driver takes over, and is at work or has ended when the first wakes. */
  private void stallDriver(Stage aim) throws Exception {
    List<Path> old = Folders.files(home);
    try (Child first = start("local[2]")) {
      first.await(() -> reached(first, old).compareTo(aim) >= 0);
      Thread.sleep(random.nextInt(aim.spreadMillis));
      signal("STOP", first);
      Stage stage = reached(first, old);
      starts++;
      List<Path> left = Folders.files(home);
      try (Child second = start("local[2]")) {
        Stage wake = anyStage();
        second.await(() -> reached(second, left).compareTo(wake) >= 0);
        if (random.nextBoolean()) {
          second.process.waitFor();
        }
        signal("CONT", first);
        Output woken = first.finish();
        assertThat(second.finish().expect(0).err()).doesNotContain("missing", "was lost");
        // A driver that had released its lock by then was not displaced.
        if (woken.status() != 0) {
          assertThat(woken.expect(1).err()).contains("has taken over");
          stalls++;
          tally.merge("driver frozen while " + Text.lower(stage.name()), 1, Integer::sum);
        }
      }
    }
  }

  private void signal(String name, Child driver) throws Exception {
    Child.run(home, "sh", "-c", "kill -" + name + " " + driver.process.pid() + " || true");
  }

  /** The sweep must outlive both kills by itself. */
  private void killExecutors() throws Exception {
    List<Path> old = Folders.files(home);
    try (Child driver = start("local-cluster[1,2,1024]")) {
      for (Stage stage : List.of(Stage.SOLVING, Stage.REBUILDING)) {
        kill("executor", driver, stage, old, () -> Child.executorsBelow(driver.process.toHandle()));
      }
      driver.finish().expect(0);
    }
  }

  /** Counts a kill only if it hit, and under the stage that the sweep had really reached. */
  private void kill(
      String role, Child driver, Stage aim, List<Path> old, Callable<List<ProcessHandle>> victims)
      throws Exception {
    driver.await(() -> reached(driver, old).compareTo(aim) >= 0);
    Thread.sleep(random.nextInt(aim.spreadMillis));
    for (ProcessHandle victim : victims.call()) {
      if (victim.destroyForcibly()) {
        kills++;
        tally.merge(
            role + " killed while " + Text.lower(reached(driver, old).name()), 1, Integer::sum);
      }
    }
  }

  private Stage reached(Child driver, List<Path> old) throws IOException {
    if (hasNew(out, "manifest-", old)) {
      return Stage.COMMITTING;
    }
    boolean isStaged = true;
    for (Table table : Table.values()) {
      isStaged &= hasNew(out.resolve("work/staged/" + table.folder()), "", old);
    }
    if (isStaged) {
      return Stage.COUNTING;
    }
    if (driver.errors().contains(REBUILD_BEGINS)) {
      return Stage.REBUILDING;
    }
    return hasNew(out.resolve("work/journal/runs"), "", old) ? Stage.SOLVING : Stage.STARTING;
  }

  private static boolean hasNew(Path folder, String prefix, List<Path> old) throws IOException {
    return Folders.list(folder).stream()
        .anyMatch(file -> file.getFileName().toString().startsWith(prefix) && !old.contains(file));
  }
}
