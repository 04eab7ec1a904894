package mdspm.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import mdspm.testing.Child;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Output;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class InterruptionIT {
  @TempDir Path temp;

  @Test
  void aSweepKilledWhileSolvingAndWhileWritingEndsAsAnUnbrokenOne() throws Exception {
    Path job = Study.write(temp);
    Path out = temp.resolve("results/study");
    try (Child driver = Child.startSubmit(temp, Map.of(), job)) {
      driver.await(() -> Study.hasJournaled(out, 3));
    }
    Output partial =
        Child.submit(temp, "sql", out, "SELECT count(*) FROM runs", "--format", "csv").expect(0);
    String kept = partial.out().lines().toList().get(1);
    assertThat(Integer.parseInt(kept)).isBetween(3, 629);
    assertThat(partial.err()).contains("partial: job 'study' has " + kept + " of its 630 runs");

    try (Child driver = Child.startSubmit(temp, Map.of(), "--master", "local[3]", job)) {
      driver.await(() -> !Folders.list(out.resolve("work/staged/runs")).isEmpty());
      assertThat(driver.errors()).contains(kept + " done");
    }
    assertThat(Child.submit(temp, "--master", "local[1]", job).expect(0).err())
        .contains("630 done, 0 to do");
    assertThat(new Duck(out).results()).isEqualTo(Study.unbroken());
    assertThat(Folders.list(out.resolve("work/journal/runs"))).isEmpty();
  }

  @Test
  void aSecondSweepIsRefusedAndASignalStopsAnEndlessSolve() throws Exception {
    Path job =
        Files.writeString(
            temp.resolve("endless.yaml"),
            """
        problems: [{type: pde, case: 1, grid: [4, 1000]}]
        methods: [{type: mdspm, m: 2}]
        stop: {criterion: step, tolerance: 1e-12, max_iterations: 1e9}
        repeats: 1
        """);
    Path out = temp.resolve("results/endless");
    try (Child driver = Child.startSubmit(temp, Map.of(), "--master", "local[2]", job)) {
      driver.await(() -> Study.hasJournaled(out, 1));
      assertThat(Child.submit(temp, job).refusal()).contains("another sweep is running");
      // Java treats this as it does Ctrl-C, which a process started in the background ignores.
      driver.process.toHandle().destroy();
      assertThat(driver.finish().expect(143).err())
          .contains("run the same command again")
          .doesNotContain("Exception");
    }
    assertThat(Folders.list(out.resolve("work/locks"))).isEmpty();
    assertThat(Child.submit(temp, "plan", job).expect(0).out()).containsPattern("done: +1");
  }
}
