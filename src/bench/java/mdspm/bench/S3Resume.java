package mdspm.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Journals;
import mdspm.testing.S3Store;
import mdspm.testing.SparkHome;

/** Resumes a sweep whose whole journal is on S3, with and without a delay before each request. */
final class S3Resume {
  /** A thousand runs, each of which gets two files in the journal. */
  private static final String JOB =
      """
      problems: [{type: example1, n: {from: 10, to: 19}}]
      methods: [{type: mdspm, m: {from: 2, to: 5}}, {type: dspm2d, ij_gap: {from: 1, to: 5}}, gauss_seidel]
      guesses: [{type: random, seed: {from: 1, to: 10}}]
      stop: step
      repeats: 1
      """;

  private S3Resume() {}

  static void run() throws Exception {
    Path scratch = Bench.scratch();
    try (S3Store s3 = new S3Store(scratch)) {
      Path unbroken = Bench.sweep(JOB).folder();
      Path journal = Journals.split(unbroken, scratch.resolve("journal"));
      Path job = Files.writeString(scratch.resolve("job.yaml"), JOB);
      Bench.print("%,d journal files", Folders.files(journal.resolve("work/journal")).size());
      // The delayed resume goes first, so that the store's own warming up counts against it.
      List<Double> times = new ArrayList<>();
      for (int millis : List.of(20, 0)) {
        String prefix = "delay-" + millis;
        s3.upload(journal, prefix);
        s3.relay.delay = Duration.ofMillis(millis);
        s3.relay.requests.clear();
        double seconds =
            Bench.seconds(
                () ->
                    s3.submit(scratch, SparkHome.JAR, "run", job, "--out", S3Store.BUCKET + prefix)
                        .expect(0));
        times.add(seconds);
        Bench.print(
            "at %d ms a request: %.1f s, %,d requests", millis, seconds, s3.relay.requests.size());
        assertThat(new Duck(s3.download(prefix, scratch.resolve(prefix))).results())
            .isEqualTo(new Duck(unbroken).results());
      }
      Bench.print("waiting on the store: %.1f s", times.get(0) - times.get(1));
    }
  }
}
