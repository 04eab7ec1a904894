package mdspm.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {

  @ParameterizedTest
  @CsvSource({"scaeld, scaled", "aray, array", "maxIterations, max_iterations", "iteger, integer"})
  void aSlipIs(String typed, String meant) {
    assertThat(Spelling.suggestion(typed, List.of("other", meant)))
        .isEqualTo("did you mean '" + meant + "'?");
  }
}
