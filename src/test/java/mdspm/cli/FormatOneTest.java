package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import mdspm.Ids;
import mdspm.store.Journal;
import mdspm.store.ResultFolder;
import mdspm.store.fs.JobFile;
import mdspm.store.schema.Table;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Journals;
import mdspm.testing.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every release must open and resume the stored folder, so never write it anew. It holds
 * finished.yaml in its tables, and one run of interrupted.yaml in its journal.
 */
class FormatOneTest {
  private static final Path FIXTURE = Path.of("src/test/resources/format-1");

  @TempDir Path temp;

  @Test
  void opensAndResumes() throws IOException {
    Path out = Folders.copy(FIXTURE.resolve("results"), temp.resolve("out"));
    Duck duck = new Duck(out);
    String storedColumns = String.join(", ", duck.rows("SELECT column_name FROM (DESCRIBE runs)"));
    String asRead = storedColumns.replace(" status,", " if(suspect, 'suspect', status),");
    List<String> stored = duck.rows("SELECT " + asRead + " FROM runs");
    assertThat(stored).anyMatch(row -> row.contains("|suspect|"));

    Map<Path, String> bytes = contents(out);
    Output count =
        Cli.call("sql", out, "SELECT count(*) AS runs FROM runs", "--format", "csv").expect(0);
    assertThat(count.out()).isEqualTo("runs\n" + (stored.size() + 1) + "\n");
    assertThat(count.err()).contains("partial: job 'interrupted' has 1 of its 2 runs");
    Cli.call("report", out).expect(0);
    assertThat(out.resolve("report.html")).content().contains("has 1 of its 2 runs");

    assertThat(Cli.call("plan", FIXTURE.resolve("finished.yaml"), "--out", out).expect(0).out())
        .containsPattern("to do: +0");
    Files.delete(out.resolve("report.html"));
    assertThat(contents(out)).isEqualTo(bytes);

    Output resumed = Cli.call("run", FIXTURE.resolve("interrupted.yaml"), "--out", out).expect(0);
    assertThat(resumed.err()).contains("1 done, 1 to do").doesNotContain("partial");
    assertThat(duck.rows("SELECT " + storedColumns + " FROM runs"))
        .hasSize(stored.size() + 2)
        .containsAll(stored);
    assertThat(out.resolve("format-version")).hasContent("5");
  }

  private static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new HashMap<>();
    for (Path file : Folders.files(folder)) {
      contents.put(file, HexFormat.of().formatHex(Files.readAllBytes(file)));
    }
    return contents;
  }

  @Test
  void aRunWithNothingToDoRebuildsOldTablesWhateverTheLineEnds() throws IOException {
    Path out = Folders.copy(FIXTURE.resolve("results"), temp.resolve("out"));
    for (Path file : Folders.files(out)) {
      if (file.startsWith(out.resolve("work/journal"))) {
        Files.delete(file);
      } else if (!file.toString().endsWith(".parquet")) {
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
      }
    }
    assertThat(Cli.call("run", FIXTURE.resolve("finished.yaml"), "--out", out).expect(0).err())
        .contains("0 to do", "job 'interrupted' has 0 of its 2 runs");
    assertThat(out.resolve("format-version")).hasContent("5");
    assertThat(new Duck(out).rows("SELECT DISTINCT measure FROM verdicts WHERE speedup > 0"))
        .as("its times are single and short")
        .containsExactlyInAnyOrder("iterations", "updates");
  }

  @ParameterizedTest
  @CsvSource({
    "file, path: a.mtx, 1.3.0, ilu of a dense matrix would be a full factorisation",
    "file, path: a.mtx, 1.0.0, the diagonal entry of row 1 is negative (-2.0)",
    "pde, 'grid: 2, c: -500', 1.2.0, the diagonal entry of row 1 is negative (-2.0)",
    "pde, 'grid: 2, c: -500(x>0.5)', 1.3.0, the diagonal has both signs: row 2 is negative"
  })
  void aRunThatWasSkippedNeedlesslyIsSolvedAgainOnce(
      String type, String keys, String release, String reason) throws IOException {
    Files.writeString(
        temp.resolve("a.mtx"), "%%MatrixMarket matrix array real general\n2 2\n-2\n0\n0\n1\n");
    Path job =
        Files.writeString(
            temp.resolve("job.yaml"),
            "{problems: [{type: %s, %s}], methods: [bicgstab], stop: step, repeats: 1}"
                .formatted(type, keys));
    Path out = temp.resolve("out");
    ResultFolder folder = Journals.open(out);
    folder.create();
    long id = new JobFile(folder.fileSystems(), job.toString()).read().ids().run(0);
    Map<String, Object> released =
        Map.of(
            "run_id",
            Ids.hex(id),
            "status",
            "skipped",
            "message",
            reason,
            "n",
            2L,
            "nnz",
            2L,
            "problem_type",
            type,
            "app_version",
            release,
            "finished_at",
            Instant.EPOCH);
    try (Journal journal = new Journal(folder, 0)) {
      journal.add(Journals.row(Table.RUNS, released), List.of());
      journal.commit();
    }
    assertThat(Cli.call("run", job, "--out", out).expect(0).err()).contains("1 to do");
    assertThat(new Duck(out).value("SELECT status, app_version <> '" + release + "' FROM runs"))
        .isEqualTo("converged|true");
    assertThat(Cli.call("plan", job, "--out", out).expect(0).out()).containsPattern("to do: +0");
  }

  @Test
  void thisMachineComputesTheStoredResultsToTheBit() throws IOException {
    Cli.call("run", FIXTURE.resolve("finished.yaml"), "--out", temp.resolve("out")).expect(0);
    String results =
        "SELECT run_id, if(suspect, 'converged', status), iterations, updates, step_inf, relative_residual, error_inf FROM runs ORDER BY run_id";
    assertThat(new Duck(temp.resolve("out")).rows(results))
        .isEqualTo(new Duck(FIXTURE.resolve("results")).rows(results));
  }
}
