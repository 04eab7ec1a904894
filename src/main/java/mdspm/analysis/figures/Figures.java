package mdspm.analysis.figures;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import mdspm.analysis.report.Sample;
import mdspm.analysis.report.Study;
import mdspm.analysis.report.Study.Contender;
import mdspm.analysis.report.Study.Problem;
import mdspm.analysis.report.Study.Ruling;
import mdspm.analysis.verdicts.Measure;

/** Chooses the figures and tables of a study. Their number is bounded, however large it is. */
public final class Figures {
  private static final int MAX_PLOTS = 10;
  private static final int MAX_LINES = 30;
  private static final int MAX_SUBJECTS = 3;
  private static final int MAX_MAPS = 3;
  private static final int COLUMNS_A_MAP = 6;

  private final Study study;
  private final Captions captions;
  private final Comparator<Contender> order;

  /** The problems that have a line in the tables and maps. */
  private final List<Problem> listed;

  private final List<Figure> figures = new ArrayList<>();

  /** Says what is left out. */
  private final List<String> notes = new ArrayList<>();

  /** {@code isPicked} tells that the user chose the problems, so that each gets its plot. */
  public Figures(Study study, boolean isPicked, boolean isPartial) {
    this.study = study;
    notes.addAll(study.sampling());
    captions = new Captions(study, isPartial);
    order =
        Comparator.comparing((Contender one) -> !study.subjects().contains(one))
            .thenComparing(study.contenders()::indexOf);
    listed = Sample.byGroup(study.problems(), Problem::family, MAX_LINES);
    noteSample("The tables and maps", listed, study.problems(), "problems");
    Tables tables = new Tables(study, captions, listed, order);
    Slugs subjects = new Slugs(study.subjects().stream().map(Slugs::key));
    for (Contender subject : Sample.evenly(study.subjects(), MAX_SUBJECTS)) {
      String suffix = study.subjects().size() == 1 ? "" : "-" + subjects.of(Slugs.key(subject));
      tables.verdicts("verdicts" + suffix, subject).ifPresent(figures::add);
      addMaps("map" + suffix, subject);
    }
    if (study.subjects().size() > MAX_SUBJECTS) {
      notes.add(
          "Only %s subjects have verdicts and maps; --subject picks another"
              .formatted(MAX_SUBJECTS));
    }
    if (study.contenders().size() > COLUMNS_A_MAP * MAX_MAPS) {
      notes.add(
          "With so many contenders, the maps and tables show an evenly spaced sample of them");
    }
    figures.addAll(tables.iterations());
    addPlots(isPicked);
  }

  private void noteSample(String what, Collection<?> some, Collection<?> all, String nouns) {
    if (some.size() < all.size()) {
      notes.add(
          "%s show %s of %s %s; --problem picks others"
              .formatted(what, some.size(), all.size(), nouns));
    }
  }

  private static <T> Map<Object, List<T>> grouped(List<T> items, Function<T, Object> key) {
    return items.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }

  /** The best gap comes first, and then all others at once. */
  private int rivalRank(Ruling row) {
    Contender rival = row.rival();
    return rival == null ? -1 : row.isOverBestGap() ? -2 : study.contenders().indexOf(rival);
  }

  private void addMaps(String name, Contender subject) {
    Maps maps = new Maps(captions);
    List<Ruling> own =
        study.rulings().stream()
            .filter(row -> row.contender().equals(subject) && row.measure() == Measure.TIME)
            .sorted(Comparator.comparing(this::rivalRank).thenComparing(row -> row.problem().n()))
            .toList();
    List<List<Ruling>> byRival =
        List.copyOf(
            grouped(
                    own.stream().filter(row -> listed.contains(row.problem())).toList(),
                    this::rivalRank)
                .values());
    List<List<List<Ruling>>> parts = split(byRival, COLUMNS_A_MAP, MAX_MAPS);
    for (int k = 0; k < parts.size(); k++) {
      figures.add(
          maps.overRivals(numbered(name, k), parts.get(k).stream().flatMap(List::stream).toList()));
    }
    List<Ruling> headline =
        own.stream().filter(row -> rivalRank(row) == rivalRank(own.get(0))).toList();
    Slugs groups = new Slugs(study.problems().stream().map(Problem::group));
    grouped(headline, row -> row.problem().group()).values().stream()
        .map(
            rows ->
                thinned(
                    thinned(rows, row -> row.problem().n(), COLUMNS_A_MAP),
                    row -> row.problem().family(),
                    MAX_LINES))
        .filter(
            rows ->
                grouped(rows, row -> row.problem().n()).size() > 1
                    && grouped(rows, row -> row.problem().family()).size() > 1)
        .limit(MAX_MAPS)
        .forEach(
            rows ->
                figures.add(
                    maps.overSizes(name + "-" + groups.of(rows.get(0).problem().group()), rows)));
  }

  private static List<Ruling> thinned(List<Ruling> rows, Function<Ruling, Object> key, int most) {
    List<Object> kept = Sample.evenly(rows.stream().map(key).distinct().toList(), most);
    return rows.stream().filter(row -> kept.contains(key.apply(row))).toList();
  }

  private void addPlots(boolean isPicked) {
    Plots plots = new Plots(study, captions, order);
    List<Problem> charted =
        study.problems().stream()
            .filter(
                problem ->
                    study.curves().stream()
                        .anyMatch(curve -> curve.entry().problem().equals(problem)))
            .toList();
    List<Problem> largest =
        grouped(charted, Problem::family).values().stream()
            .map(sizes -> sizes.get(sizes.size() - 1))
            .toList();
    List<Problem> chosen = isPicked ? charted : Sample.evenly(largest, MAX_PLOTS);
    if (charted.isEmpty()) {
      notes.add("There is no convergence plot, as no run has a history");
    } else {
      noteSample("The convergence plots", chosen, study.problems(), "problems");
    }
    Slugs names = new Slugs(study.problems().stream().map(Problem::name));
    chosen.forEach(
        problem ->
            plots
                .convergence("convergence-" + names.of(problem.name()), problem)
                .ifPresent(figures::add));

    List<List<Problem>> families =
        grouped(study.problems(), Problem::family).values().stream()
            .filter(sizes -> sizes.get(0).n() < sizes.get(sizes.size() - 1).n())
            .toList();
    if (families.isEmpty()) {
      notes.add("There is no plot of cost against n, as no problem shown has a second size");
    }
    Slugs familyNames = new Slugs(study.problems().stream().map(Problem::family));
    List<List<Problem>> some = Sample.evenly(families, MAX_PLOTS);
    noteSample("The plots of cost", some, families, "families");
    some.forEach(
        family ->
            plots
                .cost("cost-" + familyNames.of(family.get(0).family()), family)
                .ifPresent(figures::add));
    plots.profile().ifPresent(figures::add);
  }

  /** Cuts a list into parts of about one length. What does not fit the most parts is thinned. */
  static <T> List<List<T>> split(List<T> items, int longest, int mostParts) {
    List<T> kept = Sample.evenly(items, longest * mostParts);
    int parts = (kept.size() + longest - 1) / longest;
    return IntStream.range(0, parts)
        .mapToObj(
            k ->
                kept.subList(
                    (k * kept.size() + parts - 1) / parts,
                    ((k + 1) * kept.size() + parts - 1) / parts))
        .toList();
  }

  static String numbered(String name, int index) {
    return index == 0 ? name : name + "-" + (index + 1);
  }

  /** Returns the content of each file, by its name. */
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    for (Figure figure : figures) {
      files.put(figure.name() + ".csv", figure.csv());
      files.put(figure.name() + ".tex", figure.tex());
    }
    String inputs =
        figures.stream().map(figure -> "\\input{" + figure.name() + "}").collect(joining("\n"));
    files.put(
        "main.tex",
        Figure.fill(
            "main", Map.of("inputs", figures.isEmpty() ? "There is nothing to show." : inputs)));
    return files;
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }
}
