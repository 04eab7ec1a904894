package mdspm.job.source;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import mdspm.InputFile;
import mdspm.job.yaml.Field;
import mdspm.solver.method.PlugIns;
import mdspm.solver.method.Registration;
import mdspm.solver.method.Registry;
import mdspm.text.Text;

/**
 * The jars of {@code --jars}: which ones a job uses, and why they bring no method or problem.
 * spark-submit passes over such faults.
 */
public final class PluginJars {
  /** spark-submit lists here the jars that it has put on the driver's class path. */
  private static final String LOCAL_JARS = "spark.repl.local.jars";

  private PluginJars() {}

  /** Finds a type by a job's word for it, and otherwise says why a plug-in may be missing. */
  public static String find(String text, Collection<String> known, Class<?> service, String noun) {
    try {
      return Field.word(text, known);
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          unknown.getMessage()
              + " ("
              + explainMissing("META-INF/services/" + service.getName(), noun)
              + ")",
          unknown);
    }
  }

  /** Returns the jars of the plug-ins among some methods and problems. */
  public static List<FileRef> of(Stream<String> methods, List<PlannedProblem> problems)
      throws IOException {
    Stream<Object> problemTypes =
        problems.stream()
            .map(PlannedProblem::source)
            .filter(PlugInSource.class::isInstance)
            .flatMap(
                source -> Stream.ofNullable(ProblemRegistry.all().get(source.description().type())))
            .map(ProblemRegistry.Registered::type);
    Stream<Object> methodTypes =
        methods
            .map(Registry::get)
            .filter(method -> method.version() != null)
            .map(Registration::type);
    Set<Path> homes = new LinkedHashSet<>();
    for (Object plugIn : Stream.concat(methodTypes, problemTypes).distinct().toList()) {
      homes.add(PlugIns.homeOf(plugIn.getClass()));
    }
    return homes.stream()
        .filter(Files::isRegularFile)
        .map(jar -> new FileRef(asSubmitted(jar), FileRef.digest(InputFile.of(jar))))
        .toList();
  }

  /** spark-submit loads a remote jar from a scratch copy, whose place is of no use later. */
  private static String asSubmitted(Path jar) {
    return Pattern.compile(",")
        .splitAsStream(System.getProperty("spark.jars", ""))
        .filter(sent -> !sent.startsWith("file:") && sent.endsWith("/" + jar.getFileName()))
        .findFirst()
        .orElse("file:" + jar);
  }

  private static String explainMissing(String services, String noun) {
    List<String> faults =
        Pattern.compile(",")
            .splitAsStream(System.getProperty(LOCAL_JARS, ""))
            .filter(jar -> jar.startsWith("file:"))
            .flatMap(jar -> fault(new File(URI.create(jar).getPath()), services, noun).stream())
            .toList();
    return faults.isEmpty()
        ? "a " + noun + " of your own needs its jar, with --jars before the command"
        : "of --jars, " + Text.printable(String.join("; ", faults));
  }

  private static Optional<String> fault(File jar, String services, String noun) {
    if (!jar.exists()) {
      return Optional.of(jar + " does not exist");
    }
    try (ZipFile content = new ZipFile(jar)) {
      return content.getEntry(services) == null
          ? Optional.of(jar + " has no entry " + services + " to name a " + noun + "'s class")
          : Optional.empty();
    } catch (IOException e) {
      return Optional.of(jar + " cannot be read as a jar");
    }
  }
}
