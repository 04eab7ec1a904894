package mdspm.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import mdspm.model.Run.Clock;

/** Random runs on one instance, for the properties of the rule. */
final class MadeUpSweeps {
  private static final List<String> ENDINGS =
      List.of("timeout", "max_iterations", "suspect", "diverged", "breakdown", "error", "skipped");
  private static final List<Clock> ODD_CLOCKS =
      List.of(MadeUpRun.APART, MadeUpRun.ONCE, MadeUpRun.OTHER_CPU);

  private MadeUpSweeps() {}

  static List<MadeUpRun> runs(Random random, String... contenders) {
    List<MadeUpRun> runs = new ArrayList<>();
    double spread = random.nextBoolean() ? 0.1 : 1.5;
    List<String> guesses =
        List.of("zero", "ramp", random.nextInt(3) > 0 ? "sine" : MadeUpRun.PASSING);
    for (String contender : contenders) {
      double usual = 1000 * Math.exp(spread * random.nextGaussian());
      for (int m = 1 + random.nextInt(3); m > 0; m--) {
        for (String guess : guesses) {
          for (int seed = any(random, List.of(0, 0, 1, 1, 1, 3)); seed > 0; seed--) {
            String status = random.nextInt(5) > 0 ? "solved" : any(random, ENDINGS);
            Clock clock = random.nextInt(6) > 0 ? MadeUpRun.TOGETHER : any(random, ODD_CLOCKS);
            double cost = usual * Math.exp(0.3 * spread * random.nextGaussian());
            runs.add(new MadeUpRun(contender, m, seed, guess, status, cost, clock));
          }
        }
      }
    }
    return runs;
  }

  static List<MadeUpRun> withSomeCutOff(List<MadeUpRun> runs, Random random) {
    return runs.stream()
        .map(
            run ->
                random.nextInt(4) > 0 || List.of("skipped", "error").contains(run.status())
                    ? run
                    : run.cutOffAt(random.nextDouble()))
        .toList();
  }

  private static <T> T any(Random random, List<T> values) {
    return values.get(random.nextInt(values.size()));
  }
}
