package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import mdspm.store.FailingFileSystem;
import mdspm.store.FolderSnapshot;
import mdspm.store.ResultFolder;
import mdspm.store.RunIndex;
import mdspm.store.SweepLock;
import mdspm.store.schema.Table;
import mdspm.testing.Folders;
import mdspm.testing.Journals;
import mdspm.testing.Output;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lets a sweep commit before each of a reader's file operations in turn. */
@Tag("slow")
class ReadingBesideACommitTest {
  private static final String JOB =
      "{problems: [{type: example1, n: %s}], methods: [{type: mdspm, m: 2}, cg], stop: step, repeats: 1}";
  private static final String COUNTS =
      "SELECT (SELECT count(*) FROM runs) AS runs, (SELECT count(DISTINCT run_id) FROM history) AS curves";

  @TempDir static Path shared;

  /** Has two runs in its tables, and two in its journal. */
  private static Path unfinished;

  /** What a sweep makes of that. */
  private static Path finished;

  @TempDir Path temp;
  private Path out;

  private interface Step {
    void take() throws IOException;
  }

  @BeforeAll
  static void sweep() throws IOException {
    unfinished = shared.resolve("unfinished");
    Cli.run(unfinished, JOB.formatted(4)).expect(0);
    finished = Folders.copy(unfinished, shared.resolve("finished"));
    Cli.run(finished, JOB.formatted("[4, 5]")).expect(0);
    RunIndex early = Journals.open(unfinished).snapshot().runIndex();
    Journals.copy(finished, Journals.open(unfinished), id -> !early.has(id));
  }

  @AfterEach
  void mendStorage() {
    FailingFileSystem.reset();
  }

  /** Takes a sweep's own steps, with the finished folder's files in place of Spark's rebuild. */
  private void commit() throws IOException {
    ResultFolder folder = Journals.open(out);
    try (SweepLock lock = SweepLock.acquire(folder, note -> {})) {
      FolderSnapshot before = folder.recover(lock);
      List<String> staged = new ArrayList<>();
      for (Table table : Table.values()) {
        Path place = Files.createDirectories(out.resolve("work/staged").resolve(table.folder()));
        for (Path file : Folders.list(finished.resolve(table.folder()))) {
          Files.copy(file, place.resolve(file.getFileName()));
          staged.add(table.folder() + "/" + file.getFileName());
        }
      }
      before.replaceWith(
          staged, before.runIndex().runs(), before.rows(Table.HISTORY), before.definition(), lock);
    }
  }

  /** Leaves the folder as it is between a commit's manifest and the moves that follow it. */
  private void commitWithoutMoving() throws IOException {
    commit();
    for (Table table : Table.values()) {
      for (Path file : Folders.list(out.resolve(table.folder()))) {
        Files.move(file, out.resolve("work/staged").resolve(out.relativize(file)));
      }
    }
  }

  private void move() throws IOException {
    ResultFolder folder = Journals.open(out);
    try (SweepLock lock = SweepLock.acquire(folder, note -> {})) {
      folder.recover(lock);
    }
  }

  /** Reads once for each of the reader's operations, and returns how many there were. */
  private int atEachOperation(Step preparation, Step change, Step reading) throws IOException {
    for (int operation = 0; ; operation++) {
      out = Folders.copy(unfinished, temp.resolve("at" + operation));
      preparation.take();
      AtomicInteger left = new AtomicInteger(operation);
      FailingFileSystem.beforeRead =
          () -> {
            synchronized (left) {
              if (left.getAndDecrement() == 0) {
                assertThatNoException().isThrownBy(change::take);
              }
            }
          };
      reading.take();
      FailingFileSystem.reset();
      if (left.get() >= 0) {
        return operation;
      }
    }
  }

  private void readWithoutSpark() throws IOException {
    List<Integer> rows =
        Results.read(
            FailingFileSystem.fileSystems(),
            "failing:" + out,
            new Console(System.out, new PrintStream(OutputStream.nullOutputStream()), false),
            results ->
                List.of(
                    Journals.rows(results.snapshot(), Table.RUNS).size(),
                    (int) results.runIndex().runs()));
    assertThat(rows).as("in %s", out).containsExactly(4, 4);
  }

  @Test
  void aReaderSeesEveryRunOnceWheneverTheCommitComes() throws IOException {
    assertThat(atEachOperation(() -> {}, this::commit, this::readWithoutSpark)).isGreaterThan(40);
  }

  @Test
  void aReaderSeesEveryRunOnceWheneverTheFilesMove() throws IOException {
    assertThat(atEachOperation(this::commitWithoutMoving, this::move, this::readWithoutSpark))
        .isGreaterThan(40);
  }

  @Test
  void aQueryPrintsOneRightAnswerWheneverTheCommitComes() throws IOException {
    Step query =
        () -> {
          Output output = Cli.call("sql", "failing:" + out, COUNTS, "--format", "csv");
          assertThat(output.expect(0).out()).as("in %s", out).isEqualTo("runs,curves\n4,4\n");
          assertThat(output.err()).doesNotContain("missing");
        };
    assertThat(atEachOperation(() -> {}, this::commit, query)).isGreaterThan(60);
  }

  @Test
  void outputCanBeTakenBackUntilItOutgrowsItsLimit() throws IOException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    HeldOutput output = new HeldOutput(new PrintStream(printed));
    output.write(new byte[HeldOutput.LIMIT_BYTES]);
    assertThat(output.takeBack()).isTrue();
    output.write(new byte[HeldOutput.LIMIT_BYTES]);
    assertThat(printed.size()).isZero();
    output.write(1);
    assertThat(printed.size()).isEqualTo(HeldOutput.LIMIT_BYTES + 1);
    assertThat(output.takeBack()).isFalse();
  }
}
