package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdspm.Ids;
import mdspm.store.Journal;
import mdspm.store.ResultFolder;
import mdspm.store.schema.Table;
import mdspm.testing.Child;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Journals;
import mdspm.testing.Output;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeTest {
  @TempDir static Path shared;
  private static Path solved;

  @TempDir Path temp;

  @BeforeAll
  static void sweep() throws IOException {
    solved = shared.resolve("solved");
    Files.copy(Path.of("data/poisson-12.mtx"), shared.resolve("a b.mtx"));
    Cli.run(
            solved,
            "{problems: [{type: file, path: a b.mtx}], methods: cg, stop: step, repeats: 1}")
        .expect(0);
  }

  /** Adds a changed copy of the solved run to a folder's journal, with one row of history. */
  private static void store(Path place, int id, Map<String, Object> changes) throws IOException {
    ResultFolder folder = Journals.open(place);
    if (!folder.exists()) {
      folder.create();
    }
    Map<String, Object> values = new HashMap<>(changes);
    values.put("run_id", Ids.hex(id));
    values.put("guess_id", Ids.hex(id));
    values.put("host", place.getFileName().toString());
    // The copy in the second folder is the older one, which would stay within one folder.
    values.put("finished_at", Instant.ofEpochSecond(place.endsWith("first") ? 2 : 1));
    values.put("timed_at", Instant.EPOCH);
    Object[] run = Journals.rows(Journals.open(solved).snapshot(), Table.RUNS).get(0);
    for (int k = 0; k < run.length; k++) {
      run[k] = values.getOrDefault(Table.RUNS.columns().get(k).name(), run[k]);
    }
    Map<String, Object> point =
        Map.of(
            "run_id", Ids.hex(id), "iteration", 0L, "updates", place.endsWith("first") ? 1L : 2L);
    try (Journal journal = new Journal(folder, id)) {
      journal.add(run, List.<Object[]>of(Journals.row(Table.HISTORY, point)));
      journal.commit();
    }
  }

  private static Map<String, Object> timeout(double seconds) {
    return Map.of("status", "timeout", "cpu_limit_seconds", seconds, "updates", (long) seconds);
  }

  @Test
  void ofARunInBothTheBetterAttemptStaysWithItsHistory() throws IOException {
    Map<String, Object> error = Map.of("status", "error");
    Map<String, Object> plain = Map.of();
    List<List<Map<String, Object>>> pairs =
        List.of(
            List.of(plain, plain),
            List.of(error, plain),
            List.of(plain, error),
            List.of(error, error),
            List.of(timeout(1), timeout(2)),
            List.of(timeout(2), timeout(1)),
            List.of(timeout(2), plain),
            List.of(Map.of("search_cut_short", true), plain),
            List.of(plain, Map.of("updates", 7L)));
    Path first = temp.resolve("first");
    Path second = temp.resolve("second");
    for (int id = 0; id < pairs.size(); id++) {
      store(first, id, pairs.get(id).get(0));
      store(second, id, pairs.get(id).get(1));
    }
    store(second, pairs.size(), plain);
    Map<String, Integer> untouched = Folders.contents(second);

    Output output = Cli.call("merge", first, second).expect(0);

    assertThat(output.out()).contains("1 run new, and 9 in both", "now has 10 runs");
    assertThat(output.err()).contains("different counts for 1 run, such as cg on", "with 7 and");
    assertThat(
            new Duck(first)
                .value(
                    "SELECT string_agg(host[1] || h.updates, ' ' ORDER BY run_id) FROM runs FULL JOIN history h USING (run_id)"))
        .isEqualTo("f1 s2 f1 f1 s2 f1 s2 s2 f1 s2");
    assertThat(Folders.contents(second)).isEqualTo(untouched);
  }

  @Test
  void foldersOfEveryFormatMakeANewOneWithAllTheirJobs() throws IOException {
    List<Path> old =
        List.of(1, 2, 3).stream()
            .map(format -> Path.of("src/test/resources/format-" + format + "/results"))
            .toList();
    Path pool = temp.resolve("pool");

    Cli.call("merge", pool, old.get(0), old.get(1), old.get(2), solved).expect(0);

    Duck duck = new Duck(pool);
    for (Path part : List.of(old.get(0), old.get(1), old.get(2), solved)) {
      assertThat(duck.rows("SELECT run_id FROM runs"))
          .containsAll(new Duck(part).rows("SELECT run_id FROM runs"))
          .doesNotHaveDuplicates();
      assertThat(Folders.contents(pool.resolve("jobs")))
          .containsAllEntriesOf(Folders.contents(part.resolve("jobs")));
    }
    String history = "SELECT run_id, iteration, updates, error_inf FROM history";
    assertThat(duck.rows(history)).containsAll(new Duck(old.get(0)).rows(history));
    assertThat(pool.resolve("report.html")).exists();
  }

  @Test
  void aFolderThatIsNoneChangesNothing() throws IOException {
    Path pool = temp.resolve("pool");
    assertThat(Cli.call("merge", pool, solved, temp.resolve("typo")).refusal())
        .contains("typo: there is no result folder here");
    assertThat(Cli.call("merge", pool, "data").refusal()).contains("data", "not a result folder");
    assertThat(pool).doesNotExist();
    Path link = Files.createSymbolicLink(temp.resolve("link"), solved);
    assertThat(Cli.call("merge", solved, link).refusal()).contains("into itself");
    Files.writeString(Files.createDirectory(pool).resolve("notes.txt"), "mine");
    assertThat(Cli.call("merge", pool, solved).refusal()).contains("not a result folder");
    assertThat(Folders.list(pool)).hasSize(1);
  }

  @Test
  void aStoredJobSaysWhereItsInputsWere() throws Exception {
    Path record = Folders.list(solved.resolve("jobs")).get(0).resolve("inputs.sha256");
    assertThat(Child.run(temp, "sha256sum", "--check", record).expect(0).out().lines())
        .containsExactly(shared.resolve("job.yaml") + ": OK", shared.resolve("a b.mtx") + ": OK");
  }
}
