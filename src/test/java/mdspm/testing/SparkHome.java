package mdspm.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/**
 * Spark's jars laid out as an installation, whose classes are started without submit.sh.
 *
 * @param prefix a command that runs Java elsewhere, or as another user
 */
public record SparkHome(Path root, String scala, Path javaHome, List<String> prefix) {
  public static final Path JAR = Child.PROJECT.resolve("target/mdspm-sweep.jar");

  /** The flags of pom.xml for JVMs that live for seconds. A benchmark has none. */
  static final String QUICK_JAVA = System.getenv().getOrDefault("SPARK_SUBMIT_OPTS", "");

  private static final Path THIS_JAVA = Path.of(System.getProperty("java.home"));

  public SparkHome(Path root, String scala, Path javaHome) {
    this(root, scala, javaHome, List.of());
  }

  public SparkHome through(String... command) {
    return new SparkHome(root, scala, javaHome, List.of(command));
  }

  /** Has the jars that submit.sh uses, but none of its settings. */
  public static SparkHome current() throws IOException {
    Path root = Files.createDirectories(Child.PROJECT.resolve("target/spark-plain"));
    if (!Files.isSymbolicLink(root.resolve("jars"))) {
      Files.createSymbolicLink(root.resolve("jars"), Path.of("../spark/jars"));
    }
    Files.writeString(root.resolve("RELEASE"), "");
    return new SparkHome(root, "2.13", THIS_JAVA);
  }

  /** Has Maven fetch another release, with the libraries that its own distribution has. */
  public static SparkHome of(String spark, String scala, String jackson, String commonsText)
      throws Exception {
    Path root = Child.PROJECT.resolve("target/spark-" + spark);
    Child.run(
            Child.PROJECT,
            "mvn",
            "-B",
            "-q",
            "-Dquick",
            "-Dspark.version=" + spark,
            "-Dscala.version=" + scala,
            "-Djackson.core=" + jackson,
            "-Dcommons-text.version=" + commonsText,
            "-Dspark.jars=" + root.resolve("jars"),
            "dependency:copy-dependencies@spark-jars")
        .expect(0);
    Files.writeString(root.resolve("RELEASE"), "");
    return new SparkHome(root, scala, THIS_JAVA);
  }

  /** Returns the jars that the slow profile has fetched for a part of Spark or Hadoop. */
  public static String addOn(String name) {
    Path folder = Child.PROJECT.resolve("target/add-ons").resolve(name);
    if (!Files.isDirectory(folder)) {
      throw new IllegalStateException(folder + " is missing; run Maven with -Pslow");
    }
    return folder + "/*";
  }

  public Child start(Path directory, String mainClass, Object... arguments) throws IOException {
    return launch(directory, List.of(), Map.of(), mainClass, List.of(arguments));
  }

  public Child submit(Path directory, Object... arguments) throws IOException {
    return submitWith(directory, List.of(), Map.of(), List.of(arguments));
  }

  public Child submitWith(
      Path directory, List<String> classPath, Map<String, String> variables, List<?> arguments)
      throws IOException {
    return launch(
        directory, classPath, variables, "org.apache.spark.deploy.SparkSubmit", arguments);
  }

  private Child launch(
      Path directory,
      List<String> classPath,
      Map<String, String> variables,
      String mainClass,
      List<?> arguments)
      throws IOException {
    String jars =
        Stream.concat(Stream.of(root + "/jars/*"), classPath.stream())
            .collect(Collectors.joining(":"));
    List<Object> command = new ArrayList<>(prefix);
    command.addAll(List.of(javaHome.resolve("bin/java"), "-Xmx1g", "-cp", jars));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ")));
    command.add(mainClass);
    command.addAll(arguments);
    Map<String, String> environment = new HashMap<>(variables);
    // A worker passes these on to its executors.
    environment.put("JAVA_TOOL_OPTIONS", QUICK_JAVA);
    environment.put("SPARK_HOME", root.toString());
    environment.put("SPARK_SCALA_VERSION", scala);
    environment.put("JAVA_HOME", javaHome.toString());
    return new Child(directory, environment, command);
  }
}
