package mdspm.compare.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mdspm.store.FolderSnapshot;
import mdspm.store.ResultFolder;
import mdspm.store.fs.FileSystems;
import mdspm.store.schema.Table;
import mdspm.sweep.Host;
import mdspm.sweep.Spark;
import mdspm.testing.Child;
import mdspm.testing.Folders;
import mdspm.testing.SharedSpark;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableScanTest {
  @TempDir Path temp;

  @Test
  void noSettingMakesSparksReaderSkipAFile() throws IOException {
    Path copy =
        Folders.copy(
            Child.PROJECT.resolve("src/test/resources/format-2/results"), temp.resolve("out"));

    FileSystems fileSystems = FileSystems.beforeSpark();
    FolderSnapshot snapshot =
        new ResultFolder(fileSystems, fileSystems.qualify(copy.toString())).snapshot();
    Path file = Path.of(snapshot.files(Table.HISTORY).get(0).path().toUri());
    SharedSpark.start();
    try (Spark spark = new Spark(Host.find().orElseThrow(), note -> {})) {
      spark.sql().conf().set("spark.sql.files.ignoreCorruptFiles", true);
      spark.sql().conf().set("spark.sql.files.ignoreMissingFiles", true);
      Dataset<Row> history = TableScan.of(spark, snapshot, Table.HISTORY);
      assertThat(history.count()).isPositive();

      Files.write(file, new byte[(int) Files.size(file)]);
      assertThatThrownBy(history::count).hasMessageContaining(file.getFileName().toString());
      Files.delete(file);
      assertThatThrownBy(history::count).hasMessageContaining(file.getFileName().toString());
    }
  }
}
