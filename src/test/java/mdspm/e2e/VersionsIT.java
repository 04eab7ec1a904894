package mdspm.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Output;
import mdspm.testing.SparkHome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A copy of the one jar, under Spark's own launcher, gives the same bits everywhere. */
@Tag("slow")
class VersionsIT {
  @TempDir Path temp;

  private void check(SparkHome spark, String version) throws Exception {
    Path jar = Files.copy(SparkHome.JAR, temp.resolve("sweep.jar"));
    Path out = temp.resolve("out");
    Output sweep =
        spark
            .submit(
                temp,
                "--conf",
                "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                jar,
                "run",
                Study.write(temp),
                "--out",
                out)
            .finish()
            .expect(0);
    assertThat(sweep.err()).doesNotContain(" INFO ");
    assertThat(new Duck(out).results()).isEqualTo(Study.unbroken());
    assertThat(Folders.list(out.resolve("jobs")).get(0).resolve("environment.txt"))
        .content()
        .contains(version);
    assertThat(
            spark
                .submit(
                    temp,
                    jar,
                    "sql",
                    out,
                    "SELECT collect_set(n) AS n FROM summary WHERE grid = 12",
                    "--format",
                    "json")
                .finish()
                .expect(0)
                .out())
        .contains("{\"n\":[144]}");
    assertThat(spark.submit(temp, jar, "sql", out, "SELECT iteratons FROM runs").finish().refusal())
        .contains("`iterations`");

    Path tuned =
        Files.writeString(
            temp.resolve("tuned.yaml"),
            "{problems: [{type: pde, grid: 5}], methods: [{type: push, omega: best}, cg], stop: step, repeats: 1}");
    assertThat(
            spark
                .submit(temp, jar, "run", tuned, "--out", temp.resolve("tuned"), "--retime")
                .finish()
                .expect(0)
                .out())
        .contains("omega=best", "leaves out its search");

    // A run that is tried again goes through the queries that pick among attempts.
    Path retried =
        Files.writeString(
            temp.resolve("retried.yaml"),
            "{problems: [{type: example1, n: 4e8}], methods: [cg], stop: step, repeats: 1}");
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThat(spark.submit(temp, jar, "run", retried, "--out", out).finish().expect(1).out())
          .contains("631 runs");
    }
  }

  @Test
  void spark35OnScala212() throws Exception {
    assumeTrue(Runtime.version().feature() == 17, "Spark 3.5 needs Java 17");
    check(SparkHome.of("3.5.10", "2.12", "2.15.2", "1.10.0"), "spark.version=3.5.10");
  }

  @Test
  void spark4OnJava25() throws Exception {
    Optional<Path> home =
        Optional.ofNullable(System.getenv("JAVA_25_HOME"))
            .map(Path::of)
            .or(
                Folders.list(Path.of("/usr/lib/jvm")).stream()
                        .filter(jdk -> jdk.toString().contains("-25-"))
                    ::findFirst);
    assumeTrue(home.isPresent(), "set JAVA_25_HOME to a Java 25");
    check(new SparkHome(SparkHome.current().root(), "2.13", home.get()), "java.version=25");
  }
}
