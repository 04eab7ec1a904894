package mdspm.analysis.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.analysis.report.Aggregates.Curve;
import mdspm.analysis.report.Aggregates.CurvePoint;
import mdspm.analysis.report.Aggregates.Outcome;
import mdspm.analysis.report.Aggregates.Point;
import mdspm.analysis.tables.Json;
import mdspm.analysis.verdicts.Measure;
import mdspm.analysis.verdicts.Verdict;
import mdspm.store.Submissions;
import mdspm.text.Decimals;
import org.jspecify.annotations.Nullable;

/** The findings as the JSON that the report's script reads. */
final class ReportData {
  private static final int MAX_CURVE_POINTS = 24_000;
  private static final int MAX_ANSWERS = 400;
  private static final int MAX_OUTCOMES = 300;
  private static final int MAX_TEXT = 20_000;
  private static final MathContext DIGITS = new MathContext(5);
  private static final MathContext COUNT_DIGITS = new MathContext(13);

  /** In these, {@code problem} and {@code setting} are positions in the page's lists of those. */
  record PageProblem(
      String title,
      String family,
      long n,
      String group,
      Map<String, @Nullable Number> columns,
      @Nullable String parameters,
      String check) {}

  record PageCell(
      int problem,
      int setting,
      long runs,
      long solved,
      @Nullable String failure,
      @Nullable Long printed,
      @Nullable Long least,
      @Nullable Long most,
      @Nullable Double iterations,
      @Nullable Double updates,
      @Nullable Double time,
      @Nullable Double iterationsSpeedup,
      @Nullable Double updatesSpeedup,
      @Nullable Double timeSpeedup,
      @Nullable Double timeLow,
      @Nullable Double timeHigh) {}

  /** {@code caveats} are positions in the page's list of those, as the same few recur. */
  record PageVerdict(
      int problem,
      String subject,
      String rival,
      Measure measure,
      @Nullable String own,
      @Nullable String other,
      Verdict.Call verdict,
      @Nullable Double speedup,
      @Nullable Double low,
      @Nullable Double high,
      List<Integer> caveats) {}

  record PageCurve(int problem, int setting, String guess, int guessRank, Object points) {}

  private final Aggregates aggregates;
  private final Labels labels;
  private final List<String> sampling;
  private final Map<Object, Integer> positions = new HashMap<>();

  /** Where some cell lacks the time of the method alone, all show the time with the stop test. */
  private final Set<Instance> timedWithTests;

  private final Map<String, Integer> caveats = new LinkedHashMap<>();

  ReportData(Aggregates aggregates) {
    this.aggregates = aggregates;
    labels = new Labels(aggregates);
    sampling = new ArrayList<>(aggregates.sampling);
    timedWithTests =
        aggregates.cells.stream()
            .filter(
                cell -> cell.counts().solved() > 0 && cell.costs().methodSecondsMedian() == null)
            .map(Cell::instance)
            .collect(Collectors.toSet());
    for (int k = 0; k < aggregates.settings.size(); k++) {
      positions.put(aggregates.settings.get(k).setting(), k);
    }
    for (int k = 0; k < aggregates.instances.size(); k++) {
      positions.put(aggregates.instances.get(k).instance(), k);
    }
  }

  String toJson(String title, List<String> partial, List<Submissions.Submission> submissions) {
    Stream<String> stops = aggregates.instances.stream().map(Cell::instance).map(Labels::criterion);
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("title", title);
    data.put("partial", partial);
    data.put("stops", stops.distinct().limit(5).toList());
    data.put("settings", aggregates.settings);
    data.put("problems", Json.table(aggregates.instances.stream().map(this::problem).toList()));
    data.put("cells", Json.table(aggregates.cells.stream().map(this::cell).toList()));
    data.put("answers", answers());
    data.put("verdicts", Json.table(verdicts()));
    data.put("caveats", caveats.keySet());
    data.put("profile", Json.table(aggregates.profile));
    data.put("curves", curves());
    data.put("outcomes", outcomes());
    data.put("submissions", submissions.stream().map(ReportData::shortened).toList());
    data.put("sampling", sampling);
    return Json.write(data);
  }

  private PageProblem problem(Cell cell) {
    Cell.Problem problem = cell.problem();
    Map<String, @Nullable Number> columns = new LinkedHashMap<>();
    columns.put("n", problem.n());
    columns.put("dimension", problem.dimension());
    columns.put("length", problem.length());
    columns.put("noise", problem.noise());
    columns.put("problem_seed", problem.problemSeed());
    columns.put("tolerance", cell.instance().tolerance());
    columns.values().removeIf(Objects::isNull);
    return new PageProblem(
        labels.title(cell),
        labels.family(problem.family(), cell.instance()),
        problem.n(),
        labels.group(cell),
        columns,
        problem.parameters(),
        cell.instance().stopCheck());
  }

  private PageCell cell(Cell cell) {
    Cell.Counts counts = cell.counts();
    Cell.Costs costs = cell.costs();
    Cell.Speedups over = cell.speedups();
    return new PageCell(
        position(cell.instance()),
        position(cell.settingName()),
        counts.nRuns(),
        counts.solved(),
        counts.solved() < counts.nRuns() ? counts.commonestFailure() : null,
        cell.printedIterations().orElse(null),
        costs.iterationsMin(),
        costs.iterationsMax(),
        rounded(costs.iterationsMedian(), COUNT_DIGITS),
        costs.updatesMedian(),
        rounded(
            timedWithTests.contains(cell.instance())
                ? costs.cpuSecondsMedian()
                : costs.methodSecondsMedian(),
            DIGITS),
        rounded(over.iterationSpeedup(), DIGITS),
        rounded(over.updateSpeedup(), DIGITS),
        rounded(over.timeSpeedup(), DIGITS),
        rounded(over.timeSpeedupLow(), DIGITS),
        rounded(over.timeSpeedupHigh(), DIGITS));
  }

  private List<Answers.Answer> answers() {
    List<Answers.Answer> answers = Answers.of(aggregates, labels);
    if (answers.size() > MAX_ANSWERS) {
      sampling.add("The answer is cut off after " + MAX_ANSWERS + " lines.");
    }
    return answers.subList(0, Math.min(MAX_ANSWERS, answers.size()));
  }

  private List<PageVerdict> verdicts() {
    return aggregates.findings.stream()
        .filter(
            row ->
                aggregates.subjects.contains(row.verdict().contender())
                    && positions.containsKey(row.instance()))
        .map(row -> verdict(position(row.instance()), row.verdict()))
        .toList();
  }

  private PageVerdict verdict(int problem, Verdict row) {
    return new PageVerdict(
        problem,
        row.contender(),
        row.rival(),
        row.measure(),
        row.setting(),
        row.rivalSetting(),
        row.verdict(),
        rounded(row.speedup(), DIGITS),
        rounded(row.low(), DIGITS),
        rounded(row.high(), DIGITS),
        row.caveats().stream()
            .map(text -> caveats.computeIfAbsent(text, any -> caveats.size()))
            .toList());
  }

  private List<Outcome> outcomes() {
    if (aggregates.outcomes.size() > MAX_OUTCOMES) {
      sampling.add("Only the " + MAX_OUTCOMES + " commonest outcomes are counted.");
    }
    return aggregates.outcomes.stream()
        .sorted(Comparator.comparing(outcome -> -outcome.runs()))
        .limit(MAX_OUTCOMES)
        .toList();
  }

  private List<PageCurve> curves() {
    Map<Curve, List<Point>> byRun =
        aggregates.curves.stream()
            .sorted(Comparator.comparing(row -> row.point().exactIterations()))
            .collect(groupingBy(CurvePoint::curve, mapping(CurvePoint::point, toList())));
    boolean fits = aggregates.curves.size() <= MAX_CURVE_POINTS;
    int limit = MAX_CURVE_POINTS / (fits ? 1 : byRun.size());
    if (!fits) {
      sampling.add("Each convergence curve is thinned to " + limit + " points.");
    }
    List<PageCurve> curves = new ArrayList<>();
    byRun.forEach(
        (curve, points) ->
            curves.add(
                new PageCurve(
                    position(curve.instance()),
                    position(curve.setting()),
                    describeGuess(curve),
                    curve.guessRank(),
                    Json.table(
                        Sample.evenly(points, limit).stream().map(ReportData::rounded).toList()))));
    return curves;
  }

  private static String describeGuess(Curve curve) {
    Double parameter = curve.guessParam();
    return Objects.requireNonNullElse(curve.guessFile(), curve.guess())
        + (parameter == null ? "" : " " + Decimals.shortest(parameter));
  }

  private int position(Object instanceOrSetting) {
    return Objects.requireNonNull(positions.get(instanceOrSetting));
  }

  private static Point rounded(Point point) {
    return new Point(
        BigDecimal.valueOf(point.exactIterations()).round(COUNT_DIGITS).doubleValue(),
        point.updates(),
        rounded(point.seconds(), DIGITS),
        rounded(point.stepInf(), DIGITS),
        rounded(point.relativeResidual(), DIGITS),
        rounded(point.errorInf(), DIGITS),
        rounded(point.errorANorm(), DIGITS));
  }

  private static @Nullable Double rounded(@Nullable Double value, MathContext digits) {
    return value != null && Double.isFinite(value)
        ? Double.valueOf(BigDecimal.valueOf(value).round(digits).doubleValue())
        : null;
  }

  private static Submissions.Submission shortened(Submissions.Submission whole) {
    if (whole.job().length() <= MAX_TEXT) {
      return whole;
    }
    String start =
        whole.job().substring(0, MAX_TEXT) + "\n# The rest is in the result folder, under jobs/.";
    return new Submissions.Submission(whole.time(), whole.fileName(), start, whole.environment());
  }
}
