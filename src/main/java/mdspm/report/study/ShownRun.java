package mdspm.report.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import mdspm.compare.Part;
import mdspm.compare.Seeds;
import mdspm.model.Run;
import mdspm.model.Setting;
import mdspm.model.StoredTrial;
import mdspm.text.Decimals;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A run with all that is shown of it. Where a setting has several seeds, {@code run} is their mean.
 *
 * @param found what its searches found, if every seed found the same
 * @param first the sample whose course is shown
 * @param guess a label that no other guess on its instance has
 */
record ShownRun(Run run, Map<String, Number> found, Stored first, int seeds, String guess) {
  /** The columns of {@code runs} that are shown, but decide no verdict. */
  record Details(
      String runId,
      String guess,
      @Nullable Double guessParam,
      @Nullable String guessFile,
      @Nullable Long methodSeed,
      @Nullable String message,
      @Nullable String search,
      @Nullable Double searchValue,
      @Nullable Double omega) {
    String guessLabel() {
      if (guessParam == null) {
        return Objects.requireNonNullElse(guessFile, guess);
      }
      String value = Decimals.shortest(guessParam);
      return switch (guess) {
        case "constant" -> "constant " + value;
        case "sine" -> "sine (mode " + value + ")";
        default -> guess + " (seed " + value + ")";
      };
    }

    /** Where two keys were searched for, the second is omega. */
    Map<String, Number> found(List<String> keys) {
      Map<String, Number> found = new LinkedHashMap<>();
      if (searchValue != null && !keys.isEmpty()) {
        found.put(keys.get(0), searchValue);
      }
      if (searchValue != null && keys.size() > 1 && omega != null) {
        found.put(keys.get(1), omega);
      }
      return found;
    }
  }

  /** One stored row. */
  record Stored(Run run, Map<String, Number> found, Details details) {}

  /** Takes the runs on one instance, and the details of each. */
  static List<ShownRun> of(List<Run> runs, List<Details> details) {
    List<Stored> rows = new ArrayList<>();
    Map<String, Set<String>> idsByLabel = new HashMap<>();
    for (int k = 0; k < runs.size(); k++) {
      Details own = details.get(k);
      rows.add(new Stored(runs.get(k), own.found(runs.get(k).setting().searched()), own));
      idsByLabel
          .computeIfAbsent(own.guessLabel(), any -> new HashSet<>())
          .add(runs.get(k).guessId());
    }
    return Seeds.samples(rows, Stored::run).stream()
        .map(samples -> mean(samples, idsByLabel))
        .toList();
  }

  private static ShownRun mean(List<Stored> samples, Map<String, Set<String>> idsByLabel) {
    Run mean = Seeds.mean(samples.stream().map(Stored::run).toList());
    // A failure is told by a sample that has met it.
    Stored first =
        samples.stream()
            .filter(sample -> sample.run().outcome().equals(mean.outcome()))
            .findFirst()
            .orElseThrow();
    boolean agree = samples.stream().allMatch(sample -> sample.found().equals(first.found()));
    // Files of one name in two folders differ in nothing but their id.
    String label = first.details().guessLabel();
    String mark =
        idsByLabel.getOrDefault(label, Set.of()).size() > 1
            ? " #" + mean.guessId().substring(0, 6)
            : "";
    return new ShownRun(
        mean,
        agree ? first.found() : Map.of(),
        first,
        samples.size(),
        Text.printable(label) + mark);
  }

  ShownRun copyFor(Part part) {
    return new ShownRun(part.copy(run), found, first, seeds, guess);
  }

  Setting setting() {
    return run.setting();
  }

  Details details() {
    return first.details();
  }

  Trace trace() {
    Details details = details();
    Map<String, List<StoredTrial>> trials = new LinkedHashMap<>();
    if (details.search() != null && !setting().searched().isEmpty()) {
      // A pair shows its omega, which is searched for last, at the value that its first key has.
      List<String> keys = setting().searched();
      String last = keys.get(keys.size() - 1);
      Number other = first.found().get(keys.get(0));
      trials.put(
          last,
          StoredTrial.decode(details.search(), last, other == null ? null : other.doubleValue()));
    }
    Map<String, Number> values = new LinkedHashMap<>(first.found());
    if (seeds > 1 && details.methodSeed() != null) {
      values.put("seed", details.methodSeed());
    }
    return new Trace(
        details.runId(), setting(), guess(), first.run().isSolved(), values, trials, List.of());
  }
}
