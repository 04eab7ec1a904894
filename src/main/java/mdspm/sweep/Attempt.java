package mdspm.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.time.Duration;
import java.util.OptionalInt;
import mdspm.store.ResultFolder;
import org.apache.hadoop.fs.Path;

/**
 * One try at a task, and the notes on it that driver and executors leave for each other. The driver
 * rules on each attempt that fails. If an executor crashed under it, one of its runs may be to
 * blame, so the next attempt names each run before it starts on it.
 */
record Attempt(ResultFolder folder, int task, int number) {
  private static final String CRASHED = "crashed";
  private static final String BLAMELESS = "blameless";
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long POLL_MILLIS = 100;

  void rule(boolean hasCrashed) throws IOException {
    folder.write(note(hasCrashed ? CRASHED : BLAMELESS), new byte[0]);
  }

  /** Waits for the ruling on the attempt before, since Spark retries without asking the driver. */
  boolean followsCrash() throws IOException, InterruptedException {
    Attempt failed = new Attempt(folder, task, number - 1);
    long began = System.nanoTime();
    while (number > 0 && !failed.has(BLAMELESS) && System.nanoTime() - began < PATIENCE.toNanos()) {
      if (failed.has(CRASHED)) {
        return true;
      }
      Thread.sleep(POLL_MILLIS);
    }
    return false;
  }

  void announce(int run) throws IOException {
    folder.write(note("run"), (run + "\n").getBytes(UTF_8));
  }

  void withdraw() throws IOException {
    folder.fileSystems().delete(note("run"));
  }

  /** Returns the run that was announced last. A note that was cut short names none. */
  OptionalInt runInProgress() throws IOException {
    try {
      String text = folder.fileSystems().readText(note("run"));
      return text.matches("\\d+\n")
          ? OptionalInt.of(Integer.parseInt(text.strip()))
          : OptionalInt.empty();
    } catch (FileNotFoundException neverAnnounced) {
      return OptionalInt.empty();
    }
  }

  private boolean has(String kind) throws IOException {
    return folder.fileSystems().find(note(kind)).isPresent();
  }

  private Path note(String kind) {
    return folder.attemptNote(task, number, kind);
  }
}
