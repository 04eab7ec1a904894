package mdspm.analysis.report;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdspm.analysis.tables.Json;
import mdspm.store.Submissions;
import org.jspecify.annotations.Nullable;

/**
 * A study as the JSON that model.js reads. A record that a list holds is elsewhere its position.
 */
final class ReportData {
  private static final int MAX_OUTCOMES = 300;
  private static final int MAX_TEXT = 20_000;

  private final Map<String, Object> data = new LinkedHashMap<>();
  private final IdentityHashMap<Object, Integer> positions = new IdentityHashMap<>();

  private ReportData() {}

  static String json(
      Study study, String title, List<String> partial, List<Submissions.Submission> submissions) {
    ReportData page = new ReportData();
    page.list("problems", study.problems());
    page.list("contenders", study.contenders());
    page.list("settings", study.settings());
    page.list("entries", study.entries());
    page.list(
        "caveats",
        study.rulings().stream().flatMap(row -> row.caveats().stream()).distinct().toList());
    page.list("rulings", study.rulings());
    page.list("leads", study.leads());
    page.list("curves", study.curves());
    page.list("searches", study.searches());
    page.list("profiles", study.profiles());
    page.list(
        "outcomes",
        study.outcomes().stream()
            .sorted(Comparator.comparing(row -> -row.runs()))
            .limit(MAX_OUTCOMES)
            .toList());
    page.data.put("unlistedOutcomes", Math.max(0, study.outcomes().size() - MAX_OUTCOMES));
    page.data.put("subjects", study.subjects().stream().map(Study.Contender::name).toList());
    page.data.put(
        "leaders",
        study.leads().stream().map(lead -> Wording.leaders(lead, Study.Contender::label)).toList());
    page.data.put("sampling", study.sampling());
    page.data.put("title", title);
    page.data.put("partial", partial);
    page.data.put("submissions", submissions.stream().map(ReportData::shortened).toList());
    return Json.write(page.data);
  }

  private void list(String name, List<? extends Record> records) {
    data.put(name, Json.table(records, this::link));
    for (int k = 0; k < records.size(); k++) {
      positions.put(records.get(k), k);
    }
  }

  private @Nullable Object link(@Nullable Object value) {
    if (!(value instanceof List<?> items)) {
      return positions.containsKey(value) ? positions.get(value) : value;
    }
    return !items.isEmpty() && items.get(0) instanceof Record first && !positions.containsKey(first)
        ? Json.table(items.stream().map(Record.class::cast).toList(), this::link)
        : items.stream().map(this::link).toList();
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
