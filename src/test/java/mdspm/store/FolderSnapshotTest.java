package mdspm.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import mdspm.Ids;
import mdspm.job.Stops;
import mdspm.store.fs.FileSystems;
import mdspm.store.schema.Table;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class FolderSnapshotTest {
  @TempDir Path temp;

  @AfterEach
  void revive() {
    FailingFileSystem.reset();
  }

  private ResultFolder newFolder(String name) {
    FileSystems fileSystems = FailingFileSystem.fileSystems();
    ResultFolder folder =
        new ResultFolder(fileSystems, fileSystems.qualify("failing:" + temp.resolve(name)));
    folder.create();
    return folder;
  }

  private static Object[] row(Table table, long id, String status, Double limit) {
    return table.columns().stream()
        .map(
            column ->
                switch (column.name()) {
                  case "run_id" -> Ids.hex(id);
                  case "status" -> status;
                  case "timeout_seconds" -> limit;
                  default -> (Object) null;
                })
        .toArray();
  }

  private static void journal(ResultFolder folder, long id, String status, Double limit)
      throws IOException {
    try (Journal journal = new Journal(folder, 0)) {
      journal.add(
          row(Table.RUNS, id, status, limit),
          Collections.singletonList(row(Table.HISTORY, id, status, limit)));
      journal.commit();
    }
  }

  /** Does what the Spark job does, for a folder that holds the runs 1 to {@code runs}. */
  private static void publish(ResultFolder folder, int runs) throws IOException {
    publish(folder, table -> runs);
  }

  private static void publish(ResultFolder folder, ToIntFunction<Table> rows) throws IOException {
    try (SweepLock lock = SweepLock.acquire(folder, note -> {}, Duration.ZERO)) {
      FolderSnapshot snapshot = folder.recover(lock);
      String batch = TableWriter.newBatch();
      List<String> staged = new ArrayList<>();
      for (Table table : Table.values()) {
        try (TableWriter writer = new TableWriter(folder, table)) {
          for (int id = 1; id <= rows.applyAsInt(table); id++) {
            writer.write(row(table, id, "converged", null));
          }
          staged.add(writer.finish(DataFile.Area.STAGED, batch, 0));
        }
      }
      snapshot.replaceWith(
          staged, snapshot.runIndex().runs(), snapshot.rows(Table.HISTORY), "", lock);
    }
  }

  private static FolderSnapshot recover(ResultFolder folder) throws IOException {
    try (SweepLock lock = SweepLock.acquire(folder, note -> {}, Duration.ZERO)) {
      return folder.recover(lock);
    }
  }

  @Test
  void aFailureAtAnyStepOfARebuildLosesAndRepeatsNothing() throws IOException {
    int life = 0;
    for (boolean failed = true; failed; life++) {
      ResultFolder folder = newFolder("life" + life);
      journal(folder, 1, "converged", null);
      publish(folder, 1);
      journal(folder, 2, "converged", null);

      FailingFileSystem.LIFE.set(life);
      try {
        publish(folder, 2);
        failed = false;
      } catch (IOException diskFull) {
        assertThat(diskFull).hasMessage("No space left on device");
      }
      revive();

      FolderSnapshot snapshot = folder.snapshot();
      snapshot.verify();
      assertThat(snapshot.missing()).isEmpty();
      assertThat(snapshot.runIndex().runs()).isEqualTo(2);
      assertThat(snapshot.runIndex().hasRepeats()).isFalse();
      assertThat(snapshot.files(Table.HISTORY)).hasSameSizeAs(snapshot.files(Table.RUNS));

      publish(folder, 2);
      assertThat(folder.snapshot().isPublished()).isTrue();
      assertThat(
              new Duck(temp.resolve("life" + life))
                  .value("SELECT count(*) FROM runs JOIN history USING (run_id)"))
          .isEqualTo("2");
      assertThat(Folders.list(temp.resolve("life" + life + "/work/drafts"))).isEmpty();
    }
    assertThat(life).as("steps at which it failed").isGreaterThan(20);
  }

  @ParameterizedTest
  @EnumSource(names = {"RUNS", "HISTORY"})
  void aRebuildThatLacksRowsReplacesNothing(Table lacking) throws IOException {
    ResultFolder folder = newFolder("short");
    journal(folder, 1, "converged", null);
    publish(folder, 1);
    journal(folder, 2, "converged", null);
    assertThatIOException()
        .isThrownBy(() -> publish(folder, table -> table == lacking ? 1 : 2))
        .withMessageContaining(lacking.folder() + " has 1 row instead of 2");
    assertThat(recover(folder).rows(lacking)).isEqualTo(2);
  }

  @Test
  void aCommitWhoseFilesAreGoneReplacesNothing() throws IOException {
    ResultFolder folder = newFolder("void");
    journal(folder, 1, "converged", null);
    publish(folder, 1);
    Set<String> stored = Manifest.choose(folder, Manifest.newest(folder)).keep();
    try (SweepLock lock = SweepLock.acquire(folder, note -> {})) {
      new Manifest(2, "", Set.of("runs/" + DataFile.name(Ids.hex(7), 0, 0)), stored)
          .commit(folder, lock);
    }
    FolderSnapshot recovered = recover(folder);
    assertThat(recovered.missing()).isEmpty();
    assertThat(List.of(recovered.rows(Table.RUNS), recovered.rows(Table.HISTORY))).containsOnly(1L);
  }

  @Test
  void aLateJournalCountsOnlyIfItAddsToTheTables() throws IOException {
    ResultFolder folder = newFolder("late-journal");
    journal(folder, 1, "converged", null);
    publish(folder, 1);
    journal(folder, 1, "converged", null);
    journal(folder, 1, "error", null);
    assertThat(recover(folder).isPublished()).isTrue();
    assertThat(Folders.files(temp.resolve("late-journal/work/journal"))).isEmpty();

    journal(folder, 2, "converged", null);
    assertThat(recover(folder).isPublished()).isFalse();
    assertThat(folder.snapshot().runIndex().has(2)).isTrue();
  }

  @Test
  void theTablesAreFoundThoughNoListingShowsThem() throws IOException {
    ResultFolder folder = newFolder("stale");
    journal(folder, 1, "converged", null);
    FailingFileSystem.unlisted =
        file -> file.getName().endsWith(".parquet") && !file.toString().contains("/journal/");
    publish(folder, 1);
    assertThat(folder.snapshot().isPublished()).isTrue();
    assertThat(folder.snapshot().runIndex().has(1)).isTrue();
  }

  @Test
  void runsDoNotCountUntilTheirHistoryIsListed() throws IOException {
    ResultFolder folder = newFolder("late");
    journal(folder, 1, "converged", null);
    FailingFileSystem.unlisted = file -> file.toString().contains("/history/");
    assertThat(recover(folder).runIndex().has(1)).isFalse();
    revive();
    assertThat(folder.snapshot().runIndex().has(1)).isTrue();
  }

  @Test
  void aFailureAtAnyStepOfAnUpgradeLeavesAFolderThatOpens() throws IOException {
    int life = 0;
    for (boolean failed = true; failed; life++) {
      ResultFolder folder = newFolder("format" + life);
      journal(folder, 1, "converged", null);
      Path marker = Files.writeString(temp.resolve("format" + life + "/format-version"), "1\n");
      FailingFileSystem.LIFE.set(life);
      failed = catchIOException(folder::upgrade) != null;
      revive();
      assertThat(folder.exists()).isTrue();
      folder.upgrade();
      assertThat(marker).hasContent("5");
    }
    assertThat(life).as("steps at which it failed").isGreaterThan(5);
  }

  @Test
  void historyWithoutItsRunsDoesNotCount() throws IOException {
    ResultFolder folder = newFolder("cut");
    // Two drafts are created, and then the history is copied and its draft deleted.
    FailingFileSystem.LIFE.set(4);
    assertThatIOException().isThrownBy(() -> journal(folder, 1, "converged", null));
    assertThat(Folders.list(temp.resolve("cut/work/journal/history"))).hasSize(1);
    assertThat(folder.snapshot().files(Table.HISTORY)).isEmpty();

    revive();
    journal(folder, 1, "converged", null);
    publish(folder, 1);
    recover(folder);
    assertThat(Folders.list(temp.resolve("cut/work/journal/history"))).isEmpty();
  }

  @Test
  void aRetriedTaskMayWriteTheSameFileAgain() throws IOException {
    ResultFolder folder = newFolder("retry");
    for (int attempt = 0; attempt < 2; attempt++) {
      try (TableWriter writer = new TableWriter(folder, Table.HISTORY)) {
        writer.finish(DataFile.Area.STAGED, Ids.hex(1), 0);
      }
    }
    assertThat(Folders.list(temp.resolve("retry/work/staged/history"))).hasSize(1);
  }

  @Test
  void errorsAndShorterTimeoutsAreNotDone() throws IOException {
    ResultFolder folder = newFolder("ledger");
    journal(folder, 1, "error", null);
    journal(folder, 2, "timeout", 10.0);
    journal(folder, 3, "error", null);
    journal(folder, 3, "diverged", null);
    RunIndex runIndex = folder.snapshot().runIndex();
    assertThat(
            List.of(
                runIndex.isDone(1, 10),
                runIndex.isDone(2, Stops.limit(10, 20)),
                runIndex.isDone(2, Stops.limit(20, 10)),
                runIndex.isDone(3, 10),
                runIndex.isDone(4, 10)))
        .containsExactly(false, true, false, true, false);
    assertThat(
            List.of(
                runIndex.acceptingErrors().isDone(1, 10),
                runIndex.acceptingErrors().isDone(2, 11),
                runIndex.hasRepeats()))
        .containsExactly(true, false, true);
  }
}
