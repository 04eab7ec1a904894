package mdspm.compare;

import static mdspm.compare.MadeUpRun.judge;
import static mdspm.compare.MadeUpRun.runOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import mdspm.compare.Verdict.Call;
import mdspm.model.Measure;
import mdspm.model.Run;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
  private static final MadeUpRun OWN = runOf("a", "solved", 100);

  private static Verdict against(String rival, Measure measure, MadeUpRun... runs) {
    return judge(List.of(runs)).stream()
        .filter(
            row ->
                row.contender().equals("a")
                    && row.rival().equals(rival)
                    && row.measure() == measure)
        .findFirst()
        .orElseThrow();
  }

  static @Nullable String caveatOf(Verdict verdict) {
    return verdict.caveats().stream()
        .map(caveat -> caveat.text(Naming.STORED))
        .reduce((a, b) -> a + "; " + b)
        .orElse(null);
  }

  @ParameterizedTest
  @CsvSource({
    "solved,         200, WINS,    2,",
    "solved,         104, TIE,     1.04,",
    "solved,         50,  LOSES,   0.5,",
    "max_iterations, 200, WINS,    ,    raise max_iterations",
    "timeout,        50,  UNKNOWN, ,    raise the time limit",
    "suspect,        200, WINS,    ,    is suspect",
    "suspect,        50,  UNKNOWN, ,    is suspect",
    "diverged,       1,   WINS,    ,    diverged",
    "error,          200, UNKNOWN, ,    run the job again"
  })
  void aRunOfAHundredAgainstEachEnding(
      String ending, double cost, Call call, Double speedup, String caveat) {
    Verdict row = against("b", Measure.UPDATES, OWN, runOf("b", ending, cost));
    assertThat(row.call()).isEqualTo(call);
    assertThat(row.speedup()).isEqualTo(speedup);
    assertThat(String.valueOf(caveatOf(row))).contains(String.valueOf(caveat));
  }

  @Test
  void aSkippedRunIsNoRival() {
    assertThat(judge(List.of(OWN, runOf("b", "skipped", 0)))).isEmpty();
  }

  @Test
  void aSettingThatWasCutOffEarlyMayStillBeTheBest() {
    Verdict row =
        against(
            "b",
            Measure.UPDATES,
            OWN,
            runOf("b", "solved", 1100),
            runOf("b", "timeout", 60).with(2, "zero"));
    assertThat(row.call()).isEqualTo(Call.UNKNOWN);
    assertThat(row.speedup()).isNull();
    assertThat(caveatOf(row)).contains("b m=2 was cut off");
  }

  @Test
  void theLessIsKnownOfTheClocksTheMoreATimeMustDiffer() {
    MadeUpRun rival = runOf("b", "solved", 125);
    assertThat(against("b", Measure.TIME, OWN, rival))
        .extracting(Verdict::call, JudgeTest::caveatOf)
        .containsExactly(Call.WINS, null);
    Verdict apart = against("b", Measure.TIME, OWN, rival.timed(MadeUpRun.APART));
    assertThat(apart.call()).isEqualTo(Call.TIE);
    assertThat(caveatOf(apart)).contains("timed apart");
    assertThat(
            against("b", Measure.TIME, OWN, runOf("b", "solved", 150).timed(MadeUpRun.ONCE)).call())
        .isEqualTo(Call.TIE);
    assertThat(against("b", Measure.TIME, OWN, runOf("b", "solved", 200).timed(MadeUpRun.ONCE)))
        .extracting(Verdict::call, JudgeTest::caveatOf)
        .containsExactly(Call.WINS, null);

    MadeUpRun elsewhere = runOf("b", "solved", 1e6).timed(MadeUpRun.OTHER_CPU);
    assertThat(against("b", Measure.TIME, OWN, elsewhere).call()).isEqualTo(Call.UNKNOWN);
    assertThat(against("b", Measure.UPDATES, OWN, elsewhere).call()).isEqualTo(Call.WINS);
  }

  @Test
  void onlyTheGuessesOfBothCount() {
    MadeUpRun easy = runOf("a", "solved", 1).with(1, "ramp");
    assertThat(against("b", Measure.UPDATES, OWN, easy, runOf("b", "solved", 20)))
        .extracting(Verdict::call, Verdict::guesses)
        .containsExactly(Call.LOSES, 1L);
    assertThat(caveatOf(against("b", Measure.UPDATES, easy, runOf("b", "solved", 20))))
        .contains("no guess in common");
    assertThat(
            against(
                    "b",
                    Measure.UPDATES,
                    OWN,
                    easy,
                    runOf("b", "solved", 20),
                    runOf("b", "solved", 20).with(1, "ramp"))
                .call())
        .isEqualTo(Call.MIXED);
  }

  @Test
  void aWinOverAllNamesTheNearestRivalAndEveryEdge() {
    Verdict row =
        against(
            "*",
            Measure.UPDATES,
            OWN,
            runOf("a", "solved", 150).with(2, "zero"),
            runOf("b", "solved", 200),
            runOf("c", "solved", 900).with(2, "zero"),
            runOf("c", "solved", 800).with(4, "zero"));
    assertThat(row.call()).isEqualTo(Call.WINS);
    assertThat(row.rivalSetting().label()).isEqualTo("b m=1");
    // No m is below 1, so the best of a is at no edge.
    assertThat(caveatOf(row))
        .isEqualTo("the best m of c, 4, is at the edge of those tried (add a larger one)");
  }

  @Test
  void oneSettingMeetsTheRivalsBestInEachMeasure() {
    List<Run> runs =
        Stream.of(
                OWN,
                runOf("a", "solved", 400).with(2, "zero"),
                runOf("b", "solved", 200),
                runOf("b", "solved", 800).with(2, "zero"))
            .map(MadeUpRun::toRun)
            .toList();
    assertThat(new Judge(runs).verdictsOf(runs.subList(1, 2), "b"))
        .hasSize(3)
        .allMatch(
            verdict -> verdict.call() == Call.LOSES && Math.abs(verdict.speedup() - 0.5) < 1e-12);
  }
}
