package mdspm.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import mdspm.job.Job;
import mdspm.job.Jobs;
import mdspm.job.Repeats;
import mdspm.solver.Status;
import mdspm.sweep.timing.TimingOrder;
import org.junit.jupiter.api.Test;

class TimingScheduleTest {
  /** Its runs 0 to 2 are of one contender, and run 3 is of another. */
  private static final String ONE_CONTEST =
      "{problems: [{type: example1, n: 50}], methods: [{type: mdspm, m: [1, 2, 4]}, cg], repeats: %s}";

  private static StoredRun solved(int index, double seconds) {
    return new StoredRun(index, Status.CONVERGED, 1, List.of(), seconds, seconds, false);
  }

  private static List<List<TimingOrder>> groups(Job job, List<StoredRun> stored, int cores) {
    return TimingSchedule.units(job, stored, runs -> run -> true, cores).stream()
        .map(unit -> ((WorkItem.TimeInTurn) unit).orders())
        .toList();
  }

  /** Returns the groups of a contest whose four runs took these times. */
  private static List<List<TimingOrder>> groups(String repeats, int cores, double... seconds) {
    List<StoredRun> stored =
        IntStream.range(0, 4).mapToObj(index -> solved(index, seconds[index])).toList();
    return groups(Jobs.read(ONE_CONTEST.formatted(repeats)), stored, cores);
  }

  private static List<Integer> indexes(List<TimingOrder> group) {
    return group.stream().map(TimingOrder::index).toList();
  }

  @Test
  void theRunsThatAreComparedAreTimedInTurn() {
    Job job =
        Jobs.read(
            "{problems: [{type: example1, n: [50, 60]}], methods: [{type: mdspm, m: [2, 4]}, cg], guesses: [ramp, zero], stop: [step, error]}");
    List<StoredRun> stored =
        IntStream.range(0, job.size()).mapToObj(index -> solved(index, 1)).toList();
    assertThat(groups(job, stored, 64))
        .hasSize(8)
        .allSatisfy(
            group ->
                assertThat(group.stream().map(order -> job.run(order.index())))
                    .hasSize(3)
                    .extracting(run -> List.of(run.problem(), run.guess(), run.stop()))
                    .satisfies(contests -> assertThat(Set.copyOf(contests)).hasSize(1)));
  }

  @Test
  void onlyASettingFarBehindItsOwnContenderGetsFewTimings() {
    List<List<TimingOrder>> groups = groups("auto", 2, 0.1, 0.15, 0.3, 1.9);
    assertThat(groups).hasSize(1);
    assertThat(groups.get(0))
        .extracting(TimingOrder::index, TimingOrder::repeats)
        .containsExactly(
            tuple(0, Repeats.AUTO),
            tuple(1, Repeats.AUTO),
            tuple(3, Repeats.AUTO),
            tuple(2, Repeats.FEW));
  }

  @Test
  void aLongRunThatIsOutOfReachIsTimedOnceAndAlone() {
    assertThat(groups("auto", 2, 1, 3, 5, 1))
        .extracting(group -> group.stream().map(TimingOrder::repeats).toList())
        .containsExactly(List.of(Repeats.ONCE), List.of(Repeats.AUTO, Repeats.AUTO, Repeats.FEW));
  }

  @Test
  void aFixedCountHoldsForEverySetting() {
    assertThat(groups("5", 2, 0.1, 0.15, 0.3, 3).get(0))
        .hasSize(4)
        .allMatch(order -> order.repeats().fewest() == 5 && order.repeats().most() == 5);
  }

  @Test
  void aGroupThatWouldKeepOtherCoresWaitingIsCutBetweenItsQuickAndItsSlowRuns() {
    assertThat(groups("auto", 8, 70, 50, 60, 55))
        .extracting(TimingScheduleTest::indexes)
        .containsExactly(List.of(1, 3), List.of(2, 0));
  }
}
