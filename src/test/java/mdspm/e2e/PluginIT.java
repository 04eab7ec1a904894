package mdspm.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import mdspm.testing.Child;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Manual;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PluginIT {
  @TempDir Path temp;

  @Test
  void theManualsCommandsBuildAndRunTheExamples() throws Exception {
    assertThat(Manual.follow("plugins.md", temp).expect(0).out())
        .contains(
            "In time, threshold beats the best ij_gap on",
            "cube jump=100 (solution normal seed=1)");
    assertThat(
            new Duck(temp.resolve("results/plugin"))
                .rows("SELECT DISTINCT n_compared FROM summary WHERE method = 'threshold'"))
        .containsExactly("1");
    assertThat(Folders.list(temp.resolve("results/plugin/jobs")).get(0).resolve("inputs.sha256"))
        .content()
        .containsPattern("\\w{64}  /.*/target/threshold.jar\n");
    assertThat(
            Child.submit(
                    temp,
                    "--jars",
                    "target/threshold.jar",
                    "solve",
                    "--matrix",
                    Child.PROJECT.resolve("data/poisson-12.mtx"),
                    "--method",
                    "threshold",
                    "--out",
                    "x.mtx")
                .expect(0)
                .out())
        .contains("threshold theta=0.1");
    assertThat(Child.submit(temp, "jobs/plugin/job.yaml").refusal()).contains("--jars");
    assertThat(Child.submit(temp, "--jars", "gone.jar", "jobs/plugin/job.yaml").refusal())
        .contains("gone.jar does not exist");
  }
}
