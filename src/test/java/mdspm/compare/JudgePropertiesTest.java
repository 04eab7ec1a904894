package mdspm.compare;

import static mdspm.compare.MadeUpRun.judge;
import static mdspm.compare.MadeUpSweeps.runs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import mdspm.compare.Verdict.Call;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * The rule, on made-up runs with limits, failures, suspects, two CPUs, seeds, unequal guesses and
 * one that passes.
 */
class JudgePropertiesTest {
  private static Map<List<Object>, Verdict> byPair(List<MadeUpRun> runs) {
    return judge(runs).stream()
        .collect(
            Collectors.toMap(
                row -> List.of(row.contender(), row.rival(), row.measure()), row -> row));
  }

  @Example
  void theMadeUpRunsMeetEveryVerdict() {
    Map<Call, Long> counts =
        LongStream.range(0, 300)
            .mapToObj(seed -> judge(runs(new Random(seed), "a", "b", "c")))
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(Verdict::call, Collectors.counting()));
    assertThat(counts).containsOnlyKeys(Call.values());
    assertThat(counts.values()).allMatch(count -> count > 100);
  }

  @Property(seed = "1", tries = 1000)
  void turningAPairRoundTurnsTheVerdict(@ForAll long seed) {
    List<MadeUpRun> runs = runs(new Random(seed), "a", "b");
    // The judge works from the first name, so the second is given one that sorts before it.
    Map<List<Object>, Verdict> renamed =
        byPair(runs.stream().map(run -> run.named(run.contender().replace("a", "c"))).toList());
    Map<Call, Call> opposite = Map.of(Call.WINS, Call.LOSES, Call.LOSES, Call.WINS);
    for (Verdict row : judge(runs)) {
      if (row.rival().equals("b")) {
        Verdict turned = renamed.get(List.of("b", "c", row.measure()));
        assertThat(turned.call()).isEqualTo(opposite.getOrDefault(row.call(), row.call()));
        assertThat(turned.guesses()).isEqualTo(row.guesses());
        assertInverse(turned.speedup(), row.speedup());
        assertInverse(turned.low(), row.high());
        assertInverse(turned.high(), row.low());
      }
    }
  }

  private static void assertInverse(Double actual, Double ratio) {
    if (ratio == null) {
      assertThat(actual).isNull();
    } else {
      assertThat(actual).isCloseTo(1 / ratio, withinPercentage(1e-9));
    }
  }

  @Property(seed = "2", tries = 1000)
  void addingARivalNeverTurnsALossIntoAWin(@ForAll long seed) {
    List<MadeUpRun> runs = runs(new Random(seed), "a", "b", "c", "d");
    Map<List<Object>, Verdict> after = byPair(runs);
    byPair(runs.stream().filter(run -> !run.contender().equals("b")).toList())
        .forEach(
            (pair, before) -> {
              Call now = after.get(pair).call();
              if (!before.rival().equals(Verdict.ALL_OTHERS)) {
                assertThat(after.get(pair)).isEqualTo(before);
              } else if (before.call() == Call.LOSES) {
                assertThat(now).isEqualTo(Call.LOSES);
              } else if (before.call() != Call.WINS) {
                assertThat(now).isNotEqualTo(Call.WINS);
              }
            });
  }

  @Property(seed = "3", tries = 3000)
  void cuttingRunsOffMakesNoCallThatTheFullRunsContradict(@ForAll long seed) {
    Random random = new Random(seed);
    List<MadeUpRun> runs = runs(random, "a", "b", "c");
    Map<List<Object>, Verdict> full = byPair(runs);
    List<MadeUpRun> cut = MadeUpSweeps.withSomeCutOff(runs, random);
    byPair(cut)
        .forEach(
            (pair, early) -> {
              if (early.call() == Call.WINS || early.call() == Call.LOSES) {
                assertThat(full.get(pair).call()).as("%s", early).isEqualTo(early.call());
              }
            });
  }

  @Property(seed = "6", tries = 1000)
  void runsFromAGuessThatPassesDecideNothing(@ForAll long seed) {
    List<MadeUpRun> runs = runs(new Random(seed), "a", "b", "c");
    Map<List<Object>, Verdict> all = byPair(runs);
    for (Verdict without :
        judge(runs.stream().filter(run -> !run.guess().equals(MadeUpRun.PASSING)).toList())) {
      if (!without.isAgainstAll()) {
        assertThat(all.get(List.of(without.contender(), without.rival(), without.measure())))
            .extracting(
                Verdict::call, Verdict::speedup, Verdict::low, Verdict::high, Verdict::guesses)
            .containsExactly(
                without.call(),
                without.speedup(),
                without.low(),
                without.high(),
                without.guesses());
      }
    }
  }

  @Property(seed = "4", tries = 1000)
  void theOrderOfRowsDoesNotMatter(@ForAll long seed) {
    Random random = new Random(seed);
    List<MadeUpRun> runs = runs(random, "a", "b", "c");
    List<Verdict> verdicts = judge(runs);
    Collections.shuffle(runs, random);
    assertThat(judge(runs)).isEqualTo(verdicts);
  }

  @Property(seed = "5", tries = 1000)
  void aCallRestsOnItsRangeAndAnUnknownSaysWhatToChange(@ForAll long seed) {
    for (Verdict row : judge(runs(new Random(seed), "a", "b", "c"))) {
      switch (row.call()) {
        case WINS ->
            assertThat(
                    row.low() == null
                        ? JudgeTest.caveatOf(row).matches(".*(diverged|broke down).*")
                        : row.low() > 1)
                .as("%s", row)
                .isTrue();
        case LOSES -> assertThat(row.high() == null || row.high() < 1).as("%s", row).isTrue();
        case TIE -> assertThat(1.0).isBetween(row.low(), row.high());
        case MIXED -> assertThat(row.guesses()).isGreaterThan(1);
        case UNKNOWN ->
            assertThat(JudgeTest.caveatOf(row)).containsPattern("\\((raise|run|use|try) ");
      }
    }
  }
}
