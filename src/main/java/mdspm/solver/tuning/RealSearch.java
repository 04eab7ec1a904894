package mdspm.solver.tuning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Predicate;
import mdspm.plugin.Key;

/**
 * Walks downhill in t = log((v − from)/(to − v)), which for omega spreads out both ends. The cost
 * is taken to have one valley, whose floor is scanned, as greedy counts jump about by a tenth.
 *
 * <p>A bad value may cost a thousand times the best. So until a trial is solved, all get one small
 * budget and are compared by their outlook, and that budget grows round by round.
 */
final class RealSearch {
  private static final double FARTHEST = 7;
  private static final double COARSE_STEP = 1;
  private static final double FLOOR_STEP = 1.0 / 8;
  private static final int FLOOR_POINTS = 6;
  private static final double FINEST_STEP = 1.0 / 32;
  private static final int ROUND_VALUES = 100;
  private static final int GROWTH = 3;
  private static final int SURVEYED = 4;

  /** A survey is made while it is cheap: while the end looks so many budgets away. */
  private static final double SURVEY_SHARE = 8;

  private final Trials trials;
  private final Key.Span span;
  private double place;
  private double direction = 1;

  private RealSearch(Trials trials, Key.Span span) {
    this.trials = trials;
    this.span = span;
  }

  static void run(Trials trials, Key.Span span, long firstBudget) throws Trials.OutOfTime {
    RealSearch search = new RealSearch(trials, span);
    long budget = firstBudget;
    Trial here = search.descend(COARSE_STEP, budget);
    while (here.ending() == Trial.Ending.CALLED_OFF) {
      budget *= GROWTH;
      // Short trials can mislead a walk into a valley from which the end looks far off. They also
      // flatter a tiny value, from which it looks near and never comes.
      if (here.outlook() > SURVEY_SHARE * (double) budget) {
        search.survey(SURVEYED, budget);
      } else if (search.place < -COARSE_STEP) {
        search.survey(0, budget);
      }
      here = search.descend(COARSE_STEP, budget);
    }
    if (!trials.leader().isSolved()) {
      search.scan(0, COARSE_STEP, (int) FARTHEST, trial -> false);
    }
    if (trials.leader().isSolved()
        && trials.log.stream().anyMatch(trial -> trial.ending() == Trial.Ending.SUSPECT)) {
      // Suspect runs are holes in the valley, at which a walk turns back.
      search.scan(search.place, FLOOR_STEP, (int) (FARTHEST / 2 / FLOOR_STEP), trials::isFarBehind);
    }
    search.descend(COARSE_STEP / 2, Long.MAX_VALUE);
    search.scan(search.place, FLOOR_STEP, FLOOR_POINTS, trials::isFarBehind);
    for (double step = FLOOR_STEP / 2; step >= FINEST_STEP; step /= 2) {
      search.descend(step, Long.MAX_VALUE);
    }
    search.tryRoundNeighbours();
  }

  /**
   * A reader checks the result against a list of round values, and among greedy counts one of those
   * may be lucky. So the two beside the leader get their chance.
   */
  private void tryRoundNeighbours() throws Trials.OutOfTime {
    double width = span.to() - span.from();
    int below = (int) ((trials.leader().value() - span.from()) / width * ROUND_VALUES);
    for (int k = Math.max(1, below); k <= Math.min(ROUND_VALUES - 1, below + 1); k++) {
      BigDecimal value = BigDecimal.valueOf(span.from() + width * k / ROUND_VALUES);
      trials.run(value.round(MathContext.DECIMAL32).doubleValue(), Long.MAX_VALUE);
    }
  }

  /**
   * Tries so many points on each side, or until one shows that it is enough, and moves to the best.
   */
  private void scan(double middle, double step, int points, Predicate<Trial> isEnough)
      throws Trials.OutOfTime {
    for (int side : new int[] {1, -1}) {
      for (int k = 0; k <= points && Math.abs(middle + side * k * step) <= FARTHEST; k++) {
        Trial trial = trials.run(valueAt(middle + side * k * step), Long.MAX_VALUE);
        if (trial.equals(trials.leader())) {
          place = middle + side * k * step;
        } else if (isEnough.test(trial)) {
          break;
        }
      }
    }
  }

  /** Moves to the most promising of the coarse points. */
  private void survey(int last, long budget) throws Trials.OutOfTime {
    Trial best = trials.run(valueAt(place), budget);
    for (int t = last; t >= -SURVEYED; t--) {
      Trial trial = trials.run(valueAt(t), budget);
      if (trial.beats(best)) {
        best = trial;
        place = t;
      }
    }
  }

  /** Moves by a step for as long as that gains, and returns the trial where it stays. */
  private Trial descend(double step, long budget) throws Trials.OutOfTime {
    Trial here = trials.run(valueAt(place), budget);
    for (int turns = 0; turns < 2; ) {
      double next = place + direction * step;
      Trial there = Math.abs(next) > FARTHEST ? here : trials.run(valueAt(next), budget);
      // Where a trial fails, as by divergence, a smaller value is the likelier cure.
      boolean isLost = here.ending() == Trial.Ending.FAILED && direction < 0 && next >= -FARTHEST;
      if (there.beats(here) || isLost) {
        here = there;
        place = next;
        turns = 1;
      } else {
        direction = -direction;
        turns++;
      }
    }
    return here;
  }

  /** Keeps three digits of the distance from the nearer end, so that the value is fit to print. */
  private double valueAt(double t) {
    double width = span.to() - span.from();
    double value = span.from() + width / (1 + StrictMath.exp(-t));
    double distance = width / (1 + StrictMath.exp(Math.abs(t)));
    int decimals = 2 - (int) Math.floor(StrictMath.log10(distance));
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }
}
