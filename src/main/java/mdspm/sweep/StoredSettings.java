package mdspm.sweep;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.job.Job;
import mdspm.job.OptionReader;
import mdspm.job.Setting;
import mdspm.job.source.PlannedProblem;
import mdspm.store.FolderSnapshot;
import mdspm.store.TableReader;
import mdspm.store.fs.Requests;
import mdspm.store.schema.StoredRow;
import mdspm.store.schema.Table;

/** Finds what other jobs have run on a job's problems, so that it can be timed in turn with it. */
final class StoredSettings {
  /** The key of a job's entry that each column holds. */
  private static final Map<String, String> KEYS =
      Map.of(
          "method",
          "type",
          "method_name",
          "name",
          "selection",
          "selection",
          "m",
          "m",
          "ij_gap",
          "ij_gap",
          "omega",
          "omega",
          "method_seed",
          "seed",
          "preconditioner",
          "preconditioner");

  private static final List<String> COLUMNS =
      Stream.concat(
              KEYS.keySet().stream(), Stream.of("problem_id", "searched", "method_parameters"))
          .toList();

  private StoredSettings() {}

  /** Returns the job with those settings too. */
  static Job addTo(Job job, FolderSnapshot snapshot) throws IOException {
    if (snapshot.runIndex().runs() <= job.size()) {
      return job;
    }
    Set<Long> problems =
        job.problems().stream().map(PlannedProblem::id).collect(Collectors.toSet());
    Set<Map<String, String>> entries = ConcurrentHashMap.newKeySet();
    Requests.forEach(
        snapshot.files(Table.RUNS),
        file ->
            new TableReader(snapshot.folder().fileSystems(), file)
                .readNamed(
                    COLUMNS,
                    row -> {
                      if (problems.contains(row.id("problem_id"))) {
                        entries.add(entryOf(row));
                      }
                    }));
    return job.withMore(
        entries.stream()
            .flatMap(entry -> read(entry).stream())
            .sorted(Comparator.comparing(Setting::label))
            .toList());
  }

  private static Map<String, String> entryOf(StoredRow row) {
    Map<String, String> entry = new HashMap<>();
    if (row.get("method_parameters") instanceof String json) {
      entry.putAll(OptionReader.keysOf(json));
    }
    KEYS.forEach(
        (column, key) ->
            Optional.ofNullable(row.get(column))
                .ifPresent(value -> entry.put(key, value.toString())));
    if (row.get("searched") instanceof String keys) {
      Stream.of(keys.split(" ")).forEach(key -> entry.put(key, "best"));
    }
    return entry;
  }

  private static Optional<Setting> read(Map<String, String> entry) {
    try {
      return Optional.of(OptionReader.setting(entry));
    } catch (BadInputException plugInIsAbsent) {
      return Optional.empty();
    }
  }
}
