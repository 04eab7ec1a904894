package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mdspm.BadInputException;
import mdspm.testing.Duck;
import mdspm.testing.SharedSpark;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A notebook has started Spark, and calls the program's main method. */
class HostedTest {
  @TempDir Path temp;

  @Test
  void theHostsSessionIsUsedAndLeftAsItWas() throws IOException {
    String job =
        Files.writeString(
                temp.resolve("job.yaml"),
                "{problems: [{type: pde, grid: 3}], methods: [cg, push], stop: step, repeats: 1}")
            .toString();
    String out = temp.resolve("out").toString();
    SharedSpark.stop();
    SparkSession host =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.sql.warehouse.dir", temp.resolve("warehouse").toString())
            .config("spark.sql.session.timeZone", "Asia/Tokyo")
            .getOrCreate();
    try {
      host.conf().set("spark.sql.shuffle.partitions", 7);
      host.range(5).createOrReplaceTempView("runs");
      host.sparkContext().setJobGroup("cell 1", "the notebook's", false);
      Object settings = host.conf().getAll();
      int listeners = host.sparkContext().listenerBus().listeners().size();

      Main.main(new String[] {"run", job, "--out", out});
      assertThatThrownBy(() -> Main.main(new String[] {"sql", out, "SELECT mm FROM runs"}))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("`mm`");

      assertThat(new Duck(Path.of(out)).rows("SELECT status FROM runs"))
          .containsExactly("converged", "converged");
      assertThat(SparkSession.active()).isSameAs(host);
      assertThat((Object) host.conf().getAll()).isEqualTo(settings);
      assertThat(host.sparkContext().getLocalProperty("spark.jobGroup.id")).isEqualTo("cell 1");
      assertThat(host.sparkContext().listenerBus().listeners()).hasSize(listeners);
      assertThat(host.table("runs").count()).isEqualTo(5);
    } finally {
      host.stop();
    }
  }
}
