package mdspm.sweep.worker;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/** Asks HotSpot about its compilers. On another JVM nothing is known and nothing changes. */
public final class HotSpot {
  /** Up to about this many runs, optimising Spark and Parquet takes longer than it saves. */
  public static final int FEW_RUNS = 200_000;

  /**
   * The first match decides. Code that writes rows would inline half of Parquet. The second group
   * is small routines that run for every value.
   */
  private static final String INNER_LOOPS_ONLY =
      """
      [{match: ["mdspm/store/*.*", "mdspm/sweep/*.*", "mdspm/analysis/tables/*.*"],
        c2: {Exclude: true}},
       {match: ["org/apache/spark/unsafe/*.*", "org/apache/spark/sql/catalyst/expressions/UnsafeRow.*",
                "org/apache/spark/sql/catalyst/expressions/codegen/Unsafe*.*",
                "org/apache/parquet/column/values/*.*", "org/apache/parquet/io/api/*.*",
                "shaded/parquet/it/*.*"],
        c2: {Exclude: false}},
       {match: ["mdspm/*.*", "org/ejml/*.*", "jdk/incubator/vector/*.*", "jdk/internal/math/*.*",
                "java/lang/Math.*", "java/lang/StrictMath.*", "java/lang/FdLibm*.*", "java/util/Arrays.*"],
        c2: {Exclude: false}},
       {match: "*.*", c2: {Exclude: true}}]
      """;

  /**
   * The JDK's and Spark's packages. Anything else in the compiler's queue may be a method's code.
   */
  private static final Pattern PLATFORM =
      Pattern.compile(
          "\\s(java|sun|jdk\\.internal|scala|org\\.(apache|codehaus|antlr)|com\\.fasterxml|io\\.netty)\\.");

  private static final int SHORT_QUEUE = 4;

  private static boolean hasDirectives;

  private HotSpot() {}

  /**
   * Tells whether solver code waits to be compiled. It may while the queue is long, even if it is
   * not in it, because HotSpot then raises its thresholds.
   */
  static boolean isBusy() {
    List<String> queue =
        command("compilerQueue").lines().filter(line -> line.contains("::")).toList();
    return queue.size() > SHORT_QUEUE
        || queue.stream().anyMatch(line -> !PLATFORM.matcher(line).find());
  }

  /**
   * Keeps the optimising compiler for the methods and a few inner loops. Otherwise it spends a
   * whole core on Spark, which is finished before that pays. Never call it for a plug-in, whose
   * code may be anywhere.
   *
   * @return HotSpot's complaint, if it has one
   */
  public static synchronized Optional<String> optimiseInnerLoopsOnly() throws IOException {
    if (hasDirectives) {
      return Optional.empty();
    }
    Optional<String> complaint = addDirectives(INNER_LOOPS_ONLY);
    hasDirectives = complaint.isEmpty();
    return complaint;
  }

  static Optional<String> addDirectives(String json) throws IOException {
    Path directives = Files.createTempFile("mdspm-compiler", ".json");
    try {
      Files.writeString(directives, json);
      return command("compilerDirectivesAdd", directives.toString())
          .lines()
          .filter(line -> !line.isBlank() && !line.matches("\\d+ compiler directives added"))
          .findFirst();
    } finally {
      Files.delete(directives);
    }
  }

  private static String command(String name, String... arguments) {
    try {
      ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
      boolean isBare = arguments.length == 0;
      return String.valueOf(
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  commands,
                  name,
                  isBare ? null : new Object[] {arguments},
                  isBare ? null : new String[] {String[].class.getName()}));
    } catch (JMException | JMRuntimeException notHotSpot) {
      return "";
    }
  }
}
