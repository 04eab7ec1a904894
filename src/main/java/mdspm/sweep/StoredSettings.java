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
import mdspm.job.source.PlannedProblem;
import mdspm.model.Setting;
import mdspm.store.FolderSnapshot;
import mdspm.store.TableReader;
import mdspm.store.schema.OldFormats.Recovered;

/** Finds what other jobs have run on a job's problems, so that it can be timed in turn with it. */
final class StoredSettings {
  private static final List<String> COLUMNS =
      Stream.concat(
              Stream.of("problem_id", "setting_json"), Recovered.SETTING_JSON.sources().stream())
          .toList();

  private StoredSettings() {}

  /** Returns the job with those settings too. */
  static Job addTo(Job job, FolderSnapshot snapshot) throws IOException {
    if (snapshot.runIndex().runs() <= job.size()) {
      return job;
    }
    Set<Long> problems =
        job.problems().stream().map(PlannedProblem::id).collect(Collectors.toSet());
    Set<String> entries = ConcurrentHashMap.newKeySet();
    TableReader.readRuns(
        snapshot,
        COLUMNS,
        row -> {
          if (problems.contains(row.id("problem_id")) && row.get("method") != null) {
            entries.add(
                row.get("setting_json") instanceof String json
                    ? json
                    : Recovered.SETTING_JSON.valueIn(row));
          }
        });
    return job.withMore(
        entries.stream()
            .flatMap(entry -> check(Setting.ofJson(entry)).stream())
            .sorted(Comparator.comparing(Setting::label))
            .toList());
  }

  /** Reads it as a job's entry would be read, which finds its method and types its values. */
  private static Optional<Setting> check(Setting stored) {
    Map<String, String> entry = new HashMap<>(Map.of("type", stored.method()));
    stored.keys().forEach((key, value) -> entry.put(key, value.toString()));
    if (stored.origin() == Setting.Origin.JOB) {
      entry.put("name", stored.title());
    }
    try {
      return Optional.of(OptionReader.setting(entry));
    } catch (BadInputException plugInIsAbsent) {
      return Optional.empty();
    }
  }
}
