package mdspm.report.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.compare.Part;
import mdspm.compare.Verdict;
import mdspm.job.Job;
import mdspm.model.Setting;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Who is set against whom. All are known by their names.
 *
 * @param subjects those that the answer is about
 * @param parts the subjects and baselines that are only a part of a contender
 * @param baselines the rival that each contender is first compared with, if it has one
 */
record Pairings(List<String> subjects, List<Part> parts, Map<String, String> baselines)
    implements Serializable {
  private static final String MDSPM = "mdspm";
  private static final String DSPM2D = "dspm2d";

  static Pairings of(Question question, ContenderIndex index) {
    List<Part> subjects =
        question.subject() == null
            ? usualSubjects(question.job(), index)
            : List.of(index.find(question.subject(), "--subject"));
    Part against = question.against() == null ? null : index.find(question.against(), "--against");
    if (question.subject() != null && subjects.get(0).equals(against)) {
      throw new BadInputException(
          "--against: "
              + Text.quote(subjects.get(0).name())
              + " is the subject itself; choose another");
    }
    Set<Part> all = new LinkedHashSet<>(subjects);
    index.names().forEach(name -> all.add(Part.whole(name)));
    Map<String, String> baselines = new HashMap<>();
    for (Part one : List.copyOf(all)) {
      boolean isAsPublished = question.subject() == null && !one.isWhole();
      Optional.ofNullable(against)
          .or(() -> usualBaseline(one, isAsPublished, index))
          .filter(baseline -> !baseline.equals(one))
          .ifPresent(
              baseline -> {
                baselines.put(one.name(), baseline.name());
                all.add(baseline);
              });
    }
    return new Pairings(
        subjects.stream().map(Part::name).toList(),
        all.stream().filter(one -> !one.isWhole()).toList(),
        baselines);
  }

  /**
   * Returns mD-SPM as published, its other contenders and each plug-in, or else one contender, of
   * mD-SPM if there is any.
   */
  private static List<Part> usualSubjects(@Nullable Job job, ContenderIndex index) {
    List<String> candidates = new ArrayList<>(index.names());
    if (job != null) {
      candidates.retainAll(
          job.settings().stream()
              .flatMap(setting -> Stream.of(setting, setting.toldApart(Set.of(setting.title()))))
              .map(Setting::contender)
              .collect(Collectors.toSet()));
    }
    List<Part> greedy =
        candidates.stream()
            .filter(name -> index.hasAny(name, Setting::isGreedy))
            .map(Part::whole)
            .toList();
    List<Part> usual =
        Stream.of(
                candidates.contains(MDSPM)
                    ? Stream.of(withoutOmega(MDSPM, index))
                    : Stream.<Part>empty(),
                greedy.stream()
                    .sorted(
                        Comparator.comparing(one -> distanceFromThePaper(index.settingsOf(one)))),
                candidates.stream()
                    .filter(name -> index.hasAny(name, Setting::isPlugIn))
                    .map(Part::whole))
            .flatMap(some -> some)
            .distinct()
            .toList();
    if (!usual.isEmpty()) {
      return usual;
    }
    return candidates.stream()
        .sorted(
            Comparator.comparing(name -> !index.hasAny(name, setting -> setting.isBuiltIn(MDSPM))))
        .limit(1)
        .map(Part::whole)
        .toList();
  }

  /** The paper has no omega, and with m = 1 alone the method is Southwell's. */
  private static int distanceFromThePaper(List<Setting> settings) {
    if (settings.stream().allMatch(setting -> setting.number("m").orElse(1) == 1)) {
      return 2;
    }
    return settings.stream().anyMatch(Setting::isRelaxed) ? 1 : 0;
  }

  private static Part withoutOmega(String contender, ContenderIndex index) {
    return index.simplest(new Part(contender, Map.of(Setting.OMEGA, "1")));
  }

  /**
   * Where a job has named its contenders of 2D-DSPM, a subject meets one that is tuned as it is.
   */
  private static Optional<Part> usualBaseline(
      Part subject, boolean isAsPublished, ContenderIndex index) {
    if (index.names().contains(DSPM2D)) {
      return Optional.of(isAsPublished ? withoutOmega(DSPM2D, index) : Part.whole(DSPM2D));
    }
    Predicate<Part> isRelaxed = one -> index.settingsOf(one).stream().anyMatch(Setting::isRelaxed);
    return index.names().stream()
        .filter(name -> index.allAre(name, setting -> setting.isBuiltIn(DSPM2D)))
        .map(Part::whole)
        .min(Comparator.comparing(one -> isRelaxed.test(one) != isRelaxed.test(subject)));
  }

  /** Returns the baseline of the first subject that has one, or else that of another contender. */
  Optional<String> mainBaseline() {
    return subjects.stream()
        .flatMap(subject -> Stream.ofNullable(baselines.get(subject)))
        .findFirst()
        .or(() -> baselines.values().stream().min(Comparator.naturalOrder()));
  }

  /** Tells whether a verdict is one of the two that an answer is made of. */
  boolean isHeadline(Verdict verdict) {
    return verdict.isAgainstAll() || verdict.rival().equals(baselines.get(verdict.contender()));
  }

  /**
   * Tells whether the rival is a whole contender, and not the one that the other side is part of.
   */
  boolean hasOrdinaryRival(Verdict verdict) {
    return parts.stream()
        .noneMatch(
            part ->
                part.name().equals(verdict.rival())
                    || (part.name().equals(verdict.contender())
                        && part.contender().equals(verdict.rival())));
  }
}
