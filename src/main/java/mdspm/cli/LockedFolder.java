package mdspm.cli;

import java.io.IOException;
import mdspm.BadInputException;
import mdspm.compare.tables.Contents;
import mdspm.compare.tables.Publisher;
import mdspm.compare.tables.StoredContents;
import mdspm.compare.tables.Views;
import mdspm.render.html.Report;
import mdspm.report.study.Question;
import mdspm.report.study.Study;
import mdspm.store.FolderSnapshot;
import mdspm.store.ResultFolder;
import mdspm.store.RunIndex;
import mdspm.store.SweepLock;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.HomeFolder;
import mdspm.sweep.FolderAccess;
import mdspm.sweep.Spark;
import org.apache.hadoop.util.functional.FunctionRaisingIOE;

/**
 * A result folder whose lock this process holds. Every command that changes one goes through here.
 */
record LockedFolder(
    ResultFolder folder, SweepLock lock, Console console, Interruption interruption) {
  /** Returns the folder at a user's place, and refuses one that could not be written or kept. */
  static ResultFolder placeToWrite(FileSystems fileSystems, String place) throws IOException {
    ResultFolder folder = new ResultFolder(fileSystems, fileSystems.qualify(place));
    if (driverIsInCluster()
        && FileSystems.isLocal(folder.root())
        && !FileSystems.parse(HomeFolder.expand(place)).isAbsolute()) {
      throw new BadInputException(
          place
              + ": in cluster mode this lies in the driver's scratch folder; give --out a shared place");
    }
    fileSystems.requireWritable(folder.root());
    return folder;
  }

  /** Kubernetes starts the driver's pod in client mode, and marks it with a setting of its own. */
  private static boolean driverIsInCluster() {
    return "cluster".equals(System.getProperty("spark.submit.deployMode"))
        || Boolean.getBoolean("spark.kubernetes.submitInDriver");
  }

  /** Makes a change under the lock, in a new folder if there is none yet. */
  static <T> T change(
      ResultFolder folder, Console console, FunctionRaisingIOE<LockedFolder, T> change)
      throws IOException {
    boolean isNew = !folder.exists();
    try {
      if (isNew) {
        folder.create();
      }
      FolderAccess.requireOnDriver(folder);
      try (SweepLock lock = SweepLock.acquire(folder, console::note);
          Interruption interruption = new Interruption(console, lock)) {
        try {
          return change.apply(new LockedFolder(folder, lock, console, interruption));
        } finally {
          // A takeover makes nearly anything fail, so it is named in place of any other cause.
          lock.requireHeld();
        }
      }
    } finally {
      if (isNew) {
        folder.removeIfUnused();
      }
    }
  }

  /**
   * Finishes what an earlier holder of the lock left undone, and returns the folder as it then is.
   */
  Results recover() throws IOException {
    return Results.open(folder.recover(lock));
  }

  /** Commits other contents in the place of a snapshot's. */
  void replace(Spark spark, FolderSnapshot old, Contents contents) throws IOException {
    FolderAccess.probe(spark, folder, lock, console);
    Publisher.publish(spark, lock, old, contents);
  }

  /** Brings the tables up to date with the journal and with this release. */
  Results publish(Spark spark, FolderSnapshot solved) throws IOException {
    folder.deleteScratch(lock);
    FolderSnapshot snapshot = solved;
    RunIndex runIndex = snapshot.runIndex();
    // A task that was taken for lost may still add to the journal meanwhile.
    while (!Views.areStored(snapshot)) {
      Results.warnOfFaults(snapshot, console);
      Publisher.publish(spark, lock, snapshot, new StoredContents(snapshot, runIndex));
      snapshot = snapshot.refresh();
      runIndex = snapshot.hasJournal() || !snapshot.isPublished() ? snapshot.runIndex() : runIndex;
    }
    snapshot.settle(lock);
    return Results.ofSweep(snapshot, runIndex);
  }

  /** Brings the tables and the report up to date. */
  Results renew(Spark spark) throws IOException {
    Results results = publish(spark, folder.snapshot());
    writeReport(results, results.study(spark, Question.USUAL));
    return results;
  }

  /** Returns false, with a warning, if a file of the user's has the report's name. */
  boolean writeReport(Results results, Study study) throws IOException {
    if (Report.mayWrite(folder.fileSystems(), results.report())) {
      folder.replace(results.report(), Report.page(study, folder, results.partial()), lock);
      return true;
    }
    console.flush();
    console.warn(
        FileSystems.show(results.report())
            + " is not a report of this program, and is left alone; use 'report --out'");
    return false;
  }
}
