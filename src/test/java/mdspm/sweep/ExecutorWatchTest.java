package mdspm.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class ExecutorWatchTest {
  private final SparkConf conf =
      new SparkConf(false)
          .setMaster("yarn")
          .set("spark.executor.memory", "8g")
          .set("spark.executor.cores", "4");

  @Test
  void speaksAfterFifteenSecondsAndThenEachMinute() {
    assertThat(IntStream.range(0, 150).filter(k -> ExecutorWatch.warning(conf, k).isPresent()))
        .containsExactly(15, 75, 135);
    assertThat(ExecutorWatch.warning(conf, 15).orElseThrow())
        .contains("after 15 s", "8g of memory", "4 cores", "resource manager");
  }
}
