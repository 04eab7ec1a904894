package mdspm.cli;

import java.io.IOException;
import mdspm.BadInputException;
import mdspm.job.Job;
import mdspm.store.ResultFolder;
import mdspm.store.fs.FileSystems;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job and the result folder that {@code run} and {@code plan} both take. */
final class JobArguments {
  @Parameters(paramLabel = "JOB.yaml", description = "The job file: a path or a Hadoop URI.")
  String job = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder. Default: results/<name>.")
  @Nullable String out;

  ResultFolder folder(FileSystems fileSystems, Job read) throws IOException {
    String place =
        out != null ? out : "results/" + read.name().replaceAll("[/\\\\:\\p{Cc}]|^\\.", "_");
    ResultFolder folder = new ResultFolder(fileSystems, fileSystems.qualify(place));
    if (driverIsInCluster()
        && FileSystems.isLocal(folder.root())
        && !FileSystems.parse(place).isAbsolute()) {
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
}
