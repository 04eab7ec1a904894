package mdspm.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mdspm.job.Job;
import mdspm.job.Jobs;
import mdspm.solver.Status;
import mdspm.store.ResultFolder;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.JobFile;
import mdspm.sweep.worker.Outcome;
import mdspm.sweep.worker.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExecutorStateTest {
  @TempDir Path temp;

  @Test
  void aFileThatChangesDuringASweepIsNotSolvedUnderItsOldId() throws IOException {
    Path guess = Files.writeString(temp.resolve("x.txt"), "1\n2\n");
    Path yaml =
        Files.writeString(
            temp.resolve("job.yaml"),
            "{problems: [{type: example1, n: 2}], methods: cg, guesses: {type: file, path: x.txt}}");
    FileSystems fileSystems = FileSystems.beforeSpark();
    Job job = new JobFile(fileSystems, yaml.toString()).read();
    ResultFolder folder = new ResultFolder(fileSystems, fileSystems.qualify(temp.toString()));
    Runner runner =
        new ExecutorState(
                folder.resolve("lock"), new SweepConfig(job, job.ids(), true, 1, 1, null), folder)
            .runner;

    assertThat(solveFirstRun(runner).status()).isEqualTo(Status.CONVERGED);
    Files.writeString(guess, "3\n4\n");
    Outcome changed = solveFirstRun(runner);
    assertThat(changed.status()).isEqualTo(Status.ERROR);
    assertThat(changed.message()).contains("x.txt changed while the sweep ran");
  }

  private static Outcome solveFirstRun(Runner runner) throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    runner.runAll(
        new int[] {0},
        runner.job().ids(),
        new Runner.Listener() {
          @Override
          public void starting(int index) {}

          @Override
          public void finished(int index, Outcome outcome) {
            outcomes.add(outcome);
          }
        });
    return outcomes.get(0);
  }

  @Test
  void tasksOfHalfACoreHalveEachShareOfTheHeap() {
    Job job = Jobs.read("{problems: [{type: example1, n: 2}], methods: cg}");
    assertThat(new SweepConfig(job, job.ids(), false, 4, 0.5, null).heap().tasks()).isEqualTo(8);
  }
}
