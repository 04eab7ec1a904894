package mdspm.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ForecastTest {
  private final Forecast forecast = new Forecast();

  @Test
  void aSteadyPaceGivesTheTimeLeft() {
    assertThat(forecast.secondsLeft(5)).isEmpty();
    forecast.advance(10, 0.1);
    forecast.advance(30, 0.3);
    assertThat(forecast.secondsLeft(35)).hasValueCloseTo(65.0, within(1e-9));
    assertThat(forecast.secondsLeft(101)).isEmpty();
  }

  @Test
  void anEndThatKeepsRecedingIsNotAnnounced() {
    for (int now = 2; now < 120; now++) {
      forecast.advance(now, now / (now + 1.5));
      assertThat(forecast.secondsLeft(now)).as("after %s s", now).isEmpty();
    }
  }

  @Test
  void aWrongStartIsForgivenOnceThePaceHolds() {
    forecast.advance(1, 0.5);
    forecast.advance(100, 0.1);
    assertThat(forecast.secondsLeft(150)).isEmpty();
    assertThat(forecast.secondsLeft(200)).hasValueCloseTo(800.0, within(1e-9));
  }
}
