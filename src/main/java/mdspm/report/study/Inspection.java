package mdspm.report.study;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.compare.Interval;
import mdspm.compare.Judge;
import mdspm.compare.Verdict;
import mdspm.model.InstanceKey;
import mdspm.model.Measure;
import mdspm.model.Run;
import mdspm.model.Setting;

/**
 * Picks from the runs on one instance what a study keeps of them.
 *
 * @param runs with the copies that compete for the parts of contenders
 */
record Inspection(List<ShownRun> runs, Judge judge, Sampling sampling, Pairings pairings) {
  private static final int MAX_TRACED_GUESSES = 3;

  Findings findings(InstanceKey key) {
    List<Verdict> verdicts = judge.verdicts().stream().filter(this::isKept).toList();
    Map<Setting, List<ShownRun>> bySetting =
        runs.stream().collect(Collectors.groupingBy(ShownRun::setting));
    Map<Setting, Set<Measure>> bestIn = bestSettings(bySetting.keySet());
    Set<Setting> named = new HashSet<>(bestIn.keySet());
    for (Verdict verdict : verdicts) {
      named.addAll(verdict.settings());
      named.addAll(verdict.rivalSettings());
    }
    List<List<ShownRun>> byGuess = byGuess();
    List<String> guesses = byGuess.stream().map(own -> own.get(0).guess()).toList();
    List<List<ShownRun>> detailed =
        byGuess.stream()
            .filter(own -> !judge.passesAtOnce(own.get(0).run().guessId()))
            .limit(sampling.guesses())
            .toList();
    Set<String> detailedIds =
        detailed.stream().map(own -> own.get(0).run().guessId()).collect(Collectors.toSet());
    List<Entry> entries =
        bySetting.entrySet().stream()
            .filter(
                own -> named.contains(own.getKey()) || sampling.settings().contains(own.getKey()))
            .map(
                own ->
                    entry(own.getValue(), bestIn.getOrDefault(own.getKey(), Set.of()), detailedIds))
            .toList();
    List<Trace> traces =
        byGuess.stream()
            .limit(sampling.traced().contains(key) ? MAX_TRACED_GUESSES : 0)
            .flatMap(List::stream)
            .filter(
                shown ->
                    named.contains(shown.setting())
                        || sampling.tracedSettings().contains(shown.setting()))
            .map(ShownRun::trace)
            .toList();
    return new Findings(
        guesses, entries, verdicts, detailed.stream().flatMap(this::bestBlocks).toList(), traces);
  }

  private boolean isKept(Verdict verdict) {
    return pairings.isHeadline(verdict)
        || (sampling.paired().contains(verdict.contender()) && pairings.hasOrdinaryRival(verdict));
  }

  /**
   * The first setting stands for a contender that the judge does not know, as when it was skipped.
   */
  private Map<Setting, Set<Measure>> bestSettings(Set<Setting> settings) {
    Map<Setting, Set<Measure>> bestIn = new HashMap<>();
    for (List<Setting> own :
        settings.stream().collect(Collectors.groupingBy(Setting::contender)).values()) {
      for (Measure measure : Measure.values()) {
        judge
            .best(own.get(0).contender(), measure)
            .or(() -> own.stream().filter(one -> one.isComparedIn(measure)).min(Setting.ORDER))
            .ifPresent(
                best ->
                    bestIn
                        .computeIfAbsent(best, any -> EnumSet.noneOf(Measure.class))
                        .add(measure));
      }
    }
    return bestIn;
  }

  private Entry entry(List<ShownRun> own, Set<Measure> bestIn, Set<String> detailedGuessIds) {
    List<Run> runs = own.stream().map(ShownRun::run).toList();
    List<Run> solved = runs.stream().filter(Run::isSolved).toList();
    Map<Measure, Entry.Spread> costs = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      // A time of 0 is one that the clock could not tell.
      double[] known =
          solved.stream()
              .filter(run -> run.setting().isComparedIn(measure))
              .mapToDouble(run -> run.spent(measure))
              .filter(cost -> cost > 0 || measure != Measure.TIME)
              .sorted()
              .toArray();
      if (known.length > 0) {
        costs.put(measure, Entry.Spread.of(known));
      }
    }
    Setting setting = runs.get(0).setting();
    Map<String, Number> found = own.get(0).found();
    boolean hasM = setting.number("m").isPresent() && !setting.isCopy();
    return new Entry(
        setting,
        own.stream().allMatch(shown -> shown.found().equals(found)) ? found : Map.of(),
        bestIn,
        runs.size(),
        solved.size(),
        commonestFailure(own).orElse(null),
        costs,
        pairings
            .mainBaseline()
            .filter(baseline -> hasM)
            .map(baseline -> judge.verdictsOf(runs, baseline))
            .orElse(List.of()),
        own.stream()
            .filter(
                shown ->
                    hasM
                        && shown.run().isSolved()
                        && detailedGuessIds.contains(shown.run().guessId()))
            .flatMap(Inspection::readings)
            .toList());
  }

  private static Stream<Entry.Reading> readings(ShownRun shown) {
    Run run = shown.run();
    return BestBlock.MEASURES.stream()
        .filter(measure -> run.spent(measure) > 0)
        .map(
            measure ->
                new Entry.Reading(
                    shown.guess(), measure, run.spent(measure), Interval.of(run, measure)));
  }

  private static Optional<Entry.Failure> commonestFailure(List<ShownRun> runs) {
    return runs.stream()
        .filter(shown -> !shown.run().isSolved())
        .collect(
            Collectors.groupingBy(
                shown -> shown.run().outcome(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .max(Comparator.comparingInt(List::size))
        .map(
            alike ->
                new Entry.Failure(alike.get(0).run().outcome(), alike.get(0).details().message()));
  }

  /**
   * Groups the runs by guess. Those that the most ran from come first, and of them the paper's. One
   * that already passes comes last.
   */
  private List<List<ShownRun>> byGuess() {
    return runs.stream()
        .collect(
            Collectors.groupingBy(
                shown -> shown.run().guessId(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(
            Comparator.comparing(
                    (List<ShownRun> own) ->
                        own.stream().anyMatch(shown -> shown.run().ending().guessPasses()))
                .thenComparing(own -> -own.size())
                .thenComparing(own -> !own.get(0).details().guess().equals("ramp"))
                .thenComparing(own -> own.get(0).details().guess())
                .thenComparing(
                    own -> Objects.requireNonNullElse(own.get(0).details().guessParam(), 0.0)))
        .toList();
  }

  private Stream<BestBlock> bestBlocks(List<ShownRun> fromOneGuess) {
    return fromOneGuess.stream()
        .filter(shown -> judge.knows(shown.run().contender()))
        .collect(Collectors.groupingBy(shown -> shown.run().contender()))
        .values()
        .stream()
        .flatMap(
            own ->
                BestBlock.MEASURES.stream()
                    .flatMap(measure -> BestBlock.of(own, measure, judge).stream()));
  }
}
