package mdspm.report.study;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.compare.Judge;
import mdspm.compare.Standing;
import mdspm.model.Measure;
import mdspm.model.Run;

/**
 * The best m of one contender on one instance, from one guess.
 *
 * @param tried the values of m that it has run with, in order, like {@code unbeaten}
 * @param unbeaten those with a solved setting that no other beats
 * @param isOpen whether a run with another m was not solved, and might still be the best
 */
public record BestBlock(
    String contender,
    String guess,
    Measure measure,
    List<Long> tried,
    List<Long> unbeaten,
    boolean isOpen)
    implements Serializable {
  /** The measures in which values of m are compared. Iterations would always favour the largest. */
  public static final List<Measure> MEASURES = List.of(Measure.TIME, Measure.UPDATES);

  /** Takes a contender's runs from one guess, and returns nothing unless they have several m. */
  static Optional<BestBlock> of(List<ShownRun> runs, Measure measure, Judge judge) {
    List<Run> blocks =
        runs.stream()
            .map(ShownRun::run)
            .filter(run -> !run.isSkipped() && run.setting().number("m").isPresent())
            .toList();
    List<Long> tried = values(blocks.stream());
    if (tried.size() < 2
        || (measure == Measure.TIME
            && blocks.stream().anyMatch(run -> run.isSolved() && run.isUntimed()))) {
      return Optional.empty();
    }
    Map<Boolean, List<Run>> bySolved =
        blocks.stream()
            .filter(run -> judge.standing(run, measure) != Standing.BEHIND)
            .collect(Collectors.partitioningBy(Run::isSolved));
    List<Long> unbeaten = values(bySolved.getOrDefault(true, List.of()).stream());
    boolean isOpen =
        !unbeaten.containsAll(values(bySolved.getOrDefault(false, List.of()).stream()));
    return Optional.of(
        new BestBlock(
            blocks.get(0).contender(), runs.get(0).guess(), measure, tried, unbeaten, isOpen));
  }

  private static List<Long> values(Stream<Run> runs) {
    return runs.map(run -> (long) run.setting().number("m").orElseThrow())
        .distinct()
        .sorted()
        .toList();
  }
}
