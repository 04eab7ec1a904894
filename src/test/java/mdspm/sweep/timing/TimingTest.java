package mdspm.sweep.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import mdspm.job.Repeats;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TimingTest {
  @Property(seed = "1", tries = 30)
  void theMarginCoversTheTrueMedianNineteenTimesInTwenty(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 2 + random.nextInt(Repeats.AUTO.most() - 1);
    int misses = 0;
    for (int trial = 0; trial < 2000; trial++) {
      List<Double> seconds =
          Stream.generate(() -> Math.exp(0.2 * random.nextGaussian())).limit(count).toList();
      misses += Math.abs(Math.log(Timing.median(seconds))) > Timing.margin(seconds) ? 1 : 0;
    }
    assertThat(misses).as("of %d timings", count).isLessThan(130);
  }

  @Test
  void oneTimingHasNoMarginAndOneOutlierInNineNoEffect() {
    assertThat(Timing.margin(List.of(1.0))).isNaN();
    assertThat(Timing.margin(List.of(1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.01, 50.0)))
        .isCloseTo(0.01, within(1e-4));
  }
}
