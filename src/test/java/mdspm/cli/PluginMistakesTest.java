package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import mdspm.testing.Output;
import mdspm.testing.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What goes wrong on the way from a plug-in's source to {@code solve}. */
class PluginMistakesTest {
  private static final String SOURCE =
      """
      import mdspm.plugin.*;
      public class Mine implements MethodType {
        public String name() { return "mine"; }
        public java.util.List<Key> keys() {
          return java.util.List.of(Key.positive("tolerance").orElse(1), Key.positive("variable").orElse(1), Key.positive("tau").orElse(1));
        }
        public Steps start(Parameters parameters, Workspace work) { return new Helper().steps(work); }
      }
      class Helper {
        Steps steps(Workspace work) { return work.select(1, 1, (step, r, picked) -> { picked[0] = step; return 1; }); }
      }
      """;

  @TempDir Path temp;

  private Output solve(Path jar, String... options) throws Exception {
    Object[] command =
        Stream.concat(
                Stream.of(
                    "solve",
                    "--matrix",
                    "data/poisson-12.mtx",
                    "--out",
                    temp.resolve("x.mtx").toString(),
                    "--force",
                    "--method",
                    "mine"),
                Stream.of(options))
            .toArray();
    return Plugins.with(
        jar, () -> Cli.callWith(Map.of("spark.repl.local.jars", jar.toUri().toString()), command));
  }

  @ParameterizedTest
  @CsvSource({
    "META-INF/services/mdspm.plugin.MethodType, mine.jar has no entry META-INF/services",
    "Mine.class, the class Mine is in no jar",
    "Helper.class, the class Helper is in no jar"
  })
  void whatAJarLacksIsNamed(String entry, String cause) throws Exception {
    Path jar = Plugins.jar(temp.resolve("mine.jar"), SOURCE);
    try (FileSystem content = FileSystems.newFileSystem(jar)) {
      Files.delete(content.getPath(entry));
    }
    assertThat(solve(jar, "--tau", "2").refusal()).contains(cause).hasLineCount(1);
  }

  @Test
  void soIsAJarThatIsNotThere() throws Exception {
    assertThat(solve(temp.resolve("gone.jar"), "--tau", "2").refusal())
        .contains("gone.jar does not exist");
  }

  @Test
  void aKeyWithTheNameOfAnOptionGetsAWarning() throws Exception {
    Path jar = Plugins.jar(temp.resolve("mine.jar"), SOURCE);
    Output output = solve(jar, "--tolerance", "1e-8", "--method-variable", "3").expect(0);
    assertThat(output.err())
        .contains("--tolerance goes to the stop rule; the key of mine is --method-tolerance");
    assertThat(output.out()).contains("mine tolerance=1 variable=3");
    assertThat(solve(jar, "--tolerance", "1e-8", "--method-tolerance", "2").expect(0).err())
        .isEmpty();
  }
}
