package mdspm.report.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import mdspm.compare.Verdict;
import mdspm.compare.tables.PrintedCounts;
import mdspm.model.Measure;
import mdspm.model.Problem;
import mdspm.model.Setting;
import mdspm.model.StopRule;
import org.jspecify.annotations.Nullable;

/**
 * A problem under one stop rule, and what was found on it.
 *
 * @param guesses their labels, with the most telling first
 * @param allEntries with the copies that compete for the parts of contenders
 * @param bestBlocks in the order of their guesses
 * @param traces in the order of their guesses
 */
public record Instance(
    Problem problem,
    StopRule stop,
    ProblemNames names,
    List<String> guesses,
    List<Entry> allEntries,
    List<Verdict> verdicts,
    List<BestBlock> bestBlocks,
    List<Trace> traces) {

  /** Returns all the numbers in which it may differ from the others of its group, by name. */
  public Map<String, Double> numbers() {
    Map<String, Double> numbers = new LinkedHashMap<>(problem.numbers());
    numbers.put("tolerance", stop.tolerance());
    return numbers;
  }

  /** Returns each setting once. */
  public List<Entry> entries() {
    return allEntries.stream().filter(entry -> !entry.setting().isCopy()).toList();
  }

  /** Returns a setting with what its searches found here. */
  public Setting tuned(Setting setting) {
    return entry(setting).map(Entry::tuned).orElse(setting);
  }

  public Optional<Entry> entry(@Nullable Setting setting) {
    return allEntries.stream().filter(entry -> entry.setting().equals(setting)).findFirst();
  }

  /** Returns each contender's best setting. */
  public List<Entry> best(Measure measure) {
    return allEntries.stream().filter(entry -> entry.bestIn().contains(measure)).toList();
  }

  public List<BestBlock> bestBlocks(Contender contender, Measure measure) {
    return bestBlocks.stream()
        .filter(best -> best.contender().equals(contender.name()) && best.measure() == measure)
        .toList();
  }

  public List<Verdict> verdictsOf(Contender contender) {
    return verdicts.stream()
        .filter(verdict -> verdict.contender().equals(contender.name()))
        .toList();
  }

  /**
   * Returns the verdicts in time against all others of those that lose to none, the likeliest
   * first.
   */
  public List<Verdict> unbeaten() {
    return verdicts.stream()
        .filter(verdict -> verdict.isAgainstAll() && verdict.measure() == Measure.TIME)
        .filter(verdict -> verdict.call() != Verdict.Call.LOSES)
        .sorted(Comparator.comparing(verdict -> -Objects.requireNonNullElse(verdict.figure(), 0.0)))
        .toList();
  }

  /** Finds the count that the paper prints, if this is one of its experiments. */
  public Optional<Long> printedIterations(Setting setting) {
    boolean isAsInPaper =
        stop.criterion().equals("step") && stop.tolerance() == 1e-6 && problem.hasDefaultSystem();
    return isAsInPaper
        ? PrintedCounts.of(problem.type(), problem.pdeCase(), problem.n(), setting.label())
        : Optional.empty();
  }
}
