package mdspm.job;

import java.io.IOException;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdspm.job.source.FileRef;
import mdspm.job.source.Guess;
import mdspm.job.source.PlannedProblem;
import mdspm.job.source.PluginJars;
import mdspm.model.Setting;
import mdspm.solver.Stop;

/**
 * A checked sweep: problems × settings × guesses × stops. A run is a number below {@link #size},
 * with the problem varying slowest, so a million runs take no more room than their four lists.
 */
public record Job(
    String name,
    List<PlannedProblem> problems,
    List<Setting> settings,
    List<Guess> guesses,
    List<Stop> stops,
    boolean history,
    boolean spectrum,
    Repeats repeats,
    List<String> warnings)
    implements Serializable {

  /** With more {@link #pairs} than this, writing them takes long enough to be worth a word. */
  public static final long MANY_PAIRS = 1_000_000;

  static final long MAX_RUNS = 10_000_000;

  /** Returns this job with those of some settings that it lacks, as far as it has room for them. */
  public Job withMore(List<Setting> others) {
    Set<Long> known = new HashSet<>();
    List<Setting> all =
        Stream.concat(settings.stream(), others.stream())
            .filter(setting -> known.add(setting.id()))
            .limit(MAX_RUNS / (size() / settings.size()))
            .toList();
    return new Job(name, problems, all, guesses, stops, history, spectrum, repeats, warnings);
  }

  public int size() {
    return problems.size() * settings.size() * guesses.size() * stops.size();
  }

  public PlannedRun run(int index) {
    int perSetting = guesses.size() * stops.size();
    return new PlannedRun(
        problems.get(index / perSetting / settings.size()),
        settings.get(index / perSetting % settings.size()),
        guesses.get(index / stops.size() % guesses.size()),
        stops.get(index % stops.size()));
  }

  /**
   * Counts the rows of {@code comparisons}, where each run of mD-SPM or of a plug-in meets each run
   * of another method.
   */
  public long pairs() {
    Map<String, Long> byMethod =
        settings.stream().collect(Collectors.groupingBy(Setting::method, Collectors.counting()));
    long perContest =
        settings.stream()
            .filter(setting -> setting.method().equals("mdspm") || setting.version() != null)
            .mapToLong(setting -> settings.size() - byMethod.getOrDefault(setting.method(), 0L))
            .sum();
    return perContest * (size() / settings.size());
  }

  /** Returns a number that the runs on one problem, guess and stop share. They are compared. */
  public int contestOf(int index) {
    int perSetting = guesses.size() * stops.size();
    return index / perSetting / settings.size() * perSetting + index % perSetting;
  }

  /**
   * Returns the index of the first run on each problem, which stands for it where its spectrum is
   * estimated.
   */
  public IntStream firstRuns() {
    return IntStream.range(0, problems.size()).map(problem -> problem * (size() / problems.size()));
  }

  /**
   * Returns the stop with the longest time limit, which also holds for the spectrum of a problem.
   */
  public Stop mostPatientStop() {
    return Collections.max(stops, Comparator.comparingDouble(Stops::limit));
  }

  public RunIds ids() {
    return new RunIds(
        new long[][] {
          problems.stream().mapToLong(PlannedProblem::id).toArray(),
          settings.stream().mapToLong(Setting::id).toArray(),
          guesses.stream().mapToLong(Guess::id).toArray(),
          stops.stream().mapToLong(Stops::id).toArray()
        });
  }

  /** Returns the {@link #files}, and the jar of each plug-in. */
  public List<FileRef> inputs() throws IOException {
    List<FileRef> jars = PluginJars.of(settings.stream().map(Setting::method).distinct(), problems);
    return Stream.concat(files().stream(), jars.stream()).toList();
  }

  /** Returns each file that an executor may have to read. */
  public List<FileRef> files() {
    return Stream.concat(
            problems.stream().flatMap(problem -> problem.files().stream()),
            guesses.stream().map(Guess::file).filter(Objects::nonNull))
        .distinct()
        .toList();
  }
}
