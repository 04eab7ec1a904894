package mdspm.bench;

import java.nio.file.Path;
import java.util.Arrays;

/** Starts one benchmark: {@code mvn -q -Dbench=NAME}. Run nothing else beside it. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    switch (arguments[0]) {
      case "kernels" -> AgainstC.run(true);
      case "dense" -> AgainstC.run(false);
      case "blas" -> AgainstBlas.run();
      case "petsc" -> AgainstPetsc.run(Arrays.stream(arguments).skip(1).map(Path::of).findFirst());
      case "updates" -> UpdateCosts.run();
      case "best" -> SearchQuality.run(Arrays.stream(arguments).skip(1).map(Path::of).toList());
      case "intervals" -> Calibration.run();
      case "again" -> Repeatability.run(arguments.length > 1 ? Integer.parseInt(arguments[1]) : 20);
      case "fairness" -> Fairness.run();
      case "plugins" -> PlugInCosts.run();
      case "order" -> RunOrder.run();
      case "sweep" -> SweepCosts.run();
      case "tables" -> TableCosts.run(Path.of(arguments[1]).toAbsolutePath());
      case "memory" -> Growth.run();
      case "resume" -> S3Resume.run();
      case "soak" -> Soak.run(arguments.length > 1 ? Integer.parseInt(arguments[1]) : 100);
      case "jmh" -> org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
      default ->
          throw new IllegalArgumentException(
              "expected kernels, dense, blas, 'petsc [FOLDER]', updates, 'best [FILES]', intervals, 'again [SWEEPS]', fairness, plugins, order, sweep, 'tables CHECKOUT', memory, resume, 'soak [KILLS]' or jmh");
    }
  }
}
