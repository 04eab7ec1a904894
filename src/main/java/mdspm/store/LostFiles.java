package mdspm.store;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import mdspm.store.fs.FileSystems;
import mdspm.store.schema.Table;
import org.apache.hadoop.fs.Path;

/** A note on each file that the tables were rebuilt without. It stays until the user deletes it. */
public record LostFiles(ResultFolder folder) {
  private static final String FOLDER = "work/lost";
  private static final String WARNING =
      "%s/%s was lost with its rows. Running a job again brings its runs back, but not history"
          + " alone; delete %s to end this warning";

  /** Takes names from a manifest. A derived table is computed again, so it loses nothing. */
  void add(Collection<String> keys) throws IOException {
    for (String key : keys) {
      if (Stream.of(Table.RUNS, Table.HISTORY).anyMatch(t -> key.startsWith(t.folder() + "/"))) {
        folder.write(folder.resolve(FOLDER + "/" + key.replace('/', '+') + ".txt"), new byte[0]);
      }
    }
  }

  public List<String> describe() throws IOException {
    Path notes = folder.resolve(FOLDER);
    return folder.list(notes).stream()
        .map(note -> note.getPath().getName().replace('+', '/').replaceFirst("\\.txt$", ""))
        .map(key -> WARNING.formatted(folder, key, FileSystems.show(notes)))
        .toList();
  }
}
