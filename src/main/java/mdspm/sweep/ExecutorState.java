package mdspm.sweep;

import java.io.IOException;
import java.util.List;
import mdspm.BadInputException;
import mdspm.InputFile;
import mdspm.job.source.FileRef;
import mdspm.store.ResultFolder;
import mdspm.store.fs.FileSystems;
import mdspm.sweep.timing.WarmUp;
import mdspm.sweep.worker.ProblemCache;
import mdspm.sweep.worker.Runner;
import org.apache.hadoop.fs.Path;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** What the tasks of one sweep share within one executor. */
final class ExecutorState implements FileRef.Opener {
  private static @Nullable ExecutorState current;
  private static long currentConfig;

  final SweepConfig config;
  final ResultFolder folder;
  private final ProblemCache cache;
  private final Path lock;
  private final List<WarmUp.Target> targets;

  ExecutorState(Path lock, SweepConfig config, ResultFolder folder) {
    this.lock = lock;
    this.config = config;
    this.folder = folder;
    targets = WarmUp.targetsOf(config.job());
    cache = new ProblemCache(config.heap().bytes() / 4.0);
  }

  Runner newRunner() {
    return new Runner(config.job(), config.ids(), config.heap(), cache, this);
  }

  /** The first task sets it up, and the others wait: they would slow the compiler down. */
  static synchronized ExecutorState of(Path lock, Broadcast<byte[]> config, FolderHandle folder)
      throws IOException {
    if (current == null || !current.lock.equals(lock) || currentConfig != config.id()) {
      current =
          new ExecutorState(
              lock, JavaSerialization.unpack(config.value(), SweepConfig.class), folder.open());
      currentConfig = config.id();
    }
    ExecutorState executor = current;
    WarmUp.ensure(executor.targets);
    return executor;
  }

  /** Run ids stand for a file's content, so a file that has changed since must not be solved. */
  @Override
  public InputFile open(FileRef ref) {
    Path original = new Path(ref.location());
    Path reachable =
        config.isLocal() || !FileSystems.isLocal(original) ? original : folder.copyOf(ref, lock);
    InputFile file = new InputFile(ref.fileName(), folder.fileSystems().input(reachable).opener());
    if (!FileRef.digest(file).equals(ref.sha256())) {
      throw new BadInputException(file.name() + " changed while the sweep ran; run the job again");
    }
    return file;
  }
}
