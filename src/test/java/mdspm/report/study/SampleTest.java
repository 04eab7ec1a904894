package mdspm.report.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SampleTest {
  @Test
  void everyGroupKeepsItsLargestAndNoPlaceIsLeftOver() {
    List<String> items = List.of("a1", "b1", "b2", "b3", "c1", "c2", "c3");
    assertThat(Sample.byGroup(items, item -> item.charAt(0), 4))
        .containsExactly("a1", "b1", "b3", "c3");
    assertThat(Sample.byGroup(items, item -> item.charAt(0), 2)).containsExactly("a1", "c3");
  }
}
