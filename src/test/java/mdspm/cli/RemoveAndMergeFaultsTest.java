package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import mdspm.store.FailingFileSystem;
import mdspm.store.FolderSnapshot;
import mdspm.store.ResultFolder;
import mdspm.store.SweepLock;
import mdspm.store.schema.Table;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import mdspm.testing.Journals;
import mdspm.testing.Output;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.util.functional.ConsumerRaisingIOE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills and stalls, on storage where a move is a copy and a delete. */
@Tag("slow")
class RemoveAndMergeFaultsTest {
  /** A case that needs Spark takes seconds, so only every so many changes get one. */
  private static final int STRIDE = Integer.getInteger("stride", 12);

  @TempDir static Path shared;
  @TempDir Path temp;

  /** The first folder has mD-SPM and CG, and the second has CG and 2D-DSPM. */
  @BeforeAll
  static void sweep() throws IOException {
    String job = "{problems: [{type: example1, n: 5}], methods: [cg, %s], stop: step, repeats: 1}";
    Cli.run(shared.resolve("first"), job.formatted("{type: mdspm, m: 2}")).expect(0);
    Cli.run(shared.resolve("second"), job.formatted("{type: dspm2d, ij_gap: 2}")).expect(0);
    Cli.run(
            shared.resolve("late"),
            "{problems: [{type: example1, n: 5}], methods: push, stop: step, repeats: 1}")
        .expect(0);
  }

  @AfterEach
  void mendStorage() {
    FailingFileSystem.reset();
  }

  private static Output call(String command, Path folder) {
    String place = "failing:" + folder;
    return command.equals("remove")
        ? Cli.call("remove", place, "--where", "m = 2", "--yes")
        : Cli.call("merge", place, shared.resolve("second"));
  }

  private static List<String> outcomeOf(String command) {
    return command.equals("remove") ? List.of("cg") : List.of("cg", "dspm2d", "mdspm");
  }

  /** Calls back before each change, with its number. */
  private static void beforeEachChange(ConsumerRaisingIOE<Integer> action) {
    AtomicInteger changes = new AtomicInteger();
    FailingFileSystem.beforeChange =
        () -> {
          try {
            action.accept(changes.getAndIncrement());
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
  }

  /** Returns the method of each run, and checks that just those runs have history. */
  private static List<String> methodsIn(Path place) throws IOException {
    FolderSnapshot snapshot = Journals.open(place).snapshot();
    snapshot.verify();
    assertThat(snapshot.missing()).as("%s", place).isEmpty();
    List<Object[]> runs = Journals.rows(snapshot, Table.RUNS);
    assertThat(Journals.rows(snapshot, Table.HISTORY).stream().map(row -> row[0]).distinct())
        .containsExactlyInAnyOrderElementsOf(runs.stream().map(row -> row[0]).toList());
    int method =
        Table.RUNS.columns().stream().map(column -> column.name()).toList().indexOf("method");
    return runs.stream().map(row -> (String) row[method]).sorted().toList();
  }

  private static Set<String> methodsAnywhere(Path place) throws IOException {
    Set<String> found = new HashSet<>(methodsIn(place));
    for (Path removed : Folders.list(place.resolve("removed"))) {
      found.addAll(methodsIn(removed));
    }
    return found;
  }

  /**
   * A kill leaves the folder as it was before some change, so a copy of each such state stands for
   * it.
   */
  @ParameterizedTest
  @ValueSource(strings = {"remove", "merge"})
  void aKillLeavesTheOldRunsOrTheNewAndTheSameCommandFinishes(String command) throws IOException {
    Path out = Folders.copy(shared.resolve("first"), temp.resolve("out"));
    List<Path> states = new ArrayList<>();
    beforeEachChange(change -> states.add(Folders.copy(out, temp.resolve("killed-" + change))));
    call(command, out).expect(0);
    FailingFileSystem.reset();

    assertThat(states).hasSizeGreaterThan(40);
    for (int change = 0; change < states.size(); change++) {
      Path state = states.get(change);
      assertThat(methodsIn(state)).as("%s", state).isIn(List.of("cg", "mdspm"), outcomeOf(command));
      assertThat(methodsAnywhere(state)).as("%s", state).contains("cg", "mdspm");
      if ((states.size() - change) % STRIDE == 0) {
        // The lock is that of this very process, which is alive.
        FileUtils.deleteDirectory(state.resolve("work/locks").toFile());
        call(command, state).expect(0);
        assertThat(new Duck(state).rows("SELECT method FROM runs ORDER BY 1"))
            .isEqualTo(outcomeOf(command));
        assertThat(methodsAnywhere(state)).contains("cg", "mdspm");
        assertThat(Files.readString(state.resolve("report.html")).contains("mD-SPM, m = 2"))
            .isEqualTo(command.equals("merge"));
        if (command.equals("remove")) {
          Cli.call(
                  Stream.concat(
                          Stream.of("merge", state),
                          Folders.list(state.resolve("removed")).stream())
                      .toArray())
              .expect(0);
          assertThat(methodsIn(state)).containsExactly("cg", "mdspm");
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"remove", "merge"})
  void aStalledCommandLosesNothingOfTheSweepThatTookOver(String command) throws IOException {
    int takeovers = 0;
    for (int stall = 3; ; stall += STRIDE) {
      Path out = Folders.copy(shared.resolve("first"), temp.resolve("stalled-" + stall));
      int chosen = stall;
      beforeEachChange(
          change -> {
            if (change == chosen) {
              takeOver(out);
            }
          });
      Output output = call(command, out);
      if (!methodsIn(out).contains("push")) {
        output.expect(0);
        break;
      }
      assertThat(methodsAnywhere(out)).as("%s", out).contains("cg", "mdspm", "push");
      assertThat(methodsIn(out)).doesNotHaveDuplicates();
      if (output.status() != 0) {
        assertThat(output.err()).contains("has taken over");
        takeovers++;
      }
    }
    assertThat(takeovers).isGreaterThan(40 / STRIDE);
  }

  /** Does what a sweep does that finds the lock silent, up to its first finished run. */
  private static void takeOver(Path place) throws IOException {
    FileUtils.cleanDirectory(place.resolve("work/locks").toFile());
    ResultFolder folder = Journals.open(place);
    try (SweepLock lock = SweepLock.acquire(folder, note -> {})) {
      folder.recover(lock);
      Journals.copy(shared.resolve("late"), folder, id -> true);
    }
  }
}
