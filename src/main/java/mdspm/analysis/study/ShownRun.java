package mdspm.analysis.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdspm.analysis.compare.Seeds;
import mdspm.analysis.model.Part;
import mdspm.analysis.model.Run;
import mdspm.analysis.model.Setting;
import mdspm.analysis.model.StoredTrial;
import mdspm.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A run with all that is shown of it. Where a setting has several seeds, {@code run} is their mean.
 *
 * @param found what its searches found, if every seed found the same
 * @param first the sample whose course is shown
 */
record ShownRun(Run run, Map<String, Number> found, Stored first, int seeds) {
  /** The columns of {@code runs} that are shown, but decide no verdict. */
  record Details(
      String runId,
      String guess,
      @Nullable Double guessParam,
      @Nullable String guessFile,
      @Nullable Long methodSeed,
      @Nullable String message,
      @Nullable String search) {}

  /** One stored row. */
  record Stored(Run run, Map<String, Number> found, Details details) {}

  static List<ShownRun> of(List<Stored> rows) {
    return Seeds.samples(rows, Stored::run).stream().map(ShownRun::mean).toList();
  }

  private static ShownRun mean(List<Stored> samples) {
    Run mean = Seeds.mean(samples.stream().map(Stored::run).toList());
    // A failure is told by a sample that has met it.
    Stored first =
        samples.stream()
            .filter(sample -> sample.run().outcome().equals(mean.outcome()))
            .findFirst()
            .orElseThrow();
    boolean agree = samples.stream().allMatch(sample -> sample.found().equals(first.found()));
    return new ShownRun(mean, agree ? first.found() : Map.of(), first, samples.size());
  }

  ShownRun copyFor(Part part) {
    return new ShownRun(part.copy(run), found, first, seeds);
  }

  Setting setting() {
    return run.setting();
  }

  Details details() {
    return first.details();
  }

  String guess() {
    Details details = details();
    if (details.guessParam() == null) {
      return Objects.requireNonNullElse(details.guessFile(), details.guess());
    }
    String value = Decimals.shortest(details.guessParam());
    return switch (details.guess()) {
      case "constant" -> "constant " + value;
      case "sine" -> "sine (mode " + value + ")";
      default -> details.guess() + " (seed " + value + ")";
    };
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
