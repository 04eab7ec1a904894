package mdspm.store.fs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import mdspm.testing.Folders;
import mdspm.testing.Replacements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileSystemsTest {
  @TempDir Path temp;

  @Test
  void aFileIsReplacedWholeOrNotAtAll() throws Exception {
    Replacements.check(FileSystems.beforeSpark(), temp.resolve("file").toString());
    assertThat(Folders.list(temp)).containsExactly(temp.resolve("file"));
  }
}
