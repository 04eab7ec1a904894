package mdspm.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import mdspm.job.Job;
import mdspm.job.Jobs;
import mdspm.solver.Status;
import mdspm.store.Journal;
import mdspm.sweep.worker.Outcome;
import mdspm.testing.Journals;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.DoubleAccumulator;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecorderTest {
  @TempDir Path temp;

  @Test
  void aRetriedTaskSkipsWhatItHasCommitted() throws IOException {
    Job job = Jobs.read("{problems: [{type: example1, n: [2, 3, 4]}], methods: cg}");
    SweepConfig config = new SweepConfig(job, job.ids(), true, 1, 1, null);
    ProgressCounters counters =
        new ProgressCounters(
            new LongAccumulator(), new DoubleAccumulator(), new CollectionAccumulator<>());
    Outcome outcome = Outcome.unsolved(Status.SKIPPED, "", null);
    try (Journal journal = new Journal(Journals.open(temp), 7)) {
      Recorder killed = new Recorder(config, journal, counters);
      killed.finished(1, outcome);
      killed.commit();
      killed.finished(2, outcome);
    }
    try (Journal journal = new Journal(Journals.open(temp), 7)) {
      assertThat(new Recorder(config, journal, counters).skipCommitted(new int[] {2, 1, 0}))
          .containsExactly(2, 0);
    }
  }
}
