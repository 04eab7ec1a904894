package mdspm.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static mdspm.testing.Systems.entries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.matrix.io.MatrixFile;
import mdspm.matrix.io.Samples;
import mdspm.matrix.io.VectorReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MatrixReaderTest {
  private static final String GENERAL = "%%MatrixMarket matrix coordinate real general\n";
  private static final String SYMMETRIC = "%%MatrixMarket matrix coordinate real symmetric\n";
  private static final String CLEAN =
      SYMMETRIC + "3 3 5\n1 1 150\n2 1 0.45\n2 2 12\n3 2 -1\n3 3 3000000000\n";
  private static final double[][] MATRIX = {{150, 0.45, 0}, {0.45, 12, -1}, {0, -1, 3e9}};

  private static MatrixFile file(byte[] bytes) {
    return Samples.file("a.mtx", bytes);
  }

  private static MatrixFile file(String text) {
    return file(text.getBytes(UTF_8));
  }

  static Stream<byte[]> spellings() throws IOException {
    Stream<String> texts =
        Stream.of(
            CLEAN,
            CLEAN.strip(),
            CLEAN.replace(' ', '\u00A0'),
            CLEAN.replace("real", "unsigned-integer"),
            CLEAN.replace("real", "float").replace("-1", "\u22121").replace("150", "0.15+003"),
            "%%MatrixMarket matrix array real symmetric\n3 3 6\n150\n0.45\n0\n12\n-1\n3e9\n",
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace('\n', '\r'),
            CLEAN.replace(' ', '\t'),
            "\uFEFF" + CLEAN,
            "\n  " + CLEAN.substring(1).toUpperCase(Locale.ROOT),
            "% saved by a tool\n" + CLEAN.replace("\n", "\n\n % für " + "x".repeat(9000) + "\n"),
            CLEAN.replace("150", "1.5D+02 % stiff").replace("0.45", ".45").replace(" 12", " +12."),
            CLEAN.replace("2 1 0.45", "1 2 0.45").replace("3 2 -1", "2 3 -1"),
            CLEAN.replace("2 1 0.45", "1 2 0.45"),
            CLEAN.replace("3 3 5", "3 3 6\n3 1 0").replace("2 2 12", "2.0e+00 2 12"),
            GENERAL + "3 3 7\n3 3 3e9\n1 2 0.45\n2 1 0.45\n2 3 -1\n3 2 -1\n1 1 150\n2 2 12\n",
            "%%MatrixMarket matrix array real symmetric\n3 3\n150\n0.45\n0\n12\n-1\n3e9\n",
            "%%MatrixMarket matrix array real general\n3 3\n150\n0.45\n0\n0.45\n12\n-1\n0\n-1\n3e9\n");
    return Stream.concat(
        texts.map(text -> text.getBytes(UTF_8)),
        Stream.of(
            Samples.gzip(CLEAN.getBytes(UTF_8)),
            CLEAN.getBytes(UTF_16),
            ("\uFEFF" + CLEAN).getBytes(UTF_16LE),
            (CLEAN + "% für\n").getBytes(ISO_8859_1)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("spellings")
  void everySpellingReadsAlike(byte[] bytes) {
    var usable = (MatrixReader.Usable) MatrixReader.read(file(bytes));
    assertThat(entries(usable.matrix())).isDeepEqualTo(MATRIX);
    assertThat(usable.matrix().isSymmetric()).isTrue();
    assertThat(usable.matrix().nonZeros()).isEqualTo(7);
    assertThat(usable.warnings()).isEmpty();
  }

  @Test
  void anArrayRunsDownItsColumns() {
    Matrix a =
        MatrixReader.readUsable(
                file("%%MatrixMarket matrix array integer general\n2 2\n4\n1\n2\n5\n"))
            .matrix();
    assertThat(entries(a)).isDeepEqualTo(new double[][] {{4, 2}, {1, 5}});
  }

  @Test
  void warnsOfRepeatsAndOfALoneTriangle() {
    var usable =
        (MatrixReader.Usable)
            MatrixReader.read(file(GENERAL + "2 2 4\n1 1 1\n1 1 2\n2 1 1\n2 2 4\n"));
    assertThat(usable.matrix().get(0, 0)).isEqualTo(3);
    assertThat(usable.warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("summed"),
            second -> assertThat(second).contains("convergence proof", "banner may be wrong"));
    var both =
        (MatrixReader.Usable)
            MatrixReader.read(file(GENERAL + "2 2 4\n1 1 4\n1 2 2\n2 1 1\n2 2 4\n"));
    assertThat(both.warnings())
        .singleElement()
        .asString()
        .contains("convergence proof")
        .doesNotContain("banner");
  }

  static Stream<Arguments> malformed() {
    return Stream.of(
        arguments("", "a.mtx:1: no %%MatrixMarket banner: the file is empty"),
        arguments("3 3 1\n1 1 1\n", "a.mtx:1: no %%MatrixMarket banner"),
        arguments("title\n 5 1 1 3\nRSA   48   48  224  0\n", "Harwell-Boeing"),
        arguments(CLEAN.replace("symmetric", "unsymmetric"), "did you mean 'general'?"),
        arguments(CLEAN.replace("coordinate", "sparse"), "did you mean 'coordinate'?"),
        arguments("%%MatrixMarket matrix array real general\n1 1 2\n1\n", "the size line"),
        arguments(CLEAN.replace("symmetric", "symetric"), "did you mean 'symmetric'?"),
        arguments(CLEAN.replace("3 3 5", "3 3 4"), "a.mtx:7: more entries than the 4"),
        arguments(CLEAN.replace("3 3 5", "3 3 6"), "a.mtx:7: fewer entries than declared"),
        arguments(CLEAN.replace("3 3 5", "3 3"), "a.mtx:2: the size line"),
        arguments(
            CLEAN.replace("1 1 150", "0 0 150"),
            "a.mtx:3: the row index 0 is out of range 1 to 3; the file seems to count from 0"),
        arguments(CLEAN.replace("3 2 -1", "3 4 -1"), "a.mtx:6: the column index 4 is out of range"),
        arguments(
            CLEAN.replace("3 2 -1", "3 1.5 -1"),
            "a.mtx:6: the column index must be a whole number"),
        arguments(CLEAN.replace("3 2 -1", "3 2"), "a.mtx:6: expected 3 numbers"),
        arguments(CLEAN.replace("150", "NaN"), "a.mtx:3: 'NaN' is not a finite number"),
        arguments(CLEAN.replace("150", "-inf"), "a.mtx:3: '-inf' is not a finite number"),
        arguments(CLEAN.replace("150", "1e999"), "a.mtx:3: '1e999' is not a finite number"),
        arguments(
            CLEAN.replace("150", "1,5"), "a.mtx:3: '1,5' is not a number; write a decimal point"),
        arguments(CLEAN.replace("150", "15d"), "a.mtx:3: '15d' is not a number"),
        arguments(CLEAN.replace("150", "0x1p3"), "a.mtx:3: '0x1p3' is not a number"),
        arguments(CLEAN.replace("150", "1".repeat(5000)), "a.mtx:3: the line is longer"),
        arguments(CLEAN.replace("3 2 -1", "1 2 0.45"), "is listed in both triangles"),
        arguments(
            GENERAL + "400000000 400000000 250000000\n1 1 1\n", "fewer entries than declared"),
        arguments(GENERAL + "3000000000 3000000000 1\n1 1 1\n", "limit of 400,000,000"),
        arguments(
            "%%MatrixMarket matrix array real general\n15000 15000\n1\n",
            "fewer entries than declared"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("malformed")
  void aMalformedFileIsRefusedByLineAndCause(String text, String message) {
    assertThatThrownBy(() -> MatrixReader.read(file(text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
    assertThatThrownBy(() -> MatrixSurvey.of(file(text))).hasMessageContaining(message);
  }

  @Test
  void aCutGzipFileIsRefused() throws IOException {
    byte[] whole = Samples.gzip(CLEAN.getBytes(UTF_8));
    assertThatThrownBy(() -> MatrixReader.read(file(Arrays.copyOf(whole, whole.length - 6))))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("a.mtx: cannot be read");
  }

  static Stream<Arguments> unsuitable() {
    return Stream.of(
        arguments(GENERAL.replace("real", "complex") + "1 1 1\n1 1 2 3\n", "complex"),
        arguments(GENERAL.replace("real", "pattern") + "1 1 1\n1 1\n", "pattern"),
        arguments("%%MatrixMarket matrix array real skew-symmetric\n2 2\n3\n", "skew-symmetric"),
        arguments(GENERAL + "2 3 1\n1 1 1\n", "not square (2 x 3)"),
        arguments(CLEAN.replace("2 2 12", "2 2 0"), "row 2 is zero or missing"),
        arguments(CLEAN.replace("2 2 12", "3 1 1"), "row 2 is zero or missing"),
        arguments(GENERAL + "2 2 2\n1 1 -1\n1 2 1\n", "row 2 is zero or missing"),
        arguments(GENERAL + "400000000 400000000 1\n1 1 1\n", "row 2 is zero or missing"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("unsuitable")
  void anUnsuitableMatrixGivesItsReason(String text, String reason) {
    assertThat(((MatrixReader.Unsuitable) MatrixReader.read(file(text))).reason()).contains(reason);
    assertThat(MatrixSurvey.of(file(text)).unsuitability().orElseThrow()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({"1e308, 1e308, 1, overflows", "1, -1, 1, row 1 is zero", "3, -3, -1, row 1 is zero"})
  void repeatsOnTheDiagonalAreJudgedByTheirSum(double a, double b, double next, String reason) {
    String text = GENERAL + "2 2 3\n1 1 " + a + "\n1 1 " + b + "\n2 2 " + next;
    assertThat(((MatrixReader.Unsuitable) MatrixReader.read(file(text))).reason()).contains(reason);
  }

  @Test
  void aNegativeDiagonalNegatesTheSystemButNotInThePublicApi(@TempDir Path temp)
      throws IOException {
    String text = SYMMETRIC + "2 2 4\n1 1 1\n1 1 -5\n2 1 1\n2 2 -3\n";
    assertThat(MatrixSurvey.of(file(text)).unsuitability()).isEmpty();
    MatrixReader.Usable usable = MatrixReader.readUsable(file(text));
    assertThat(entries(usable.matrix())).isDeepEqualTo(new double[][] {{4, -1}, {-1, 3}});
    assertThat(usable.signs().apply(new double[] {2, 0})).containsExactly(-2, 0);
    assertThat(usable.warnings().get(0)).contains("-A x = -b");
    Path path = Files.writeString(temp.resolve("a.mtx"), text);
    assertThatThrownBy(() -> MatrixMarket.read(path, any -> {}))
        .hasMessageEndingWith("row 1 is negative (-4.0)");
  }

  @Test
  void onlyTheRowsWithANegativeDiagonalAreNegated() {
    String text = GENERAL + "2 2 5\n1 1 4\n1 2 -1\n2 1 1\n2 2 1\n2 2 -4\n";
    assertThat(MatrixSurvey.of(file(text)).unsuitability()).isEmpty();
    MatrixReader.Usable usable = MatrixReader.readUsable(file(text));
    assertThat(entries(usable.matrix())).isDeepEqualTo(new double[][] {{4, -1}, {-1, 3}});
    assertThat(usable.matrix().isSymmetric()).isTrue();
    assertThat(usable.signs().apply(new double[] {2, 5})).containsExactly(2, -5);
    assertThat(usable.warnings().get(0)).contains("negative in 1 row, first in row 2");
  }

  @Test
  void theSymmetricPartIsTakenBeforeAnyRowIsNegated() {
    String text = GENERAL + "2 2 4\n1 1 4\n1 2 1\n2 1 3\n2 2 -5\n";
    assertThat(entries(MatrixReader.readUsable(file(text), true).matrix()))
        .isDeepEqualTo(new double[][] {{4, 2}, {-2, 5}});
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0.1, true", "0.300000001, 0.1, false", "0.35, 0.05, false"})
  void rowsSumToZeroOnlyIfEachDoes(double first, double second, boolean expected) {
    String text =
        SYMMETRIC + "3 3 5\n1 1 " + first + "\n2 1 -0.1\n3 1 -0.2\n2 2 " + second + "\n3 3 0.2";
    assertThat(MatrixSurvey.of(file(text)).rowsSumToZero()).isEqualTo(expected);
    assertThat(RowSums.areZero(MatrixReader.readUsable(file(text)).matrix())).isEqualTo(expected);
  }

  @Test
  void aWrittenVectorReadsBackToTheBit() throws IOException {
    double[] vector = {Math.PI, -1e-300, Double.MAX_VALUE, 0.1 + 0.2};
    StringWriter text = new StringWriter();
    MatrixMarket.writeVector(vector, text);
    assertThat(VectorReader.read(file(text.toString()), null, 4)).containsExactly(vector);
  }

  @Test
  void aMangledFileIsReadSoundlyOrRefusedByName() throws IOException {
    List<byte[]> seeds = spellings().filter(bytes -> bytes.length < 500).toList();
    byte[] alphabet = "0123456789 \n\r\t%-+.eD,\0".getBytes(UTF_8);
    Random random = new Random(20261219);
    int read = 0;
    int refused = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      byte[] seed = seeds.get(random.nextInt(seeds.size()));
      byte[] bytes =
          Arrays.copyOf(
              seed, random.nextInt(8) == 0 ? 1 + random.nextInt(seed.length) : seed.length);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(4) == 0
                ? (byte) random.nextInt()
                : alphabet[random.nextInt(alphabet.length)];
      }
      try {
        if (MatrixReader.read(file(bytes)) instanceof MatrixReader.Usable usable) {
          assertThat(Arrays.stream(entries(usable.matrix()))).allMatch(Vectors::isFinite);
          assertThat(usable.matrix().diagonalFault()).isEmpty();
          read++;
        }
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage()).startsWith("a.mtx:").doesNotContain("\n", "null");
        refused++;
      }
    }
    assertThat(List.of(read, refused)).allMatch(count -> count > 100);
  }
}
