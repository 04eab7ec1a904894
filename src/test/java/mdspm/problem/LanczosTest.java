package mdspm.problem;

import static mdspm.matrix.RowSigns.UNCHANGED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import mdspm.job.Jobs;
import mdspm.job.source.PlannedProblem;
import mdspm.matrix.Matrix;
import mdspm.matrix.MatrixBuilder;
import mdspm.matrix.MatrixMarket;
import mdspm.matrix.RowSigns;
import mdspm.matrix.Storage;
import mdspm.sweep.worker.BuiltProblem;
import mdspm.testing.Expected;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected eigenvalues in the tables are NumPy's. */
class LanczosTest {
  private static final double NO_FLOOR = Double.NEGATIVE_INFINITY;

  private static Storage matrix(String entry) {
    PlannedProblem problem =
        Jobs.read("{methods: cg, problems: [{" + entry + "}]}").problems().get(0);
    return (Storage) BuiltProblem.from(problem, file -> null).system().matrix();
  }

  private static void assertSpectrum(Matrix a, double least, double largest) {
    Spectrum found = Lanczos.of((Storage) a, UNCHANGED, NO_FLOOR, () -> false);
    assertThat(found.least()).isCloseTo(least, withinPercentage(0.45));
    assertThat(found.largest()).isCloseTo(largest, withinPercentage(0.45));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      type: example1, n: 1000                                       | 2000.50984 | 6497.499
      type: example2, n: 1000                                       | 1000.50984 | 5497.499
      type: pde, case: 1, grid: 32                                  | 0.0133400895 | 7.98665991
      type: pde, case: 2, grid: 32                                  | 0.0190305834 | 7.98280596
      type: pde, case: 3, grid: 32                                  | 0.0167006679 | 7.98329933
      type: covariance, n: 400, noise: 0.1, kernel: gaussian        | 0.1 | 26.4202489
      type: covariance, n: 400, noise: 0, kernel: matern32          | 0.000183183613 | 24.7847248
      type: covariance, n: 400, noise: 0.1, kernel: exponential     | 0.115127708 | 22.9137109
      type: pde, grid: 12, c: -100                                  | -0.475483246 | 7.29205129
      type: example1, n: 1                                          | 4 | 4
      """)
  void generatedProblems(String entry, double least, double largest) {
    assertSpectrum(matrix(entry), least, largest);
  }

  @ParameterizedTest
  @CsvSource({
    "1138_bus, 0.00351686001, 30148.7944",
    "Trefethen_2000, 1.12065147, 17389.7832",
    "Trefethen_20b, 2.35614702, 71.5123996",
    "bcsstk01, 3417.26756, 3.01517909e+09",
    "bcsstk02, 4.21407373, 18225.7486",
    "bcsstm10, -2060.53129, 28830.9084",
    "bcsstm22, 1.0344971e-05, 0.00973766583",
    "mesh3e1, 1, 8.92772428",
    "nos4, 0.000537952837, 0.849137784",
    "nos7, 0.00415413248, 9864030.3"
  })
  void publicMatrices(String name, double least, double largest) {
    assertSpectrum(
        MatrixMarket.read(Expected.shared("matrices/" + name + ".mtx"), warning -> {}),
        least,
        largest);
  }

  @Test
  void anEigenvalueAtTheLevelOfRoundingIsLeftOpen() {
    Spectrum found =
        Lanczos.of(matrix("type: covariance, n: 400, noise: 0"), UNCHANGED, NO_FLOOR, () -> false);
    assertThat(found.least()).isNull();
    assertThat(found.largest()).isCloseTo(26.3202489, withinPercentage(0.45));
    assertThat(found.isCutShort()).isFalse();
  }

  @Test
  void aKnownFloorSettlesTheClusterAtTheNoise() {
    Storage a = matrix("type: covariance, n: 400, noise: 1e-6");
    assertThat(Lanczos.of(a, UNCHANGED, 1e-6, () -> false).least())
        .isCloseTo(1.00000007e-06, withinPercentage(0.46));
  }

  @Test
  void whatIsSettledWhenTheTimeRunsOutIsKept() {
    AtomicInteger steps = new AtomicInteger();
    Spectrum found =
        Lanczos.of(
            matrix("type: covariance, n: 400, noise: 1e-6"),
            UNCHANGED,
            NO_FLOOR,
            () -> steps.incrementAndGet() == 60);
    assertThat(steps).hasValue(60);
    assertThat(found.least()).isNull();
    assertThat(found.largest()).isCloseTo(26.3202499, withinPercentage(0.45));
    assertThat(found.isCutShort()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-170, 1, 1e170})
  void oneEigenvalueJustBeyondATightClusterIsFoundAtAnyScale(double scale) {
    // After one step the residual is already below a thousandth of the Ritz value.
    MatrixBuilder builder = new MatrixBuilder(100_000);
    IntStream.range(0, 100_000)
        .forEach(i -> builder.add(i, i, scale * (i == 777 ? 0.95 : 1 + 1e-9 * i)));
    assertSpectrum(builder.build(), 0.95 * scale, 1.0001 * scale);
  }

  @Test
  void negatedRowsAreTurnedBack() {
    // The user's matrix has the rows (3, 4) and (4, −3).
    Storage stored = (Storage) Matrix.of(new double[][] {{3, 4}, {-4, 3}});
    Spectrum found = Lanczos.of(stored, RowSigns.of(new double[] {3, -3}), NO_FLOOR, () -> false);
    assertThat(found.least()).isCloseTo(-5, withinPercentage(0.45));
    assertThat(found.largest()).isCloseTo(5, withinPercentage(0.45));
  }
}
