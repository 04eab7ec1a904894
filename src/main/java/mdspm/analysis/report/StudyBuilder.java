package mdspm.analysis.report;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import mdspm.analysis.report.Study.Caveat;
import mdspm.analysis.report.Study.Contender;
import mdspm.analysis.report.Study.Entry;
import mdspm.analysis.report.Study.Lead;
import mdspm.analysis.report.Study.Problem;
import mdspm.analysis.report.Study.Ruling;
import mdspm.analysis.report.Study.Setting;
import mdspm.analysis.tables.Views;
import mdspm.analysis.verdicts.Measure;
import mdspm.analysis.verdicts.Verdict;
import mdspm.analysis.verdicts.Verdict.Call;
import org.jspecify.annotations.Nullable;

/** Links and words the rows that Spark has aggregated. */
public final class StudyBuilder {
  /** The rulings against all others, with the likeliest winner first. */
  private static final Comparator<Ruling> QUICKEST =
      Comparator.comparing(ruling -> -Objects.requireNonNullElse(ruling.figure(), 0.0));

  private final Aggregates rows;
  private final MethodLabels labels;
  private final Map<Instance, Problem> problems = new LinkedHashMap<>();
  private final Map<String, Contender> contenders = new LinkedHashMap<>();
  private final Map<String, Setting> settings = new LinkedHashMap<>();
  private final Map<Cell.Key, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Caveat> caveats = new HashMap<>();

  private StudyBuilder(Aggregates rows) {
    this.rows = rows;
    labels = new MethodLabels(rows.settings, rows.superseded);
  }

  /**
   * Reads a result folder's tables.
   *
   * @param subject null for the usual ones
   * @param picks parts of the names of the problems to show; none stands for all
   */
  public static Study read(Views views, @Nullable String subject, List<String> picks) {
    return new StudyBuilder(new Aggregates(views, subject, picks)).build();
  }

  private Study build() {
    rows.instances.forEach(cell -> problems.put(cell.instance(), problem(cell)));
    for (Cell.Setting row : rows.settings) {
      Contender contender = contenders.computeIfAbsent(row.contender(), any -> contender(row));
      settings.put(
          row.setting(),
          new Setting(row.setting(), labels.setting(row, null), contender, row.m(), row.ijGap()));
    }
    Map<Instance, List<Cell>> cells = rows.cells.stream().collect(groupingBy(Cell::instance));
    Map<Instance, List<Finding>> findings =
        rows.findings.stream().collect(groupingBy(Finding::instance));
    List<Ruling> rulings = new ArrayList<>();
    List<Lead> leads = new ArrayList<>();
    problems.forEach(
        (instance, problem) -> {
          List<Finding> own = findings.getOrDefault(instance, List.of());
          addEntries(problem, cells.getOrDefault(instance, List.of()), own);
          List<Ruling> ruled = own.stream().flatMap(row -> ruling(problem, row)).toList();
          rulings.addAll(ruled);
          if (!ruled.isEmpty()) {
            leads.add(lead(problem, ruled));
          }
        });
    List<String> sampling = new ArrayList<>(rows.sampling);
    return new Study(
        List.copyOf(problems.values()),
        List.copyOf(contenders.values()),
        rows.subjects.stream().flatMap(name -> Stream.ofNullable(contenders.get(name))).toList(),
        List.copyOf(settings.values()),
        List.copyOf(entries.values()),
        rulings,
        leads,
        Series.curves(rows.curves, entries, sampling),
        Series.searches(rows.searches, entries),
        Series.profiles(rows.profile, contenders, settings),
        rows.outcomes.stream().map(this::outcome).toList(),
        sampling);
  }

  private Problem problem(Cell cell) {
    Cell.Problem problem = cell.problem();
    Instance stop = cell.instance();
    Map<String, Number> columns = new LinkedHashMap<>();
    put(columns, "n", problem.n());
    put(columns, "dimension", problem.dimension());
    put(columns, "length", problem.length());
    put(columns, "noise", problem.noise());
    put(columns, "problem_seed", problem.problemSeed());
    put(columns, "tolerance", stop.tolerance());
    return new Problem(
        rows.labels.name(cell),
        rows.labels.title(cell),
        rows.labels.label(cell),
        rows.labels.family(cell),
        rows.labels.group(cell),
        problem.n(),
        columns,
        problem.parameters(),
        new Study.StopRule(
            stop.criterion(), stop.tolerance(), stop.maxIterations(), stop.stopCheck()));
  }

  private static void put(Map<String, Number> columns, String name, @Nullable Number value) {
    if (value != null) {
      columns.put(name, value);
    }
  }

  private Contender contender(Cell.Setting row) {
    String name = row.contender();
    List<Aggregates.Tally> own =
        rows.tallies.stream().filter(tally -> tally.contender().equals(name)).toList();
    List<String> all = rows.settings.stream().map(Cell.Setting::contender).distinct().toList();
    String label = labels.contender(name);
    return new Contender(
        name,
        label,
        Palette.colour(name, all),
        rows.superseded.contains(name),
        Wording.answer(label, own));
  }

  private void addEntries(Problem problem, List<Cell> cells, List<Finding> findings) {
    // Where some cell lacks the time of the method alone, all show the time with the stop test.
    boolean hasTests =
        cells.stream()
            .anyMatch(
                cell -> cell.counts().solved() > 0 && cell.costs().methodSecondsMedian() == null);
    Map<String, List<Measure>> bestIn = new HashMap<>();
    for (List<Cell> own :
        cells.stream().collect(groupingBy(cell -> cell.setting().contender())).values()) {
      for (Measure measure : Measure.values()) {
        bestIn
            .computeIfAbsent(best(own, measure, hasTests, findings), any -> new ArrayList<>())
            .add(measure);
      }
    }
    for (Cell cell :
        cells.stream().sorted(Comparator.comparing(Cell::setting, Cell.Setting.ORDER)).toList()) {
      Cell.Counts counts = cell.counts();
      Cell.Speedups over = cell.speedups();
      Setting setting = Objects.requireNonNull(settings.get(cell.settingName()));
      entries.put(
          cell.key(),
          new Entry(
              problem,
              setting,
              labels.setting(cell.setting(), cell.foundValue()),
              setting.contender().isSuperseded()
                  ? List.of()
                  : bestIn.getOrDefault(cell.settingName(), List.of()),
              counts.nRuns(),
              counts.solved(),
              counts.solved() < counts.nRuns() ? counts.commonestFailure() : null,
              cell.printedIterations().orElse(null),
              cell.costs().iterationsMin(),
              cell.costs().iterationsMax(),
              Series.count(cell.costs().iterationsMedian()),
              cell.costs().updatesMedian(),
              Series.rounded(cell.costs().in(Measure.TIME, hasTests)),
              Series.rounded(over.iterationSpeedup()),
              Series.rounded(over.updateSpeedup()),
              Series.rounded(over.timeSpeedup()),
              Series.rounded(over.timeSpeedupLow()),
              Series.rounded(over.timeSpeedupHigh())));
    }
  }

  /** The verdicts name the best setting. A contender that met no rival has its cheapest. */
  private static String best(
      List<Cell> own, Measure measure, boolean hasTests, List<Finding> findings) {
    Comparator<Cell> cheapest =
        Comparator.comparing((Cell cell) -> -cell.counts().solved())
            .thenComparing(
                cell -> Objects.requireNonNullElse(cell.costs().in(measure, hasTests), 0.0))
            .thenComparing(Cell::setting, Cell.Setting.ORDER);
    return findings.stream()
        .map(Finding::verdict)
        .filter(
            row ->
                row.measure() == measure
                    && row.rival().equals(Verdict.ALL_OTHERS)
                    && row.contender().equals(own.get(0).setting().contender()))
        .flatMap(row -> Stream.ofNullable(row.setting()))
        .findFirst()
        .orElseGet(() -> Collections.min(own, cheapest).settingName());
  }

  /** Returns nothing if one side is not among the contenders shown. */
  private Stream<Ruling> ruling(Problem problem, Finding finding) {
    Verdict row = finding.verdict();
    Contender contender = contenders.get(row.contender());
    Contender rival = contenders.get(row.rival());
    if (contender == null || (rival == null && !row.rival().equals(Verdict.ALL_OTHERS))) {
      return Stream.empty();
    }
    return Stream.of(
        new Ruling(
            problem,
            contender,
            rival,
            row.measure(),
            entry(finding.instance(), row.setting()),
            entry(finding.instance(), row.rivalSetting()),
            row.verdict(),
            Series.rounded(row.speedup()),
            Series.rounded(row.low()),
            Series.rounded(row.high()),
            Series.rounded(Wording.figure(row)),
            Wording.text(row),
            Wording.text(row.turned()),
            row.caveats().stream()
                .map(
                    text ->
                        caveats.computeIfAbsent(text, any -> new Caveat(text, labels.within(text))))
                .toList()));
  }

  private @Nullable Entry entry(Instance instance, @Nullable String setting) {
    return setting == null ? null : entries.get(new Cell.Key(instance, setting));
  }

  private static Lead lead(Problem problem, List<Ruling> rulings) {
    List<Ruling> unbeaten =
        rulings.stream()
            .filter(
                row ->
                    row.rival() == null
                        && row.measure() == Measure.TIME
                        && row.verdict() != Call.LOSES)
            .sorted(QUICKEST.thenComparing(row -> row.contender().name()))
            .toList();
    boolean isOpen =
        unbeaten.isEmpty()
            || unbeaten.stream()
                .anyMatch(row -> row.verdict() == Call.UNKNOWN || row.verdict() == Call.MIXED);
    return new Lead(problem, unbeaten, isOpen);
  }

  private Study.Outcome outcome(Aggregates.Outcome row) {
    Study.Example problem = rows.labels.example(row.family(), row.n());
    return new Study.Outcome(
        row.status(),
        row.suspect(),
        row.warnings(),
        row.cpuModel(),
        row.appVersion(),
        row.timeLimit(),
        row.runs(),
        row.cpuSeconds(),
        row.searchSeconds(),
        row.message(),
        row.messageVaries(),
        new Study.Example(
            problem.name() + ", " + row.setting(),
            problem.label() + ": " + labels.within(row.setting())));
  }
}
