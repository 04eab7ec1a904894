package mdspm.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import mdspm.job.CostModel;
import mdspm.job.Job;
import mdspm.job.Jobs;
import mdspm.job.PlannedRun;
import mdspm.job.Stops;
import mdspm.solver.Status;
import mdspm.store.RunIndex;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.JobFile;
import mdspm.sweep.worker.Heap;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  @Test
  void longRunsStartFirstAloneAndTinyOnesArePacked() {
    Job job =
        Jobs.read(
            """
        problems: [{type: example1, n: {from: 10, to: 19}}, {type: pde, case: 1, grid: [200, 300]}]
        methods: [{type: mdspm, m: [2, 4]}]
        guesses: [{type: random, seed: {from: 1, to: 10}}]
        """);
    List<Batches.Batch> batches = Batches.deal(solves(job), 4);
    assertThat(batches.stream().flatMap(batch -> batch.units().stream()))
        .containsExactlyInAnyOrderElementsOf(solves(job));
    assertThat(batches.stream().map(batch -> -batch.seconds())).isSorted();
    assertThat(batches.get(0).units())
        .singleElement()
        .matches(unit -> unit.title(job).endsWith("pde case 1 n=90000"));
    assertThat(batches).hasSize(41);
    assertThat(batches.get(40).units()).isEqualTo(solves(job).subList(0, 200));
  }

  private static List<WorkItem> solves(Job job) {
    return new Schedule(job, RunIndex.EMPTY).solves();
  }

  @Test
  void theLargeStudyKeepsItsCoresBusy() throws IOException {
    Job job = new JobFile(FileSystems.beforeSpark(), "jobs/cluster.yaml").read();
    int cores = 128;
    List<StoredRun> stored =
        IntStream.range(0, job.size())
            .mapToObj(index -> asEstimated(job, index))
            .filter(run -> run.methodSeconds() > 0)
            .toList();
    List<WorkItem> timings =
        TimingSchedule.units(
            job,
            stored,
            runs -> run -> job.repeats().followFirstTime(run.status(), run.methodSeconds()),
            cores);
    List<WorkItem> retimings =
        TimingSchedule.units(job, stored, runs -> StoredRun::isWorthRetiming, cores);

    assertThat(useOfCores(cores, List.of(solves(job), timings))).as("a sweep").isGreaterThan(0.9);
    assertThat(useOfCores(cores, List.of(retimings))).as("--retime").isGreaterThan(0.9);
  }

  /** Returns a run as it would be stored if the estimates were exact. */
  private static StoredRun asEstimated(Job job, int index) {
    PlannedRun run = job.run(index);
    double solveSeconds = CostModel.solveSeconds(run);
    Status status = solveSeconds < Stops.limit(run.stop()) ? Status.CONVERGED : Status.TIMEOUT;
    return new StoredRun(
        index, status, 1, List.of(), CostModel.methodSeconds(run), solveSeconds, false);
  }

  /** Plays the stages through as Spark would, with each task going to the first free core. */
  private static double useOfCores(int cores, List<List<WorkItem>> stages) {
    double work = 0;
    double elapsed = 0;
    for (List<WorkItem> stage : stages) {
      Queue<Double> freeAt = new PriorityQueue<>(Collections.nCopies(cores, 0.0));
      Batches.deal(stage, cores).forEach(batch -> freeAt.add(freeAt.remove() + batch.seconds()));
      work += Batches.secondsOf(stage);
      elapsed += Collections.max(freeAt);
    }
    return work / (cores * elapsed);
  }

  @Test
  void aSmallJobStillUsesEveryCore() {
    Job job = Jobs.read("{problems: [{type: example1, n: {from: 10, to: 99}}], methods: [cg]}");
    assertThat(Batches.deal(solves(job), 8)).hasSizeGreaterThanOrEqualTo(8);
  }

  @Test
  void aMillionUnknownsFitTwiceInHalfAGigabyte() {
    double bytes =
        CostModel.bytes(
            Jobs.read("{problems: [{type: example1, n: 1e6}], methods: [{type: mdspm, m: 4}]}")
                .run(0));
    assertThat(new Heap(455L << 20, 2, true).refusal(bytes)).isEmpty();
    assertThat(new Heap(455L << 20, 16, false).refusal(bytes))
        .get()
        .asString()
        .contains("--executor-memory 3g", "fewer than 16 tasks");
    assertThat(new Heap(3L << 30, 16, false).refusal(bytes)).isEmpty();
  }
}
