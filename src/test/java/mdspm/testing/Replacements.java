package mdspm.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.WholeFile;
import org.apache.hadoop.fs.Path;

/** What {@link FileSystems#replace} promises, for any file system that swaps in one step. */
public final class Replacements {
  private static final int SWAPS = 100;

  private Replacements() {}

  public static void check(FileSystems fileSystems, String place) throws Exception {
    Path file = fileSystems.qualify(place);
    new WholeFile(fileSystems, file).replace(out -> out.write('1'));
    assertThatIOException()
        .isThrownBy(
            () ->
                new WholeFile(fileSystems, file)
                    .replace(
                        out -> {
                          out.write('2');
                          throw new IOException("cut short");
                        }));
    assertThat(fileSystems.readText(file)).isEqualTo("1");

    // A kill could come at any moment at which this reader looks.
    CompletableFuture<Void> swaps =
        CompletableFuture.runAsync(
            () -> {
              for (int k = 0; k < SWAPS; k++) {
                assertThatCode(
                        () -> new WholeFile(fileSystems, file).replace(out -> out.write('2')))
                    .doesNotThrowAnyException();
              }
            });
    while (!swaps.isDone()) {
      assertThat(fileSystems.find(file))
          .hasValueSatisfying(status -> assertThat(status.getLen()).isOne());
    }
    swaps.join();
    assertThat(fileSystems.readText(file)).isEqualTo("2");
  }
}
