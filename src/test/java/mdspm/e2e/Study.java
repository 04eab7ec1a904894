package mdspm.e2e;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mdspm.testing.Child;
import mdspm.testing.Duck;
import mdspm.testing.Folders;

/** A sweep of some ten seconds, and what it gives when nothing disturbs it. */
final class Study {
  private static final String JOB =
      """
      problems:
        - {type: pde, case: [1, 3], grid: [12, 36]}
        - {type: example2, n: 300}
        - {type: file, path: matrix.mtx, rhs: load.txt}
      methods: [{type: mdspm, m: [2, 5], selection: [greedy, random]}, {type: dspm2d, ij_gap: [2, 50]}, cg]
      guesses: [{type: sine, mode: 3}, {type: random, seed: {from: 1, to: 14}}]
      stop: step
      repeats: 1
      """;

  private static Path unbroken;

  private Study() {}

  /** Writes the job and its files, and returns the job. */
  static Path write(Path folder) throws IOException {
    Files.copy(Path.of("data/poisson-12.mtx"), folder.resolve("matrix.mtx"));
    Files.copy(Path.of("data/poisson-12-load.txt"), folder.resolve("load.txt"));
    return Files.writeString(folder.resolve("study.yaml"), JOB);
  }

  static synchronized Path unbrokenFolder() throws Exception {
    if (unbroken == null) {
      Path folder = Files.createTempDirectory(Path.of("target"), "study").toAbsolutePath();
      Child.submit(folder, write(folder)).expect(0);
      unbroken = folder.resolve("results/study");
    }
    return unbroken;
  }

  static List<String> unbroken() throws Exception {
    return new Duck(unbrokenFolder()).results();
  }

  /** Tells whether some attempt has left a note whose name ends so. */
  static boolean hasNote(Path out, String ending) throws IOException {
    return Folders.list(out.resolve("work/attempts")).stream()
        .anyMatch(note -> note.toString().endsWith(ending));
  }

  /** A job for the example plug-in, whose theta = 0 is Gauss-Seidel. */
  static final String PLUGIN_JOB =
      "{problems: [{type: pde, case: 1, grid: 6}], methods: [{type: threshold, theta: 0}, gauss_seidel], stop: step, repeats: 1}";

  static boolean hasJournaled(Path out, int files) throws IOException {
    return Folders.list(out.resolve("work/journal/runs")).size() >= files;
  }
}
