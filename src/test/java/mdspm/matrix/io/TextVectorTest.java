package mdspm.matrix.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextVectorTest {
  private static double[] read(String text, int length) {
    return VectorReader.read(Samples.file("b.txt", text.getBytes(UTF_8)), null, length);
  }

  @ParameterizedTest(name = "{index}")
  @ValueSource(
      strings = {
        "1\n0\n-2.5\n",
        "\uFEFF# b\r\n1 % first\r\n\r\n0\r\n-2.5",
        "   1.0e+00\t0   -2.5 \n",
        "load in N\n1\n0\n-2.5\n",
        "\"b\",\n\"1\",\n\"0\",\n-2.5;\n",
        Samples.RHS,
        "%%MatrixMarket matrix array real general\n1 3\n1 0 -2.5\n",
        "%%MatrixMarket matrix array real\n3\n1\n0\n-2.5\n",
        "%%MatrixMarket matrix coordinate real general\n1 3 2\n1 3 -2.5\n1 1 1\n",
        "%%MatrixMarket vector array real general\n3\n1\n0\n-2.5\n",
        "%%MatrixMarket vector array real general\n3 1\n1\n0\n-2.5\n",
        "%%MatrixMarket vector coordinate real general\n3 2\n3 -2.5\n1 1\n"
      })
  void aLayoutWithOneReadingIsRead(String text) {
    assertThat(read(text, 3)).containsExactly(1, 0, -2.5);
  }

  @Test
  void aRowMayBeLongerThanALine() {
    assertThat(read("0.25 ".repeat(5000), 5000)).containsOnly(0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1/2/            | b.txt:2: the vector has length 2, but the matrix has order 3
      1,0,-2.5        | b.txt:1: a vector is one column, with one number a line
      1 1/2 0/3 -2.5  | b.txt:2: a vector is one column, with one number a line
      1/0 -2.5        | b.txt:2: a vector is one column, with one number a line
      1/0 /-2,5       | b.txt:3: '-2,5' is not a number; write a decimal point
      NaN/1/0/2       | b.txt:1: 'NaN' is not a finite number
      NA/0/2          | b.txt:1: 'NA' is not a number
      l.5/0/2         | with the first line taken for a title: the vector has length 2
      b/              | the file holds no numbers
      %%MatrixMarket matrix array real general/3 2/1/2/3/4/5/6 | b.txt:2: a vector must be one real column (n x 1) or row, but this is 3 x 2
      """)
  void anyOtherIsToldTheShapeThatIsWanted(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n'), 3)).hasMessageContaining(message);
  }

  @Test
  void ofOctavesTextOnlyOnePlainVectorIsRead() {
    String plain = "# name: b\n# type: matrix\n# rows: 3\n# columns: 1\n 1\n 2\n 3\n\n";
    assertThat(read(plain, 3)).containsExactly(1, 2, 3);
    assertThat(read("# name: mine\n# type: load\n1 2 3\n", 3)).containsExactly(1, 2, 3);
    for (String type :
        new String[] {"range", "sparse matrix", "diagonal matrix", "permutation matrix"}) {
      assertThatThrownBy(() -> read(plain.replace("matrix", type), 3))
          .hasMessageContaining("b.txt:2: this is Octave's");
    }
    assertThatThrownBy(() -> read("# name: n\n# type: scalar\n4\n" + plain, 4))
        .hasMessageContaining("several variables");
  }
}
