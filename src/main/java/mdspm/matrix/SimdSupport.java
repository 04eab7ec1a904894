package mdspm.matrix;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * Finds out whether the Vector API can be used. It is an incubating module, which a JVM may lack.
 */
final class SimdSupport {
  private static final String MODULE = "jdk.incubator.vector";

  private SimdSupport() {}

  /** Only HotSpot's C2 turns the API's calls into vector instructions. Without it they crawl. */
  private static boolean hasOptimisingCompiler() {
    return System.getProperty("java.vm.name", "").contains("Server VM")
        && !System.getProperty("java.vm.info", "").matches(".*(interpreted|emulated-client).*")
        && option("TieredStopAtLevel", "4").equals("4")
        && option("UseJVMCICompiler", "false").equals("false");
  }

  private static String option(String name, String usual) {
    try {
      return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
          .getVMOption(name)
          .getValue();
    } catch (IllegalArgumentException | LinkageError unknown) {
      return usual;
    }
  }

  static Optional<DenseLoops> load() {
    if (!hasOptimisingCompiler()) {
      return Optional.empty();
    }
    try {
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        // submit.sh allows this. Naming the module at start-up would print a warning in every
        // command.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      return Optional.of(
          Class.forName("mdspm.matrix.SimdLoops")
              .asSubclass(DenseLoops.class)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException | LinkageError unavailable) {
      return Optional.empty();
    }
  }
}
