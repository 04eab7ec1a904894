package mdspm.matrix.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ForeignFormatsTest {
  private static final String ZIP = "PK\3\4" + "\0".repeat(26);

  static Stream<Arguments> binary() {
    return Stream.of(
        arguments(ZIP + "indices.npy", "scipy.sparse.load_npz('f')"),
        arguments(ZIP + "arr_0.npy", "dict(numpy.load('f'))"),
        arguments(ZIP + "a.mtx", "zip archive"),
        arguments("\u0093NUMPY\1\0v\0{'descr': '<f8'", "numpy.atleast_2d(numpy.load('f'))"),
        arguments("\0\u0012{P\0\0\0\4", "PetscBinaryRead('f')"),
        arguments("MATLAB 7.3 MAT-file, Platform", "version 7.3; load it and save it again"),
        arguments("version https://git-lfs.github.com/spec/v1\noid sha256:4d", "git lfs pull"));
  }

  static Stream<Arguments> tables() {
    return Stream.of(
        arguments("  1.0000000e+00   1.0000000e+00   4.5000000e+00\n", "spconvert(load('f'))"),
        arguments("# i j a\n1,1,4.5\n", "triplets"),
        arguments("4,1,0\n1,5,2\n0,2,6\n", "numpy.loadtxt('f', delimiter=',')"),
        arguments("4.5 1 0\n", "numpy.loadtxt('f')"));
  }

  private static MatrixFile file(String bytes) {
    return Samples.file("f", bytes.getBytes(ISO_8859_1));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource({"binary", "tables"})
  void aMatrixIsToldHowToConvert(String bytes, String advice) {
    assertThatThrownBy(() -> file(bytes).openMatrix()).hasMessageContaining(advice);
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("binary")
  void soIsAVector(String bytes, String advice) {
    assertThatThrownBy(() -> VectorReader.check(file(bytes), null)).hasMessageContaining(advice);
  }
}
