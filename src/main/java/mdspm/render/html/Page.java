package mdspm.render.html;

import java.util.ArrayList;
import java.util.List;
import mdspm.compare.Caveat;
import mdspm.compare.Naming;
import mdspm.compare.Verdict;
import mdspm.model.Setting;
import mdspm.report.charts.Chart;
import mdspm.report.charts.View;
import mdspm.report.charts.Wording;
import mdspm.report.charts.picture.Listing;
import mdspm.report.charts.picture.Numerals;
import mdspm.report.study.Contender;
import mdspm.report.study.Instance;
import mdspm.report.study.OutcomeGroup;
import mdspm.report.study.ProblemNames;
import mdspm.report.study.Study;
import mdspm.store.Submissions;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * All that the report's scripts draw.
 *
 * @param subjects with the one that the page opens on first
 * @param sections one for each chart, with the answer first
 */
record Page(
    String title,
    String lead,
    List<String> alerts,
    List<Subject> subjects,
    List<ProblemNames> problems,
    String tuning,
    List<Section> sections,
    List<String> sampling,
    Listing failures,
    Listing warnings,
    Listing machines,
    List<Submissions.Submission> submissions) {

  private static final int MAX_STOPS = 5;
  private static final int MAX_JOB_TEXT = 20_000;

  /** {@code isUsual} tells that its answer is given unasked. */
  record Subject(Contender contender, String answer, boolean isUsual) {}

  record Section(Chart.Introduction introduction, List<View> views) {}

  /** A verdict with the names of its settings. */
  private record ShownVerdict(
      Verdict.Call call,
      @Nullable Double figure,
      @Nullable Double speedup,
      @Nullable Double low,
      @Nullable Double high,
      @Nullable String setting,
      @Nullable String rivalSetting,
      List<Caveat> caveats) {}

  /** Returns the page as JSON. {@code partial} says how far each unfinished job has got. */
  static String json(
      Study study, String title, List<String> partial, List<Submissions.Submission> submissions) {
    OutcomeTables tables = new OutcomeTables(study);
    Page page =
        new Page(
            title,
            lead(study),
            alerts(study, partial),
            subjects(study),
            study.instances().stream().map(Instance::names).toList(),
            tuning(study.outcomes()),
            Chart.all(study).stream()
                .map(chart -> new Section(chart.introduction(), chart.views()))
                .toList(),
            study.sampling(),
            tables.failures(),
            tables.warnings(),
            tables.machines(),
            submissions.stream().map(Page::shortened).toList());
    return Pool.json(page, value -> shown(value, study.labels()));
  }

  private static Object shown(Object value, Naming naming) {
    if (value instanceof View view) {
      return view.worded(any -> true);
    }
    if (value instanceof Verdict verdict) {
      return new ShownVerdict(
          verdict.call(),
          verdict.figure(),
          verdict.speedup(),
          verdict.low(),
          verdict.high(),
          nameOf(verdict.setting()),
          nameOf(verdict.rivalSetting()),
          verdict.caveats());
    }
    return value instanceof Caveat caveat ? caveat.text(naming) : value;
  }

  private static @Nullable String nameOf(@Nullable Setting setting) {
    return setting == null ? null : setting.label();
  }

  private static String lead(Study study) {
    long runs = study.outcomes().stream().mapToLong(OutcomeGroup::runs).sum();
    long solved =
        study.outcomes().stream()
            .filter(OutcomeGroup::isSolved)
            .mapToLong(OutcomeGroup::runs)
            .sum();
    List<String> ends =
        study.instances().stream()
            .map(Instance::stop)
            .map(Wording::end)
            .distinct()
            .limit(MAX_STOPS)
            .toList();
    return "%s, %s of them  solved.%s"
        .formatted(
            Text.count(runs, "run"),
            Text.grouped(solved),
            ends.isEmpty() ? "" : " They run " + Text.list(ends, "or") + ".");
  }

  private static List<String> alerts(Study study, List<String> partial) {
    List<String> alerts =
        new ArrayList<>(
            partial.stream().map(state -> "These results are partial: " + state + ".").toList());
    if (study.outcomes().stream().map(OutcomeGroup::cpuModel).distinct().count() > 1) {
      alerts.add(
          "The runs were timed on several CPU models. Speed-ups in time pair runs on one model only; the other times mix them.");
    }
    return alerts;
  }

  private static List<Subject> subjects(Study study) {
    boolean hasSolved = study.outcomes().stream().anyMatch(OutcomeGroup::isSolved);
    String nothing =
        "No run was solved, so there is nothing to compare. The reasons are listed below.";
    return study.contenders().stream()
        .sorted(study.subjectsFirst())
        .map(
            one ->
                new Subject(
                    one,
                    hasSolved ? Wording.answer(study, one) : nothing,
                    hasSolved && study.subjects().contains(one)))
        .toList();
  }

  private static String tuning(List<OutcomeGroup> outcomes) {
    double searching = outcomes.stream().mapToDouble(OutcomeGroup::searchSeconds).sum();
    double solving = outcomes.stream().mapToDouble(OutcomeGroup::cpuSeconds).sum();
    return searching == 0
        ? ""
        : "Tuned times leave out their searches, which took %s of CPU time beside %s for the runs."
            .formatted(Numerals.seconds(searching), Numerals.seconds(solving));
  }

  private static Submissions.Submission shortened(Submissions.Submission whole) {
    if (whole.job().length() <= MAX_JOB_TEXT) {
      return whole;
    }
    String start =
        whole.job().substring(0, MAX_JOB_TEXT)
            + "\n# The rest is in the result folder, under jobs/.";
    return new Submissions.Submission(whole.time(), whole.fileName(), start, whole.environment());
  }
}
