package mdspm.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mdspm.job.Cost;
import mdspm.job.Job;
import mdspm.job.Jobs;
import mdspm.store.RunIndex;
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
    List<int[]> batches = new Schedule(job, RunIndex.EMPTY).batches(4);
    assertThat(batches.stream().flatMapToInt(Arrays::stream).sorted().toArray())
        .isEqualTo(IntStream.range(0, job.size()).toArray());
    assertThat(
            batches.stream()
                .map(
                    batch ->
                        -Arrays.stream(batch)
                            .mapToDouble(run -> Cost.seconds(job.run(run), 1))
                            .sum()))
        .isSorted();
    assertThat(job.run(batches.get(0)[0]).problem().title()).isEqualTo("pde case 1 n=90000");
    assertThat(batches).hasSize(41);
    assertThat(batches.get(40)).hasSize(200).isSorted();
  }

  @Test
  void runsThatAreComparedShareATaskWhenTheyAreRepeated() {
    Job job =
        Jobs.read(
            "{problems: [{type: example1, n: [50, 60]}], methods: [{type: mdspm, m: [2, 4]}, cg], guesses: [ramp, zero], stop: [step, error], repeats: auto}");
    List<int[]> batches = new Schedule(job, RunIndex.EMPTY).batches(64);
    assertThat(batches.stream().flatMapToInt(Arrays::stream).distinct()).hasSize(24);
    assertThat(batches)
        .hasSize(4)
        .allMatch(
            batch ->
                Arrays.stream(batch)
                    .allMatch(run -> job.run(run).sharesStartWith(job.run(batch[0]))));
  }

  @Test
  void aSmallJobStillUsesEveryCore() {
    Job job = Jobs.read("{problems: [{type: example1, n: {from: 10, to: 99}}], methods: [cg]}");
    assertThat(new Schedule(job, RunIndex.EMPTY).batches(8)).hasSizeGreaterThanOrEqualTo(8);
  }

  @Test
  void aMillionUnknownsFitTwiceInHalfAGigabyte() {
    double bytes =
        Cost.bytes(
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
