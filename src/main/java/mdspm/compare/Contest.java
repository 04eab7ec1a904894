package mdspm.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mdspm.compare.Verdict.Call;
import mdspm.model.Measure;
import mdspm.model.Setting;

/** Two contenders in one measure, over the guesses that both ran from. */
final class Contest {
  private final Side own;
  private final Side rival;
  private final Measure measure;
  private final List<Cost> ownCosts = new ArrayList<>();
  private final List<Cost> rivalCosts = new ArrayList<>();
  private final CaveatFinder caveats = new CaveatFinder();

  private final Ratio ratio = new Ratio();

  private Contest(Side own, Side rival, Measure measure) {
    this.own = own;
    this.rival = rival;
    this.measure = measure;
  }

  /** Leaves out the {@code passing} guesses, from which there is nothing to solve. */
  static Verdict decide(Side own, Side rival, Measure measure, Set<String> passing) {
    Contest contest = new Contest(own, rival, measure);
    own.costs(measure)
        .forEach(
            (guess, cost) -> {
              Cost other = rival.costs(measure).get(guess);
              if (other != null && passing.contains(guess)) {
                contest.caveats.guessPasses();
              } else if (other != null) {
                contest.add(cost, other);
              }
            });
    return contest.ownCosts.isEmpty() ? contest.withoutGuess() : contest.verdict();
  }

  private void add(Cost cost, Cost other) {
    ownCosts.add(cost);
    rivalCosts.add(other);
    ratio.add(cost, other);
    caveats.compare(cost, other, measure);
  }

  private Verdict verdict() {

    List<Setting> ownBest = Side.leaders(ownCosts);
    List<Setting> rivalBest = Side.leaders(rivalCosts);
    return new Verdict(
        own.name,
        rival.name,
        measure,
        ownBest,
        rivalBest,
        ratio.call(),
        ratio.speedup(),
        ratio.low(),
        ratio.high(),
        ratio.guesses(),
        caveats.with(own.tuning.caveats(ownBest.get(0), rival.tuning, rivalBest.get(0))));
  }

  private Verdict withoutGuess() {
    List<Caveat> found = caveats.with(List.of());
    List<Caveat> why = found.isEmpty() ? List.of(Caveat.General.NO_COMMON_GUESS) : found;
    return new Verdict(
        own.name,
        rival.name,
        measure,
        List.of(),
        List.of(),
        Call.UNKNOWN,
        null,
        null,
        null,
        0,
        why);
  }
}
