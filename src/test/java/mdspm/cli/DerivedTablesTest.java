package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is derived from the stored folder of each format changes only on purpose. */
class DerivedTablesTest {
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void anOldRowIsDescribedAsANewOneIs(int format) throws IOException {
    Path fixture = Path.of("src/test/resources/format-" + format);
    Cli.call("run", fixture.resolve("finished.yaml"), "--out", temp.resolve("new")).expect(0);
    Cli.call("merge", temp.resolve("old"), fixture.resolve("results")).expect(0);
    String described =
        "SELECT run_id, stop_id, ensemble, family, setting_json FROM runs WHERE job_name = 'finished' ORDER BY 1";

    assertThat(new Duck(temp.resolve("old")).rows(described))
        .isNotEmpty()
        .isEqualTo(new Duck(temp.resolve("new")).rows(described));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theyAreThePinnedOnes(int format) throws IOException {
    Path fixture = Path.of("src/test/resources/format-" + format);
    Cli.call("merge", temp.resolve("out"), fixture.resolve("results")).expect(0);
    Duck duck = new Duck(temp.resolve("out"));

    List<Path> files = Folders.list(fixture.resolve("derived"));
    assertThat(files).hasSize(5);
    for (Path file : files) {
      String table = file.getFileName().toString().replace(".parquet", "");
      String columns =
          duck.value(
              """
              SELECT string_agg(if(column_type = 'DOUBLE', 'printf(''%%.9g'', "' || column_name || '")', '"' || column_name || '"'), ', ')
              FROM (DESCRIBE FROM '%s')
              """
                  .formatted(file));
      assertThat(duck.rows("SELECT %s FROM %s ORDER BY ALL".formatted(columns, table)))
          .as(table)
          .isEqualTo(duck.rows("SELECT %s FROM '%s' ORDER BY ALL".formatted(columns, file)));
    }
  }
}
