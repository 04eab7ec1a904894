package mdspm.compare;

import static mdspm.compare.MadeUpRun.runOf;
import static mdspm.compare.MadeUpSweeps.runs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mdspm.model.Measure;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The standings of one contender's settings, on the made-up runs that also test the verdicts. */
class StandingPropertiesTest {
  private record Place(int m, String guess, Measure measure) {}

  private static Map<Place, Standing> standings(List<MadeUpRun> runs) {
    Judge judge = new Judge(runs.stream().map(MadeUpRun::toRun).toList());
    Map<Place, Standing> standings = new HashMap<>();
    for (MadeUpRun run : runs) {
      if (!run.status().equals("skipped")) {
        for (Measure measure : Measure.values()) {
          standings.put(
              new Place(run.m(), run.guess(), measure), judge.standing(run.toRun(), measure));
        }
      }
    }
    return standings;
  }

  private static List<Standing> inTime(MadeUpRun... runs) {
    Map<Place, Standing> all = standings(List.of(runs));
    return Stream.of(runs).map(run -> all.get(new Place(run.m(), "zero", Measure.TIME))).toList();
  }

  private static MadeUpRun run(int m, String status, double cost) {
    return runOf("a", status, cost).with(m, "zero");
  }

  @Example
  void eachStandingByHand() {
    // A mean margin of 0.03 and a drift of 0.11 make 15.03%.
    assertThat(inTime(run(1, "solved", 100), run(2, "solved", 116)))
        .containsExactly(Standing.BEST, Standing.BEHIND);
    assertThat(inTime(run(1, "solved", 100), run(2, "solved", 115), run(4, "solved", 116)))
        .containsExactly(Standing.TIE, Standing.TIE, Standing.BEHIND);
    assertThat(
            inTime(
                run(1, "solved", 100),
                run(2, "timeout", 50),
                run(4, "timeout", 200),
                run(8, "diverged", 1)))
        .containsExactly(Standing.TIE, Standing.UNKNOWN, Standing.BEHIND, Standing.BEHIND);
    assertThat(inTime(run(1, "solved", 100))).containsExactly(Standing.BEST);
    assertThat(inTime(run(1, "diverged", 100))).containsExactly(Standing.UNKNOWN);
  }

  @Example
  void theLuckiestSeedDoesNotCount() {
    List<MadeUpRun> runs =
        List.of(run(1, "solved", 10), run(1, "solved", 1000).seeded(2), run(2, "solved", 50));
    assertThat(inTime(runs.toArray(MadeUpRun[]::new)))
        .containsExactly(Standing.BEHIND, Standing.BEHIND, Standing.BEST);
    Verdict verdict =
        MadeUpRun.judge(List.of(runs.get(0), runs.get(1), runOf("b", "solved", 50))).get(0);
    assertThat(verdict.call()).isEqualTo(Verdict.Call.LOSES);
    assertThat(verdict.speedup()).isCloseTo(0.5, within(1e-12));
  }

  @Example
  void theMadeUpRunsMeetEveryStanding() {
    Map<Standing, Long> counts =
        LongStream.range(0, 300)
            .mapToObj(seed -> standings(runs(new Random(seed), "a")).values())
            .flatMap(Collection::stream)
            .collect(Collectors.groupingBy(standing -> standing, Collectors.counting()));
    assertThat(counts).containsOnlyKeys(Standing.values());
    assertThat(counts.values()).allMatch(count -> count > 100);
  }

  @Property(seed = "1", tries = 2000)
  void aStandingIsTheVerdictOfASettingThatCompetesAlone(@ForAll long seed) {
    List<MadeUpRun> runs =
        runs(new Random(seed), "a").stream().filter(run -> run.guess().equals("zero")).toList();
    Map<Place, Standing> standings = standings(runs);
    for (Verdict verdict :
        MadeUpRun.judge(runs.stream().map(run -> run.named(String.valueOf(run.m()))).toList())) {
      if (verdict.isAgainstAll()) {
        Standing standing =
            standings.get(
                new Place(Integer.parseInt(verdict.contender()), "zero", verdict.measure()));
        assertThat(standing == Standing.BEST).isEqualTo(verdict.call() == Verdict.Call.WINS);
        assertThat(standing == Standing.BEHIND).isEqualTo(verdict.call() == Verdict.Call.LOSES);
      }
    }
  }

  @Property(seed = "2", tries = 1000)
  void aFurtherSettingImprovesNobodysStanding(@ForAll long seed) {
    List<MadeUpRun> runs = runs(new Random(seed), "a");
    Map<Place, Standing> after = standings(runs);
    standings(runs.stream().filter(run -> run.m() != 1).toList())
        .forEach(
            (place, before) ->
                assertThat(after.get(place))
                    .isIn(
                        before, Standing.BEHIND, before == Standing.BEST ? Standing.TIE : before));
  }

  @Property(seed = "3", tries = 3000)
  void cuttingRunsOffMakesNoCallThatTheFullRunsContradict(@ForAll long seed) {
    Random random = new Random(seed);
    List<MadeUpRun> runs = runs(random, "a");
    Map<Place, Standing> full = standings(runs);
    standings(MadeUpSweeps.withSomeCutOff(runs, random))
        .forEach(
            (place, early) -> {
              if (early == Standing.BEST || early == Standing.BEHIND) {
                assertThat(full.get(place)).as("%s", place).isEqualTo(early);
              }
            });
  }

  @Property(seed = "4", tries = 1000)
  void neitherTheOrderOfRowsNorAnotherContenderMatters(@ForAll long seed) {
    Random random = new Random(seed);
    List<MadeUpRun> runs = runs(random, "a");
    List<MadeUpRun> mixed = new ArrayList<>(runs);
    mixed.addAll(runs(random, "b"));
    Collections.shuffle(mixed, random);
    Judge judge = new Judge(mixed.stream().map(MadeUpRun::toRun).toList());
    standings(runs)
        .forEach(
            (place, standing) ->
                assertThat(
                        judge.standing(
                            run(place.m(), "solved", 1).with(place.m(), place.guess()).toRun(),
                            place.measure()))
                    .isEqualTo(standing));
  }

  @Property(seed = "5", tries = 1000)
  void aPartIsJudgedLikeAContenderWithThoseSettingsAndChangesNoOtherVerdict(@ForAll long seed) {
    List<MadeUpRun> runs = runs(new Random(seed), "a", "b");
    Part part = new Part("a", Map.of("m", "1"));
    List<Verdict> withPart =
        new Judge(runs.stream().map(MadeUpRun::toRun).toList(), List.of(part)).verdicts();
    assertThat(
            withPart.stream()
                .filter(
                    one ->
                        !one.contender().equals(part.name()) && !one.rival().equals(part.name())))
        .containsExactlyElementsOf(MadeUpRun.judge(runs));
    List<Verdict> apart =
        MadeUpRun.judge(
            runs.stream()
                .map(run -> part.includes(run.toRun().setting()) ? run.named(part.name()) : run)
                .toList());
    assertThat(callsOf(part.name(), withPart)).isEqualTo(callsOf(part.name(), apart));
  }

  private static List<String> callsOf(String contender, List<Verdict> verdicts) {
    return verdicts.stream()
        .filter(one -> one.contender().equals(contender) && !one.rival().equals("a"))
        .map(one -> one.rival() + " " + one.measure() + " " + one.call())
        .toList();
  }
}
