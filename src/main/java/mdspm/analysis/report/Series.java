package mdspm.analysis.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import mdspm.analysis.report.Aggregates.CurvePoint;
import mdspm.analysis.report.Aggregates.ProfileStep;
import mdspm.analysis.report.Aggregates.Run;
import mdspm.analysis.report.Study.Contender;
import mdspm.analysis.report.Study.Curve;
import mdspm.analysis.report.Study.Entry;
import mdspm.analysis.report.Study.Point;
import mdspm.analysis.report.Study.Profile;
import mdspm.analysis.report.Study.Setting;
import mdspm.analysis.report.Study.Step;
import mdspm.analysis.verdicts.Measure;
import mdspm.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Turns rows into the lines of charts, with no more digits and points than those can show. */
final class Series {
  private static final int MAX_CURVE_POINTS = 24_000;
  private static final MathContext DIGITS = new MathContext(5);
  private static final MathContext COUNT_DIGITS = new MathContext(13);

  /** As in profile.sql. */
  private static final int STEPS_A_DOUBLING = 8;

  private Series() {}

  static List<Curve> curves(
      List<CurvePoint> rows, Map<Cell.Key, Entry> entries, List<String> sampling) {
    Map<Run, List<Point>> byRun =
        rows.stream()
            .sorted(
                Comparator.comparing((CurvePoint row) -> row.run().guessRank())
                    .thenComparing(row -> row.point().exactIterations()))
            .collect(
                groupingBy(
                    CurvePoint::run, LinkedHashMap::new, mapping(CurvePoint::point, toList())));
    boolean fits = rows.size() <= MAX_CURVE_POINTS;
    int limit = Math.max(2, MAX_CURVE_POINTS / (fits ? 1 : byRun.size()));
    if (!fits) {
      sampling.add("Each convergence curve is thinned to " + limit + " points.");
    }
    List<Curve> curves = new ArrayList<>();
    byRun.forEach(
        (run, points) ->
            curves.add(
                new Curve(
                    entry(run, entries),
                    guess(run),
                    run.guessRank(),
                    Sample.evenly(points, limit).stream().map(Series::shortened).toList())));
    return curves;
  }

  static List<Study.Search> searches(List<Aggregates.Trials> rows, Map<Cell.Key, Entry> entries) {
    return rows.stream()
        .map(
            row ->
                new Study.Search(
                    entry(row.run(), entries),
                    Cell.Setting.searchedKey(row.run().setting()).orElse(""),
                    guess(row.run()),
                    row.search()))
        .toList();
  }

  private static Entry entry(Run run, Map<Cell.Key, Entry> entries) {
    return Objects.requireNonNull(entries.get(new Cell.Key(run.instance(), run.setting())));
  }

  private static String guess(Run run) {
    Double parameter = run.guessParam();
    return Objects.requireNonNullElse(run.guessFile(), run.guess())
        + (parameter == null ? "" : " " + Decimals.shortest(parameter));
  }

  /** All the profiles of a measure end at the same ratio. */
  static List<Profile> profiles(
      List<ProfileStep> rows, Map<String, Contender> contenders, Map<String, Setting> settings) {
    List<Profile> profiles = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      List<ProfileStep> own = rows.stream().filter(row -> row.measure() == measure).toList();
      long last =
          own.stream()
              .map(ProfileStep::step)
              .filter(Objects::nonNull)
              .max(Long::compare)
              .orElse(-1L);
      long end = (last / STEPS_A_DOUBLING + 1) * STEPS_A_DOUBLING;
      for (List<ProfileStep> steps :
          own.stream()
              .collect(groupingBy(row -> Arrays.asList(row.contender(), row.setting())))
              .values()) {
        Contender contender = contenders.get(steps.get(0).contender());
        String name = steps.get(0).setting();
        if (last >= 0 && contender != null && (name == null || settings.containsKey(name))) {
          profiles.add(
              new Profile(
                  contender,
                  name == null ? null : settings.get(name),
                  measure,
                  accumulate(steps, end)));
        }
      }
    }
    return profiles;
  }

  private static List<Step> accumulate(List<ProfileStep> rows, long end) {
    Map<Long, Long> runsAt = new TreeMap<>(Map.of(0L, 0L, end, 0L));
    rows.stream()
        .filter(row -> row.step() != null)
        .forEach(row -> runsAt.put(row.step(), row.runs()));
    double total = (double) rows.stream().mapToLong(ProfileStep::runs).sum();
    List<Step> steps = new ArrayList<>();
    long within = 0;
    for (Map.Entry<Long, Long> step : runsAt.entrySet()) {
      within += step.getValue();
      steps.add(
          new Step(
              round(Math.pow(2, (double) step.getKey() / STEPS_A_DOUBLING), DIGITS),
              round((double) within / total, DIGITS)));
    }
    return steps;
  }

  private static Point shortened(Point point) {
    return new Point(
        round(point.exactIterations(), COUNT_DIGITS),
        point.updates(),
        rounded(point.seconds()),
        rounded(point.stepInf()),
        rounded(point.relativeResidual()),
        rounded(point.errorInf()),
        rounded(point.errorANorm()));
  }

  static @Nullable Double rounded(@Nullable Double value) {
    return value != null && Double.isFinite(value) ? Double.valueOf(round(value, DIGITS)) : null;
  }

  static @Nullable Double count(@Nullable Double value) {
    return value == null ? null : Double.valueOf(round(value, COUNT_DIGITS));
  }

  private static double round(double value, MathContext digits) {
    return BigDecimal.valueOf(value).round(digits).doubleValue();
  }
}
