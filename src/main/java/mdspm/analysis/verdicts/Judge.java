package mdspm.analysis.verdicts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.analysis.verdicts.Verdict.Call;

/**
 * Takes the runs on one problem and stop, in any order, and sets each contender against each other.
 */
public final class Judge {
  /** The rival that decides the verdict against all others comes first. */
  private static final Comparator<Verdict> NEAREST =
      Comparator.comparing(Verdict::verdict).thenComparingDouble(Judge::standing);

  private final Map<String, Contender> contenders = new TreeMap<>();
  private final Set<String> passingGuesses = new HashSet<>();

  public void add(JudgedRun run) {
    if (run.ending().status().equals("skipped")) {
      return;
    }
    contenders.computeIfAbsent(run.contender(), Contender::new).add(run);
    if (run.ending().guessPasses()) {
      passingGuesses.add(run.guessId());
    }
  }

  public List<Verdict> verdicts() {
    List<Contender> all = List.copyOf(contenders.values());
    List<Verdict> verdicts = new ArrayList<>();
    for (Measure measure : all.size() < 2 ? List.<Measure>of() : List.of(Measure.values())) {
      List<List<Verdict>> byContender =
          Stream.<List<Verdict>>generate(ArrayList::new).limit(all.size()).toList();
      for (int own = 0; own < all.size(); own++) {
        for (int rival = own + 1; rival < all.size(); rival++) {
          Verdict verdict = Contest.decide(all.get(own), all.get(rival), measure, passingGuesses);
          byContender.get(own).add(verdict);
          byContender.get(rival).add(verdict.turned());
        }
        verdicts.addAll(byContender.get(own));
        verdicts.add(againstAll(byContender.get(own)));
      }
    }
    return verdicts;
  }

  private static Verdict againstAll(List<Verdict> each) {
    Verdict nearest = Collections.min(each, NEAREST);
    if (nearest.verdict() != Call.WINS) {
      return nearest.againstAll(nearest.caveat());
    }
    // A better setting of any rival could undo this win.
    Stream<String> edges =
        each.stream()
            .flatMap(verdict -> verdict.caveats().stream())
            .filter(part -> part.contains(Caveats.EDGE) || part.contains(Caveats.CUT_SHORT));
    String caveat =
        Stream.concat(nearest.caveats().stream(), edges)
            .distinct()
            .collect(Collectors.joining(Verdict.AND));
    return nearest.againstAll(caveat.isEmpty() ? null : caveat);
  }

  /** Without a speed-up, a bound stands in. Without that too, the rival failed or is not known. */
  private static double standing(Verdict verdict) {
    Double bound = verdict.verdict() == Call.LOSES ? verdict.high() : verdict.low();
    return Objects.requireNonNullElse(
        verdict.speedup(), Objects.requireNonNullElse(bound, Double.POSITIVE_INFINITY));
  }
}
