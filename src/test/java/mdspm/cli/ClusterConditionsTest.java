package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import mdspm.store.FailingFileSystem;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Journals;
import mdspm.testing.Output;
import org.apache.commons.io.FileUtils;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's settings, and storage that lags or loses. */
@Tag("slow")
class ClusterConditionsTest {
  private static final Map<String, String> ODD_SETTINGS =
      Map.of(
          "spark.task.cpus", "0.5",
          "spark.sql.timestampType", "TIMESTAMP_NTZ",
          "spark.sql.ansi.enforceReservedKeywords", "true",
          "spark.sql.ansi.doubleQuotedIdentifiers", "true",
          "spark.sql.caseSensitive", "true",
          "spark.sql.groupByOrdinal", "false",
          "spark.sql.session.timeZone", "Asia/Tokyo");

  @TempDir static Path shared;
  private static Path job;
  private static Path plain;

  @TempDir Path temp;
  private Path out;

  @BeforeAll
  static void sweepUndisturbed() throws IOException {
    plain = shared.resolve("plain");
    job = shared.resolve("job.yaml");
    Cli.run(
            plain,
            "{problems: [{type: example1, n: {from: 4, to: 23}}], methods: [{type: mdspm, m: 2}, {type: dspm2d, ij_gap: 2}], stop: step, repeats: 1}")
        .expect(0);
  }

  @BeforeEach
  void choosePlace() {
    out = temp.resolve("out");
  }

  @AfterEach
  void mendStorage() {
    FailingFileSystem.reset();
  }

  private Output runOnFailingStorage() {
    return Cli.callWith(FailingFileSystem.setting(), "run", job, "--out", "failing:" + out);
  }

  private static boolean isJournal(org.apache.hadoop.fs.Path file) {
    return file.toString().contains("/journal/runs/");
  }

  @Test
  void settingsChangeNothingInTheTables() {
    Cli.callWith(ODD_SETTINGS, "run", job, "--out", out).expect(0);
    assertThat(new Duck(out).results()).isEqualTo(new Duck(plain).results());
  }

  @Test
  void aUsersQueryKeepsTheUsersSettings() throws IOException {
    String query =
        """
        SELECT count("run_id") AS n, current_timezone() AS "zone", typeof(TIMESTAMP '2026-01-01') AS kind
        FROM comparisons
        """;
    assertThat(
            Cli.callWith(ODD_SETTINGS, "sql", Journals.split(plain, out), query, "--format", "csv")
                .expect(0)
                .out())
        .endsWith("20,Asia/Tokyo,timestamp_ntz\n");
  }

  @Test
  void aJournalThatIsListedLateIsNotSolvedAgain() {
    Set<String> listedBefore = ConcurrentHashMap.newKeySet();
    FailingFileSystem.unlisted = file -> isJournal(file) && listedBefore.add(file.getName());
    assertThat(runOnFailingStorage().expect(0).err()).doesNotContain("solving again");
    assertThat(new Duck(out).results()).isEqualTo(new Duck(plain).results());
  }

  @Test
  void theRunsOfALostJournalFileAreSolvedAgain() {
    AtomicReference<String> lost = new AtomicReference<>();
    FailingFileSystem.unlisted =
        file ->
            isJournal(file)
                && (lost.compareAndSet(null, file.getName()) || lost.get().equals(file.getName()));
    assertThat(runOnFailingStorage().expect(0).err()).contains("solving again");
    assertThat(new Duck(out).results()).isEqualTo(new Duck(plain).results());
  }

  @Test
  void aJournalThatNeverShowsIsAFailure() {
    FailingFileSystem.unlisted = ClusterConditionsTest::isJournal;
    assertThat(runOnFailingStorage().expect(1).err()).contains("lacks 40 runs whose journal files");
  }

  @Test
  void manySmallRemoteFilesGiveTheSameRows() throws IOException {
    Journals.split(plain, out);
    assertThat(runOnFailingStorage().expect(0).err()).contains("40 done");
    for (String query : List.of("FROM runs ORDER BY ALL", "FROM history ORDER BY ALL")) {
      assertThat(new Duck(out).rows(query)).isEqualTo(new Duck(plain).rows(query));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aReadErrorNamesItsFile(boolean isInTask) throws IOException {
    Folders.copy(plain, out);
    // The driver reads tiny tables itself, and has Spark's tasks read these.
    String sweep =
        "{problems: [{type: example1, n: 3}], methods: cg, guesses: {type: random, seed: {from: 1, to: 2001}}, history: false, stop: step, repeats: 1}";
    Path file = Folders.list(out.resolve("runs")).get(0);
    FailingFileSystem.unreadable =
        path ->
            path.toString().endsWith(file.toString()) && (TaskContext.get() != null) == isInTask;
    Path wider = Files.writeString(temp.resolve("job.yaml"), sweep);
    assertThat(
            Cli.callWith(FailingFileSystem.setting(), "run", wider, "--out", "failing:" + out)
                .expect(1)
                .err())
        .contains(file + ": Input/output error");
  }

  @Test
  void aSweepThatWasTakenOverSaysSoAndFails() {
    FailingFileSystem.unlisted =
        file -> {
          if (isJournal(file)) {
            FileUtils.deleteQuietly(out.resolve("work/locks").toFile());
          }
          return false;
        };
    assertThat(runOnFailingStorage().expect(1).err()).contains("another sweep has taken over");
  }

  @Test
  void aFolderInAKubernetesDriversPodIsRefused() {
    Map<String, String> pod =
        Map.of("spark.submit.deployMode", "client", "spark.kubernetes.submitInDriver", "true");
    assertThat(Cli.callWith(pod, "plan", job).refusal()).contains("driver's scratch folder");
  }
}
