package mdspm.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mdspm.solver.Method;

/** A result of the independent NumPy implementation: ramp guess, step criterion 1e-6. */
public record Expected(
    String problem,
    String pdeCase,
    String method,
    String m,
    String gap,
    long iterations,
    double error) {
  public static List<Expected> ofPaper() throws IOException {
    return read(Path.of("src/test/resources/mdspm/solver/paper-counts.csv"));
  }

  public static List<Expected> read(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(
            f ->
                new Expected(
                    f[0], f[1], f[3], f[4], f[5], Long.parseLong(f[6]), Double.parseDouble(f[7])))
        .toList();
  }

  /** Returns a file from the folder of public matrices beside the project, or skips the test. */
  public static Path shared(String name) {
    Path file = Path.of("../shared", name);
    assumeTrue(Files.exists(file), file + " is not there");
    return file;
  }

  public Method toMethod() {
    return switch (method) {
      case "mdspm" -> Method.mdspm(Integer.parseInt(m));
      case "dspm2d" -> Method.dspm2d(Integer.parseInt(gap));
      case "dspm1d" -> Method.dspm1d(Integer.parseInt(gap));
      default -> Method.gaussSeidel(1);
    };
  }
}
