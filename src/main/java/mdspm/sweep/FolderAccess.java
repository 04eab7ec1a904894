package mdspm.sweep;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import mdspm.BadInputException;
import mdspm.store.Machine;
import mdspm.store.ResultFolder;
import mdspm.store.SweepLock;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.Permissions;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Checks that the driver and the executors can work in one result folder, though they may run on
 * other hosts and as other users.
 *
 * @param lock the driver's token; an executor that does not see it has a folder of its own
 */
public record FolderAccess(FolderHandle handle, Path lock, String driverUser)
    implements Serializable {

  static final class NotShared extends IOException {
    private static final long serialVersionUID = 1;
  }

  /** A file that an executor has written for the driver to read, and who and what wrote it. */
  record Sample(Path file, String user, String cpuModel) implements Serializable {}

  static FolderAccess of(Spark spark, ResultFolder folder, SweepLock lock) {
    return new FolderAccess(FolderHandle.of(spark, folder), lock.path(), Permissions.USER);
  }

  /** Refuses a folder in which another user has left parts that the driver cannot change. */
  public static void requireOnDriver(ResultFolder folder) throws IOException {
    for (Path part : folder.workplaces()) {
      Optional<String> obstacle = Permissions.obstacle(part);
      if (obstacle.isPresent()) {
        throw new BadInputException(
            "%s: %s; have that owner or root %s"
                .formatted(
                    folder,
                    obstacle.get(),
                    remedy(folder, "that the owner and '" + Permissions.USER + "' are in")));
      }
    }
  }

  /** Checks that the executors can use a result folder, and returns their kinds of processor. */
  public static Set<String> probe(
      Spark spark, ResultFolder folder, SweepLock lock, ProgressListener listener)
      throws IOException {
    JavaSparkContext context = spark.context();
    if (context.isLocal()) {
      return Set.of(Machine.CPU_MODEL);
    }
    listener.note("waiting for executors");
    folder.admitExecutors();
    FolderAccess access = of(spark, folder, lock);
    int tasks = context.defaultParallelism();
    context.setJobDescription("check that executors can use the result folder");
    try {
      Future<List<byte[]>> parcels =
          context
              .parallelize(Collections.nCopies(tasks, 0), tasks)
              .map(any -> JavaSerialization.pack(access.writeSample()))
              .collectAsync();
      Set<String> cpuModels = new HashSet<>();
      for (byte[] parcel : parcels.get()) {
        Sample sample = JavaSerialization.unpack(parcel, Sample.class);
        access.refuse(Permissions.obstacle(sample.file()), sample.user());
        cpuModels.add(sample.cpuModel());
      }
      return cpuModels;
    } catch (ExecutionException e) {
      throw explain(e, folder, false);
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    } finally {
      folder.deleteScratch(lock);
    }
  }

  /**
   * Words the failure of a stage.
   *
   * @throws BadInputException if the folder is on the driver's disk alone
   */
  static IOException explain(ExecutionException failure, ResultFolder folder, boolean isLocalMode) {
    if (!Causes.include(failure, NotShared.class)) {
      return new IOException("the sweep stopped", failure);
    }
    if (isLocalMode || !FileSystems.isLocal(folder.root())) {
      return new IOException("the executors cannot see this sweep's lock in " + folder);
    }
    throw new BadInputException(
        folder
            + ": the executors cannot see this folder, which is on the driver's own disk;"
            + " give --out a shared place, such as hdfs://, s3a:// or a mount that every host has");
  }

  void requireOnExecutor() throws IOException {
    ResultFolder folder = handle.open();
    refuse(Permissions.obstacle(lock), Permissions.USER);
    if (folder.fileSystems().find(lock).isEmpty()) {
      throw new NotShared();
    }
    for (Path part : folder.workplaces()) {
      refuse(Permissions.obstacle(part), Permissions.USER);
    }
  }

  private Sample writeSample() throws IOException {
    try {
      requireOnExecutor();
      return new Sample(handle.open().writeSample(), Permissions.USER, Machine.CPU_MODEL);
    } catch (AccessControlException denied) {
      throw new BadInputException(
          "%s: the executors may not write here (%s); give that user access, or choose another --out"
              .formatted(
                  handle.open(),
                  String.valueOf(denied.getMessage()).lines().findFirst().orElse("")));
    }
  }

  private void refuse(Optional<String> obstacle, String executorUser) {
    if (obstacle.isPresent()) {
      ResultFolder folder = handle.open();
      throw new BadInputException(
          "%s: the executors run as '%s' and the driver as '%s', and %s; run both as one user, or %s"
              .formatted(
                  folder,
                  executorUser,
                  driverUser,
                  obstacle.get(),
                  remedy(folder, "that both are in, and that may enter the folders above it")));
    }
  }

  private static String remedy(ResultFolder folder, String group) {
    return "open the folder to a group %s: chgrp -R GROUP '%2$s' && chmod -R g+rwX '%2$s'"
        .formatted(group, FileSystems.show(folder.root()));
  }
}
