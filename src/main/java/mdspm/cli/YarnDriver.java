package mdspm.cli;

import java.io.IOException;
import mdspm.store.fs.FileSystems;
import mdspm.sweep.Spark;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.api.AMRMClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.YarnException;

/**
 * The rules for a driver inside YARN's application master. It must start Spark soon, whatever the
 * command. It must not exit, and if it throws, YARN runs the application again.
 */
final class YarnDriver {
  /** Carries the message to YARN's diagnostics, without a stack trace to bury it. */
  private static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(String message) {
      super(message, null, true, false);
    }
  }

  private YarnDriver() {}

  static boolean isThisProcess() {
    return "yarn".equals(System.getProperty("spark.master"))
        && "cluster".equals(System.getProperty("spark.submit.deployMode"));
  }

  /**
   * Takes the place of an exit. Only a failure that a second attempt may get past is left to one.
   */
  static void end(int status, Console console) {
    if (!Spark.hasEverStarted()) {
      new Spark("help", false, console::note).close();
    }
    if (status == 0) {
      return;
    }
    Failure failure = new Failure(console.diagnostics() + "\n(exit status " + status + ")");
    if (status != Main.BAD_INPUT && !console.isFinished()) {
      throw failure;
    }
    // Spark has no way to fail for good. YARN keeps the first status that it is told.
    try (AMRMClient<AMRMClient.ContainerRequest> yarn = AMRMClient.createAMRMClient()) {
      yarn.init(new YarnConfiguration(FileSystems.beforeSpark().configuration()));
      yarn.start();
      yarn.unregisterApplicationMaster(FinalApplicationStatus.FAILED, failure.getMessage(), "");
    } catch (IOException | YarnException e) {
      failure.addSuppressed(e);
      throw failure;
    }
  }
}
