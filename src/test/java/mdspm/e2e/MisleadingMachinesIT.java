package mdspm.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import mdspm.matrix.Matrix;
import mdspm.testing.Child;
import mdspm.testing.Duck;
import mdspm.testing.SparkHome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class MisleadingMachinesIT {
  @TempDir Path temp;

  @Test
  void aCoarseClockGivesNoTimeUntilEnoughWorkIsTimed() throws Exception {
    Path clock = temp.resolve("clock.so");
    Child.run(
            Child.PROJECT,
            "gcc",
            "-shared",
            "-fPIC",
            "-o",
            clock,
            "src/test/resources/mdspm/e2e/coarse-clock.c")
        .expect(0);
    Map<String, String> coarse = Map.of("LD_PRELOAD", clock.toString());
    Files.writeString(
        temp.resolve("job.yaml"),
        "{problems: [{type: pde, case: 1, grid: [8, 9]}], methods: [{type: mdspm, m: 2}, {type: dspm2d, ij_gap: 2}], stop: step, repeats: 1}");
    Duck duck = new Duck(temp.resolve("results/job"));

    assertThat(Child.startSubmit(temp, coarse, "job.yaml").finish().expect(0).err())
        .containsOnlyOnce("too coarse");
    assertThat(duck.value("SELECT count(method_seconds), count(cpu_seconds), count(*) FROM runs"))
        .isEqualTo("0|0|4");
    assertThat(duck.rows("SELECT DISTINCT verdict FROM verdicts WHERE measure = 'time'"))
        .containsExactly("unknown");

    Child.startSubmit(temp, coarse, "job.yaml", "--retime").finish().expect(0);
    assertThat(duck.value("SELECT count(*) FROM runs WHERE method_seconds > 0 AND timings >= 3"))
        .isEqualTo("4");
    assertThat(
            duck.value("SELECT count(*) FROM verdicts WHERE measure = 'time' AND speedup IS NULL"))
        .isEqualTo("0");
  }

  @ParameterizedTest
  @CsvSource({
    "-XX:+TieredCompilation, true",
    "-XX:-TieredCompilation, true",
    "-XX:TieredStopAtLevel=1, false",
    "-XX:TieredStopAtLevel=3, false",
    "-XX:CompilationMode=quick-only, false",
    "-Xint, false"
  })
  void theVectorApiIsChosenOnlyWhereItIsCompiled(String flag, boolean mayBeChosen)
      throws Exception {
    String classes =
        Child.run(
                Child.PROJECT,
                Path.of(System.getProperty("java.home"), "bin/java"),
                flag,
                "-verbose:class",
                "--add-modules=jdk.incubator.vector",
                "-cp",
                SparkHome.JAR + ":target/test-classes",
                DenseProduct.class.getName())
            .expect(0)
            .out();
    assertThat(classes.contains("mdspm.matrix.SimdLoops")).isEqualTo(mayBeChosen);
  }

  /** Uses a dense matrix, and nothing else. */
  static final class DenseProduct {
    public static void main(String[] arguments) {
      Matrix.of(new double[][] {{1}}).multiply(new double[1], new double[1]);
    }
  }
}
