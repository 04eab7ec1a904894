package mdspm.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Journals;
import mdspm.testing.Output;
import mdspm.testing.S3Store;
import mdspm.testing.SparkHome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Results on an object store, through S3A. */
@Tag("slow")
class S3IT {
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1").toAbsolutePath();

  @TempDir static Path server;
  private static S3Store s3;

  @TempDir Path temp;

  @BeforeAll
  static void startStore() throws Exception {
    s3 = new S3Store(server);
  }

  @AfterAll
  static void stopStore() throws IOException {
    s3.close();
  }

  @Test
  void aLongJournalIsResumedWithFewRequestsForEachFile() throws Exception {
    Path journal = Journals.split(Study.unbrokenFolder(), temp.resolve("journal"));
    s3.upload(journal, "long");
    s3.relay.requests.clear();
    Output resumed =
        s3.submit(temp, SparkHome.JAR, "run", Study.write(temp), "--out", S3Store.BUCKET + "long")
            .expect(0);
    assertThat(resumed.err()).contains("630 done");
    assertThat(
            s3.relay.requests.stream()
                .filter(request -> request.matches("GET .*/journal/.*parquet .*")))
        .as("one read by the driver, and one by a task")
        .hasSizeLessThanOrEqualTo(2 * Folders.files(journal).size());
    assertThat(s3.relay.requests).hasSizeLessThan(6 * Folders.files(journal).size());
    assertThat(new Duck(s3.download("long", temp.resolve("out"))).results())
        .isEqualTo(Study.unbroken());
  }

  @Test
  void failingReadsLoseNothingOfAnOldFolderWhateverTheSettings() throws Exception {
    s3.upload(FORMAT_1.resolve("results"), "old");
    Object[] command = {
      "--conf",
      "spark.sql.files.ignoreCorruptFiles=true",
      "--conf",
      "spark.hadoop.fs.s3a.attempts.maximum=1",
      "--conf",
      "spark.hadoop.fs.s3a.retry.limit=1",
      "--conf",
      "spark.hadoop.fs.s3a.retry.throttle.limit=1",
      SparkHome.JAR,
      "run",
      FORMAT_1.resolve("interrupted.yaml"),
      "--out",
      S3Store.BUCKET + "old"
    };
    // The driver's own check has passed by the time that it records the job.
    AtomicBoolean hasStarted = new AtomicBoolean();
    s3.relay.refuses =
        request -> {
          hasStarted.compareAndSet(false, request.startsWith("PUT /bucket/old/jobs/"));
          return hasStarted.get() && request.startsWith("GET /bucket/old/history/");
        };
    try {
      assertThat(s3.submit(temp, command).expect(1).err())
          .contains("the same command goes on", "503");
    } finally {
      s3.relay.refuses = request -> false;
    }
    assertThat(s3.submit(temp, command).expect(0).err()).contains("2 done, 0 to do");

    Path out = s3.download("old", temp.resolve("out"));
    assertThat(out.resolve("format-version")).hasContent("5");
    assertThat(out.resolve("report.html")).isNotEmptyFile();
    String history = "SELECT run_id, iteration, cpu_seconds FROM history";
    assertThat(new Duck(out).rows(history))
        .containsAll(new Duck(FORMAT_1.resolve("results")).rows(history));
  }
}
