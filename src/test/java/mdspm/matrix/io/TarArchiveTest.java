package mdspm.matrix.io;

import static mdspm.matrix.io.Samples.LAPLACIAN;
import static mdspm.matrix.io.Samples.MATRIX;
import static mdspm.matrix.io.Samples.RHS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import mdspm.BadInputException;
import mdspm.matrix.MatrixReader;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;

class TarArchiveTest {
  private static MatrixFile archive(String... members) throws IOException {
    return Samples.file("t.tar.gz", Samples.archive(members));
  }

  @Test
  void theMatrixIsTheOneNamedAfterItsFolder() throws IOException {
    MatrixFile file =
        archive(
            "./u/._u.mtx", "x", "./u/u_M.mtx", LAPLACIAN, "./u/u_b.mtx", RHS, "./u/u.mtx", MATRIX);
    assertThat(MatrixReader.readUsable(file).matrix().get(2, 1)).isEqualTo(-2);
    assertThat(file.findPart("{name}_x.mtx")).isEmpty();
    assertThat(VectorReader.read(file, file.findPart("{name}_b.mtx").orElseThrow(), 3))
        .containsExactly(1, 0, -2.5);
  }

  @Test
  void orElseTheOnlyOneThatIsNoCompanion() throws IOException {
    MatrixFile file = archive("README", "mine", "k_b.mtx", RHS, "k.mtx", MATRIX);
    assertThat(MatrixReader.readUsable(file).matrix().order()).isEqualTo(3);
    assertThatThrownBy(() -> MatrixReader.read(archive("k.mtx", MATRIX, "l.mtx", MATRIX)))
        .hasMessage(
            "t.tar.gz: expected NAME/NAME.mtx or one .mtx file, but it holds k.mtx, l.mtx; unpack it and name the file");
  }

  @Test
  void anUpdatedMemberCountsAndTwoRightHandSidesAreRefused() throws IOException {
    MatrixFile file =
        archive(
            "u/u.mtx", LAPLACIAN, "u/u_b.mtx", "7\n8\n9\n", "./u/u.mtx", MATRIX, "u/u_b.mtx", RHS);
    assertThat(MatrixReader.readUsable(file).matrix().order()).isEqualTo(3);
    assertThat(VectorReader.read(file, file.rightHandSide(null), 3)).containsExactly(1, 0, -2.5);
    MatrixFile two = archive("k.mtx", MATRIX, "k_b.mtx", RHS, "l.mtx", MATRIX, "l_b.mtx", RHS);
    assertThatThrownBy(() -> two.rightHandSide(null)).hasMessageContaining("expected one vector");
  }

  @Test
  void theLimitsHoldInside() {
    String huge = "%%MatrixMarket matrix array real general\n16000 16000\n";
    assertThatThrownBy(() -> MatrixReader.read(archive("t/t.mtx", huge)))
        .hasMessage("t.tar.gz/t/t.mtx:2: 256,000,000 entries are above the limit of 250,000,000");
    assertThatThrownBy(() -> archive(TarConstants.GNU_LONGLINK, "n".repeat(2 << 20), "n", ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("above 1 MiB");
    String[] many =
        IntStream.range(0, 20_002).mapToObj(k -> k % 2 == 0 ? "f" + k : "").toArray(String[]::new);
    assertThatThrownBy(() -> archive(many)).hasMessageContaining("limit of 10,000");
  }

  @Test
  void aMemberAboveTheLimitOnHeadersIsRead() throws IOException {
    MatrixFile file =
        archive("t/notes", "x".repeat(3 << 20), "t/t.mtx", "%\n".repeat(1 << 20) + MATRIX);
    assertThat(MatrixReader.readUsable(file).matrix().order()).isEqualTo(3);
  }

  @Test
  void aDownloadThatWasCutShortIsRefused() throws IOException {
    byte[] whole = Samples.archive("t/t.mtx", MATRIX);
    for (int length = 2; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> Samples.file("t.tar.gz", cut))
          .hasMessage("t.tar.gz: cannot be read: it is cut short");
    }
  }
}
