package mdspm.sweep.timing;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/** Asks CompilerQueue about its compilers. On another JVM nothing is known. */
final class CompilerQueue {

  /**
   * The JDK's and Spark's packages. Anything else in the compiler's queue may be a method's code.
   */
  private static final Pattern PLATFORM =
      Pattern.compile(
          "\\s(java|sun|jdk\\.internal|scala|org\\.(apache|codehaus|antlr)|com\\.fasterxml|io\\.netty)\\.");

  private static final int SHORT_QUEUE = 4;

  private CompilerQueue() {}

  /**
   * Tells whether solver code waits to be compiled. It may while the queue is long, even if it is
   * not in it, because CompilerQueue then raises its thresholds.
   */
  static boolean isBusy() {
    List<String> queue = compilerQueue().lines().filter(line -> line.contains("::")).toList();
    return queue.size() > SHORT_QUEUE
        || queue.stream().anyMatch(line -> !PLATFORM.matcher(line).find());
  }

  private static String compilerQueue() {
    try {
      ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");

      return String.valueOf(
          ManagementFactory.getPlatformMBeanServer().invoke(commands, "compilerQueue", null, null));
    } catch (JMException | JMRuntimeException notHotSpot) {
      return "";
    }
  }
}
