package mdspm.matrix.io;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static mdspm.testing.Systems.entries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import mdspm.BadInputException;
import mdspm.matrix.MatrixReader;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

class MatlabFileTest {
  /** Where the first variable of an uncompressed file has its numbers of rows and columns. */
  private static final int DIMENSIONS = 160;

  private static byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources/mdspm/matrix/io/matlab", name + ".mat"));
  }

  private static MatrixFile file(byte[] bytes) {
    return Samples.file("t.mat", bytes);
  }

  @ParameterizedTest
  @CsvSource({"problem, Problem.b", "sparse,", "dense,", "narrow,"})
  void everyStorageReadsAlike(String name, String part) throws IOException {
    MatrixFile file = file(bytes(name));
    assertThat(entries(MatrixReader.readUsable(file).matrix()))
        .isDeepEqualTo(new double[][] {{4, -1, 0}, {-1, 5, -2}, {0, -2, 6}});
    assertThat(file.findPart("{name}_b.mtx").orElse(null)).isEqualTo(part);
    assertThat(VectorReader.read(file, part, 3)).containsExactly(1, 0, -2.5);
  }

  @Test
  void anArrayRunsDownItsColumns() throws IOException {
    assertThat(entries(MatrixReader.readUsable(file(bytes("nonsymmetric"))).matrix()))
        .isDeepEqualTo(new double[][] {{4, 2}, {1, 200}});
  }

  @Test
  void eitherByteOrderIsRead() throws IOException {
    Matrix a = Mat5.newMatrix(1, 1);
    a.setDouble(0, 2.5);
    ByteBuffer out = ByteBuffer.allocate(1024);
    Mat5.newMatFile().addArray("A", a).writeTo(Sinks.wrap(out).order(BIG_ENDIAN));
    MatrixFile file = file(Arrays.copyOf(out.array(), out.position()));
    assertThat(MatrixReader.readUsable(file).matrix().get(0, 0)).isEqualTo(2.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      several   | one square matrix, but it holds K (3 x 3 sparse), M (3 x 3 double), name (1 x 1 char)
      complex   | the matrix is complex
      logical   | a pattern
      version-4 | version 4; load it and save it again
      """)
  void anyOtherContentIsNamed(String name, String message) {
    assertThatThrownBy(() -> MatrixReader.readUsable(file(bytes(name))))
        .hasMessageContaining(message);
  }

  /**
   * Takes names such as A or opts.b. A capital is a 2 × 2 matrix, any other a vector, and one with
   * ! a scalar.
   */
  private static MatrixFile workspace(String names) throws IOException {
    Map<String, Struct> structures = new LinkedHashMap<>();
    ByteBuffer out = ByteBuffer.allocate(1 << 14);
    try (Mat5File file = Mat5.newMatFile()) {
      for (String name : names.split(" ", -1)) {
        String own = name.substring(name.indexOf('.') + 1).replace("!", "");
        Matrix array =
            name.endsWith("!")
                ? Mat5.newMatrix(1, 1)
                : Mat5.newMatrix(2, own.matches("[A-Z]") ? 2 : 1);
        if (name.contains(".")) {
          structures
              .computeIfAbsent(name.substring(0, name.indexOf('.')), any -> Mat5.newStruct())
              .set(own, array);
        } else {
          file.addArray(own, array);
        }
      }
      structures.forEach(file::addArray);
      file.writeTo(Sinks.wrap(out));
    }
    return file(Arrays.copyOf(out.array(), out.position()));
  }

  @ParameterizedTest
  @CsvSource({
    "opts.b A b, A, b",
    "b Problem.A Problem.b, Problem.A, Problem.b",
    "sys.A sys.M sys.b old.b, sys.A, sys.b",
    "sys.K b x, sys.K, b",
    "A! K b! f, K, f",
    "A opts.b, A, opts.b",
    "A opts.b f, A,",
    "A one.b two.b, A,",
    "sys.K b opts.b, sys.K,",
    "A old.A old.b f, A,",
    "A f g, A,"
  })
  void theRightHandSideLiesBesideTheMatrixOrIsRefused(
      String names, String matrix, @Nullable String rhs) throws IOException {
    MatrixFile file = workspace(names).withMatrix(null);
    assertThat(file.matrixPart()).contains(matrix);
    Supplier<Optional<String>> pick =
        () -> Optional.ofNullable(file.rightHandSide(null)).or(file::vectorPart);
    if (rhs == null) {
      assertThatThrownBy(pick::get).hasMessageContaining("--rhs-variable");
    } else {
      assertThat(pick.get()).contains(rhs);
    }
  }

  @Test
  void inAnotherFileThanTheMatrixsASquareFieldMeansNothing() throws IOException {
    assertThat(workspace("opts.M opts.b b").rightHandSide(null)).isEqualTo("b");
    assertThat(workspace("sys.A sys.b sys.x").rightHandSide(null)).isEqualTo("sys.b");
    MatrixFile unclear = workspace("opts.M opts.b f");
    assertThatThrownBy(() -> unclear.rightHandSide(null)).hasMessageContaining("--rhs-variable");
  }

  @Test
  void ofTwoVariablesOfOneNameTheLastCounts() throws IOException {
    ByteBuffer out = ByteBuffer.allocate(1024);
    Sink sink = Sinks.wrap(out);
    Mat5.newWriter(sink)
        .writeMat(Mat5.newMatFile().addArray("A", Mat5.newScalar(2)))
        .writeArray("A", Mat5.newScalar(3))
        .flush();
    assertThat(
            MatrixReader.readUsable(file(Arrays.copyOf(out.array(), out.position())))
                .matrix()
                .get(0, 0))
        .isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"15000, fewer entries than it declares", "16000, above the limit of 250"})
  void aDeclaredSizeIsNotBelieved(int order, String message) throws IOException {
    byte[] bytes = bytes("nonsymmetric");
    ByteBuffer.wrap(bytes)
        .order(LITTLE_ENDIAN)
        .putInt(DIMENSIONS, order)
        .putInt(DIMENSIONS + 4, order);
    assertThatThrownBy(() -> MatrixReader.read(file(bytes))).hasMessageContaining(message);
  }

  @Test
  void aDamagedFileIsReadSoundlyOrRefusedByName() throws IOException {
    List<byte[]> seeds = List.of(bytes("problem"), bytes("sparse"), bytes("narrow"));
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      byte[] seed = seeds.get(trial % seeds.size());
      byte[] bytes = Arrays.copyOf(seed, seed.length - (trial % 8 == 0 ? random.nextInt(99) : 0));
      bytes[120 + random.nextInt(bytes.length - 120)] = (byte) random.nextInt();
      try {
        assertThat(MatrixReader.readUsable(file(bytes)).matrix().diagonalFault()).isEmpty();
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage()).startsWith("t.mat:").doesNotContain("\n", "null");
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 2900);
  }
}
