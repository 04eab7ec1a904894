package mdspm.job;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import mdspm.plugin.MethodType;
import mdspm.text.Text;

/** Finds why the jars of {@code --jars} bring no method. spark-submit passes over such faults. */
final class PluginJars {
  /** spark-submit lists here the jars that it has put on the driver's class path. */
  private static final String LOCAL_JARS = "spark.repl.local.jars";

  private static final String SERVICES = "META-INF/services/" + MethodType.class.getName();

  private PluginJars() {}

  static String explainMissingMethod() {
    List<String> faults =
        Pattern.compile(",")
            .splitAsStream(System.getProperty(LOCAL_JARS, ""))
            .filter(jar -> jar.startsWith("file:"))
            .flatMap(jar -> fault(new File(URI.create(jar).getPath())).stream())
            .toList();
    return faults.isEmpty()
        ? "a method of your own needs its jar, with --jars before the command"
        : "of --jars, " + Text.printable(String.join("; ", faults));
  }

  private static Optional<String> fault(File jar) {
    if (!jar.exists()) {
      return Optional.of(jar + " does not exist");
    }
    try (ZipFile content = new ZipFile(jar)) {
      return content.getEntry(SERVICES) == null
          ? Optional.of(jar + " has no entry " + SERVICES + " to name a method's class")
          : Optional.empty();
    } catch (IOException e) {
      return Optional.of(jar + " cannot be read as a jar");
    }
  }
}
