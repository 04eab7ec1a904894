package mdspm.solver.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Searches whole numbers, whose cost may have many valleys and needles. A few values race to give a
 * leader; others from all over the range challenge it; and then its neighbours do.
 */
final class WholeSearch {
  private static final double GOLDEN = 0.6180339887498949;
  private static final int STARTERS = 4;
  private static final int SPREAD = 48;

  /** How far a challenger may fall behind the leader. A likely one gets more rope. */
  private static final double LAG = 1.2;

  private static final double LIKELY_LAG = 1.5;

  /** The spread ends once the search has spent so many of the leader's runs, and then all of it. */
  private static final int RUNS_TO_SPREAD = 10;

  private static final int RUNS_IN_ALL = 18;

  private final Trials trials;
  private final long least;
  private final long most;

  private WholeSearch(Trials trials, long least, long most) {
    this.trials = trials;
    this.least = least;
    this.most = most;
  }

  static void run(Trials trials, long least, long most, List<Long> likely, long firstBudget)
      throws Trials.OutOfTime {
    new WholeSearch(trials, least, most)
        .run(
            likely.stream().filter(value -> value >= least && value <= most).toList(), firstBudget);
  }

  private void run(List<Long> likely, long firstBudget) throws Trials.OutOfTime {
    // Every start of this sequence covers the range evenly, and shares no period with a matrix.
    List<Long> spread =
        LongStream.rangeClosed(1, 10 * SPREAD)
            .map(k -> least + (long) (k * GOLDEN % 1 * (double) (most - least + 1)))
            .distinct()
            .limit(SPREAD)
            .boxed()
            .toList();
    race(
        Stream.concat(likely.stream(), spread.stream().limit(STARTERS)).distinct().toList(),
        firstBudget);
    if (!trials.hasPacemaker()) {
      race(spread, firstBudget);
    }
    if (!trials.hasPacemaker()) {
      return;
    }
    for (long value : likely) {
      trials.challenge(value, LIKELY_LAG);
    }
    for (long value : spread) {
      challenge(value, RUNS_TO_SPREAD);
    }
    // The gaps d and n − d make the same pairs.
    challenge(least + most - leader(), RUNS_IN_ALL);
    for (long step = Math.max(1, (most - least) / 32); step > 0; ) {
      if (!challenge(leader() + step, RUNS_IN_ALL) && !challenge(leader() - step, RUNS_IN_ALL)) {
        step /= 2;
      }
    }
  }

  /** Successive halving: the better half of a round goes on, with three times the budget. */
  private void race(List<Long> starters, long firstBudget) throws Trials.OutOfTime {
    List<Long> field = starters;
    for (long budget = firstBudget; !field.isEmpty() && !trials.hasPacemaker(); budget *= 3) {
      List<Trial> round = new ArrayList<>();
      for (long value : field) {
        round.add(trials.run((double) value, field.size() == 1 ? Long.MAX_VALUE : budget));
      }
      field =
          round.stream()
              .filter(trial -> trial.ending() == Trial.Ending.CALLED_OFF)
              .sorted(Comparator.comparingDouble(Trial::measure))
              .limit((field.size() + 1) / 2)
              .map(trial -> (long) trial.value())
              .toList();
    }
  }

  private long leader() {
    return (long) trials.leader().value();
  }

  /** Tells whether the value took the lead. */
  private boolean challenge(long value, int runs) throws Trials.OutOfTime {
    if (value < least
        || value > most
        || value == leader()
        || trials.spent() > runs * trials.leader().updates()) {
      return false;
    }
    trials.challenge(value, LAG);
    return leader() == value;
  }
}
