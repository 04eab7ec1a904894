package mdspm.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.model.Measure;
import mdspm.model.Run;
import mdspm.model.Setting;

/**
 * Sets the contenders on one instance against each other. The order of the runs does not matter.
 */
public final class Judge {
  /** The rival that decides the verdict against all others comes first. */
  private static final Comparator<Verdict> NEAREST =
      Comparator.comparing(Verdict::call).thenComparingDouble(Judge::standing);

  private final Map<String, Side> contenders = new TreeMap<>();
  private final Map<String, Part> parts = new HashMap<>();

  /** What each part leaves of its contender, by the part's name. */
  private final Map<String, Side> remainders = new HashMap<>();

  private final List<Run> begun;
  private final Set<String> passingGuesses;

  public Judge(List<Run> runs) {
    this(runs, List.of());
  }

  /** The parts are judged like contenders, but count among nobody's "all others". */
  public Judge(List<Run> runs, List<Part> parts) {
    begun = begun(runs);
    begun.stream()
        .collect(Collectors.groupingBy(Run::contender))
        .forEach((name, own) -> contenders.put(name, new Side(name, own, Set.of())));
    parts.forEach(part -> add(part, begun));
    passingGuesses =
        runs.stream()
            .filter(run -> run.ending().guessPasses())
            .map(Run::guessId)
            .collect(Collectors.toSet());
  }

  /** Returns one run for each setting and guess that was not skipped. */
  private static List<Run> begun(List<Run> runs) {
    return Seeds.samples(runs, run -> run).stream()
        .map(Seeds::mean)
        .filter(run -> !run.isSkipped())
        .toList();
  }

  private void add(Part part, List<Run> runs) {
    List<Run> copies = new ArrayList<>();
    List<Run> left = new ArrayList<>();
    for (Run run : runs) {
      if (part.includes(run.setting())) {
        copies.add(part.copy(run));
      } else if (run.contender().equals(part.contender())) {
        left.add(run);
      }
    }
    parts.put(part.name(), part);
    if (!copies.isEmpty()) {
      contenders.put(part.name(), new Side(part.name(), copies, part.values().keySet()));
    }
    if (!left.isEmpty()) {
      remainders.put(part.name(), new Side(part.contender(), left, part.values().keySet()));
    }
  }

  public List<Verdict> verdicts() {
    return Stream.of(Measure.values()).flatMap(measure -> verdicts(measure).stream()).toList();
  }

  /** Returns the verdict of each contender against each other, and against all others at once. */
  public List<Verdict> verdicts(Measure measure) {
    List<Side> all = contenders.values().stream().filter(side -> side.competesIn(measure)).toList();

    List<Verdict> verdicts = new ArrayList<>();
    List<List<Verdict>> byContender =
        Stream.<List<Verdict>>generate(ArrayList::new).limit(all.size()).toList();
    for (int own = 0; own < all.size(); own++) {
      for (int rival = own + 1; rival < all.size(); rival++) {
        Verdict verdict = Contest.decide(all.get(own), all.get(rival), measure, passingGuesses);
        byContender.get(own).add(verdict);
        byContender.get(rival).add(verdict.turned());
      }
      verdicts.addAll(byContender.get(own));
      List<Verdict> overOthers = overOthers(all.get(own), byContender.get(own), measure);
      if (!overOthers.isEmpty()) {
        verdicts.add(againstAll(overOthers));
      }
    }
    return verdicts;
  }

  /**
   * Picks a side's verdicts against the whole contenders. Of its own, a part meets the remainder.
   */
  private List<Verdict> overOthers(Side own, List<Verdict> all, Measure measure) {
    String whole = parts.getOrDefault(own.name, Part.whole(own.name)).contender();
    return Stream.concat(
            all.stream()
                .filter(
                    verdict ->
                        !parts.containsKey(verdict.rival()) && !verdict.rival().equals(whole)),
            Stream.ofNullable(remainders.get(own.name))
                .filter(left -> left.competesIn(measure))
                .map(left -> Contest.decide(own, left, measure, passingGuesses)))
        .toList();
  }

  /** Judges the runs of one setting as if its contender had no others. */
  public List<Verdict> verdictsOf(List<Run> runs, String rival) {
    List<Run> ofSetting = begun(runs);
    Side other = contenders.get(rival);
    if (ofSetting.isEmpty() || other == null) {
      return List.of();
    }
    Setting setting = ofSetting.get(0).setting();
    Side own = new Side(setting.contender(), ofSetting, setting.numbers().keySet());
    return Stream.of(Measure.values())
        .filter(measure -> own.competesIn(measure) && other.competesIn(measure))
        .map(measure -> Contest.decide(own, other, measure, passingGuesses))
        .toList();
  }

  /** Returns what sets the runs of one setting against the best of those that pass a filter. */
  public BiFunction<List<Run>, Measure, Ratio> against(Predicate<Setting> isRival) {
    Side rival =
        new Side("", begun.stream().filter(run -> isRival.test(run.setting())).toList(), Set.of());
    return (runs, measure) -> {
      Ratio ratio = new Ratio();
      for (Run run : runs.stream().sorted(Comparator.comparing(Run::guessId)).toList()) {
        Cost other = rival.costs(measure).get(run.guessId());
        if (other != null && counts(run, measure)) {
          ratio.add(new Cost(measure, List.of(run)), other);
        }
      }
      return ratio;
    };
  }

  /** Sets one run against another from the same guess. */
  public Ratio ratio(Run own, Run rival, Measure measure) {
    Ratio ratio = new Ratio();
    if (counts(own, measure) && counts(rival, measure)) {
      ratio.add(new Cost(measure, List.of(own)), new Cost(measure, List.of(rival)));
    }
    return ratio;
  }

  private boolean counts(Run run, Measure measure) {
    return !run.isSkipped() && run.setting().isComparedIn(measure) && !passesAtOnce(run.guessId());
  }

  /**
   * Takes a run that was not skipped, and is compared in this measure. The samples of one setting
   * share their standing.
   */
  public Standing standing(Run run, Measure measure) {
    return Objects.requireNonNull(contenders.get(run.contender()))
        .standing(run.guessId(), run.setting(), measure, passingGuesses.contains(run.guessId()));
  }

  /** Returns the gaps that a contender has tried, if its best may not be among them. */
  public Optional<Gaps> fewGaps(String contender) {
    return Optional.ofNullable(contenders.get(contender)).flatMap(side -> side.tuning.fewGaps());
  }

  /** Tells whether a contender has a run that was not skipped. */
  public boolean knows(String contender) {
    return contenders.containsKey(contender);
  }

  public boolean passesAtOnce(String guessId) {
    return passingGuesses.contains(guessId);
  }

  /** Returns the setting that stands for a contender, unless it has no run to compare. */
  public Optional<Setting> best(String contender, Measure measure) {
    return Optional.ofNullable(contenders.get(contender))
        .filter(side -> side.competesIn(measure))
        .map(side -> best(side, measure));
  }

  private Setting best(Side side, Measure measure) {
    boolean hasWork = !passingGuesses.containsAll(side.costs(measure).keySet());
    return Side.leaders(
            side.costs(measure).entrySet().stream()
                .filter(guess -> !(hasWork && passingGuesses.contains(guess.getKey())))
                .map(Map.Entry::getValue)
                .toList())
        .get(0);
  }

  private static Verdict againstAll(List<Verdict> each) {
    Verdict nearest = Collections.min(each, NEAREST);
    if (nearest.call() != Verdict.Call.WINS) {
      return nearest.againstAll(nearest.caveats());
    }
    Stream<Caveat> threats =
        each.stream()
            .flatMap(verdict -> verdict.caveats().stream())
            .filter(Caveat::hidesABetterSetting);
    return nearest.againstAll(
        Stream.concat(nearest.caveats().stream(), threats).distinct().toList());
  }

  /** Without a speed-up, a bound stands in. Without that too, the rival failed or is not known. */
  private static double standing(Verdict verdict) {
    Double bound = verdict.call() == Verdict.Call.LOSES ? verdict.high() : verdict.low();
    return Objects.requireNonNullElse(
        verdict.speedup(), Objects.requireNonNullElse(bound, Double.POSITIVE_INFINITY));
  }
}
