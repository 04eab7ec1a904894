package mdspm.render.tex;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import mdspm.BadInputException;
import mdspm.Ids;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.WholeFile;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** A folder that may also hold the user's files. A ledger has the hash of each that was written. */
public record FigureFolder(FileSystems fileSystems, Path folder) {
  private static final String LEDGER = ".mdspm-figures";

  /** Refuses, before any work is done, a place that cannot be such a folder. */
  public void check() throws IOException {
    if (fileSystems.find(folder).filter(FileStatus::isFile).isPresent()) {
      throw new BadInputException(
          FileSystems.show(folder) + ": this is a file; choose a folder for --out");
    }
    fileSystems.requireWritable(new Path(folder, LEDGER));
  }

  /**
   * The names of the files that were not written.
   *
   * @param kept they were edited, are the user's own, or hold the data of such a figure
   * @param stale they were written earlier, and belong to no figure now
   */
  public record Untouched(List<String> kept, List<String> stale) {}

  /** Writes the files, by their names. */
  public Untouched write(Map<String, String> files) throws IOException {
    Path ledger = new Path(folder, LEDGER);
    Set<String> written = new TreeSet<>();
    if (fileSystems.find(ledger).isPresent()) {
      written.addAll(fileSystems.readText(ledger).lines().toList());
    }
    List<String> kept = new ArrayList<>();
    Map<String, String> due = new LinkedHashMap<>();
    Set<String> fresh = new TreeSet<>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      String line = line(file.getKey(), file.getValue());
      Optional<String> present = present(file.getKey());
      if (present.isEmpty() || written.contains(present.get()) || present.get().equals(line)) {
        due.put(file.getKey(), file.getValue());
        fresh.add(line);
      } else {
        kept.add(file.getKey());
      }
    }
    for (String name : List.copyOf(kept)) {
      // New data could contradict the caption and the legend of an edited figure.
      String data = name.replaceFirst("\\.tex$", ".csv");
      if (present(data).isPresent() && due.remove(data) != null) {
        kept.add(data);
      }
    }
    // While the files change, the ledger knows both their old and their new content.
    written.addAll(fresh);
    replace(LEDGER, String.join("\n", written) + "\n");
    for (Map.Entry<String, String> file : due.entrySet()) {
      replace(file.getKey(), file.getValue());
    }
    written.removeIf(line -> due.containsKey(nameIn(line)) && !fresh.contains(line));
    replace(LEDGER, String.join("\n", written) + "\n");
    List<String> stale = new ArrayList<>();
    for (String name : written.stream().map(FigureFolder::nameIn).distinct().sorted().toList()) {
      if (!files.containsKey(name)
          && name.matches("[-\\w]+\\.tex")
          && fileSystems.find(new Path(folder, name)).isPresent()) {
        stale.add(name);
      }
    }
    return new Untouched(kept, stale);
  }

  private static String nameIn(String line) {
    return line.substring(line.indexOf(' ') + 1);
  }

  /** Returns the ledger's line for what stands under a name now. */
  private Optional<String> present(String name) throws IOException {
    Path file = new Path(folder, name);
    Optional<FileStatus> status = fileSystems.find(file);
    return status.isEmpty()
        ? Optional.empty()
        : Optional.of(status.get().isFile() ? line(name, fileSystems.readText(file)) : "a folder");
  }

  private static String line(String name, String content) {
    return HexFormat.of().formatHex(Ids.sha256().digest(content.getBytes(UTF_8))) + " " + name;
  }

  private void replace(String name, String content) throws IOException {
    new WholeFile(fileSystems, new Path(folder, name))
        .replace(out -> out.write(content.getBytes(UTF_8)));
  }
}
