package mdspm.sweep.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class HotSpotTest {
  @Test
  void theDirectivesAreAccepted() throws IOException {
    assertThat(HotSpot.optimiseInnerLoopsOnly()).isEmpty();
  }

  @Test
  void aComplaintIsPassedOn() throws IOException {
    assertThat(HotSpot.addDirectives("[{match: \"java/lang/*Math.*\", c2: {Exclude: false}}]"))
        .isPresent();
  }
}
