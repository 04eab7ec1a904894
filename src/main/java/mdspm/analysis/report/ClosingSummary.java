package mdspm.analysis.report;

import static java.util.stream.Collectors.groupingBy;
import static mdspm.analysis.report.Wording.brief;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.analysis.query.TextTable;
import mdspm.analysis.report.Study.Caveat;
import mdspm.analysis.report.Study.Contender;
import mdspm.analysis.report.Study.Lead;
import mdspm.analysis.report.Study.Problem;
import mdspm.analysis.report.Study.Ruling;
import mdspm.analysis.report.Study.Setting;
import mdspm.analysis.verdicts.Measure;
import mdspm.analysis.verdicts.Verdict.Call;
import mdspm.text.Text;

/** What ends a sweep on standard output. It has the names that SQL needs, and not their labels. */
public final class ClosingSummary {
  private static final int WIDTH = 100;
  private static final int MAX_LINES = 20;
  private static final int MAX_SUBJECTS = 3;
  private static final int MAX_NAME = 40;
  private static final int MAX_CAVEATS = 6;
  private static final int MAX_REASONS = 4;

  private final Study study;
  private final StringBuilder out = new StringBuilder();
  private boolean isCutShort;

  private ClosingSummary(Study study) {
    this.study = study;
  }

  public static String of(Study study) {
    ClosingSummary summary = new ClosingSummary(study);
    summary.iterations();
    summary.verdicts();
    if (summary.isCutShort) {
      summary.out.append("This is a sample; the report and the tables have more.\n");
    }
    summary.outcomes();
    return summary.out.toString();
  }

  /** The paper's table, if it fits whole. Where no verdict follows, as much of it as fits. */
  private void iterations() {
    List<Problem> problems = Sample.byGroup(study.problems(), Problem::family, MAX_LINES);
    Map<List<String>, String> counts = new HashMap<>();
    study
        .entries()
        .forEach(
            entry ->
                counts.put(
                    List.of(entry.problem().name(), entry.setting().name()),
                    Wording.iterations(entry)));
    for (int columns = Math.min(WIDTH / 5, study.settings().size()); columns > 0; columns--) {
      List<Setting> settings = Sample.byGroup(study.settings(), Setting::contender, columns);
      // The method goes above its parameters, which keeps the columns narrow.
      List<List<String>> lines = new ArrayList<>();
      lines.add(line("", settings, setting -> setting.split(" ", 2)[0]));
      lines.add(line("problem", settings, setting -> (setting + " ").split(" ", 2)[1].strip()));
      for (Problem problem : problems) {
        lines.add(
            line(
                Text.printable(problem.name()),
                settings,
                setting -> counts.getOrDefault(List.of(problem.name(), setting), "")));
      }
      List<String> table = format(lines, column -> column > 0, MAX_NAME);
      boolean isWhole =
          settings.size() == study.settings().size() && problems.size() == study.problems().size();
      if (fits(table) && (isWhole || study.leads().isEmpty())) {
        isCutShort |= !isWhole;
        boolean manyGuesses = study.entries().stream().anyMatch(entry -> entry.runs() > 1);
        out.append(
            manyGuesses ? "Iterations, as the median over the solved guesses\n" : "Iterations\n");
        out.append(String.join("\n", table)).append("\n\n");
        return;
      }
    }
  }

  private static List<String> line(
      String first, List<Setting> settings, Function<String, String> text) {
    return Stream.concat(Stream.of(first), settings.stream().map(Setting::name).map(text)).toList();
  }

  /** A long name stands on a line of its own, above its figures. */
  private static List<String> format(
      List<List<String>> lines, IntPredicate alignsRight, int longestName) {
    List<List<String>> narrow =
        lines.stream()
            .map(
                line ->
                    line.get(0).length() > longestName
                        ? join("", line.subList(1, line.size()))
                        : line)
            .toList();
    TextTable table = new TextTable(narrow, alignsRight);
    List<String> text = new ArrayList<>();
    for (int k = 0; k < lines.size(); k++) {
      if (lines.get(k).get(0).length() > longestName) {
        text.add(Text.clip(lines.get(k).get(0), WIDTH));
      }
      text.add(table.format(narrow.get(k)));
    }
    return text;
  }

  private static boolean fits(List<String> table) {
    return table.stream().allMatch(line -> line.length() <= WIDTH);
  }

  private void verdicts() {
    if (study.leads().isEmpty()) {
      return;
    }
    List<Contender> subjects = Sample.evenly(study.subjects(), MAX_SUBJECTS);
    List<Lead> leads =
        Sample.byGroup(
            study.leads(),
            lead -> lead.problem().family(),
            MAX_LINES / Math.max(1, subjects.size()));
    List<Problem> problems = leads.stream().map(Lead::problem).toList();
    Map<Contender, List<Ruling>> headlines =
        study.rulings().stream()
            .filter(row -> subjects.contains(row.contender()) && problems.contains(row.problem()))
            .filter(Ruling::isHeadline)
            .collect(groupingBy(Ruling::contender));
    Map<String, Caveat> caveats =
        Wording.caveats(
            subjects.stream()
                .flatMap(subject -> headlines.getOrDefault(subject, List.of()).stream()));
    List<String> notes = caveats.keySet().stream().limit(MAX_CAVEATS).toList();
    isCutShort |=
        !study.sampling().isEmpty()
            || leads.size() < study.leads().size()
            || subjects.size() < study.subjects().size()
            || notes.size() < caveats.size();
    for (Contender subject : subjects) {
      wrap("", subject.answer());
      List<Ruling> own = headlines.getOrDefault(subject, List.of());
      List<String> table = verdictTable(subject, leads, own, notes, MAX_NAME);
      for (int most = MAX_NAME - 1; !fits(table) && most > 10; most--) {
        table = verdictTable(subject, leads, own, notes, most);
      }
      out.append(own.isEmpty() ? "" : String.join("\n", table) + "\n").append('\n');
    }
    out.setLength(out.length() - 1);
    for (int k = 0; k < notes.size(); k++) {
      wrap("[" + (k + 1) + "] ", Objects.requireNonNull(caveats.get(notes.get(k))).stored());
    }
    out.append('\n');
  }

  /** Takes the subject's rulings against the best gap, and in time against all others. */
  private static List<String> verdictTable(
      Contender subject,
      List<Lead> leads,
      List<Ruling> rulings,
      List<String> notes,
      int longestName) {
    List<Measure> measures =
        rulings.stream().anyMatch(row -> row.rival() != null)
            ? List.of(Measure.values())
            : List.of();
    List<List<String>> lines = new ArrayList<>();
    List<String> heads = measures.stream().map(Measure::toString).toList();
    lines.add(
        join(
            measures.isEmpty() ? "problem" : "speed-up over the gap in",
            heads,
            "quickest of all",
            "over " + Text.clip(subject.name().split(" ", 2)[0], 10),
            "notes"));
    for (Lead lead : leads) {
      List<Ruling> own =
          rulings.stream().filter(row -> row.problem().equals(lead.problem())).toList();
      Optional<Ruling> overAll = own.stream().filter(row -> row.rival() == null).findFirst();
      lines.add(
          join(
              Text.printable(lead.problem().name()),
              measures.stream()
                  .map(
                      measure ->
                          own.stream()
                              .filter(row -> row.rival() != null && row.measure() == measure)
                              .map(row -> brief(row.text()))
                              .findFirst()
                              .orElse(""))
                  .toList(),
              Text.clip(Wording.leaders(lead, Contender::name), longestName)
                  + overAll
                      .filter(row -> row.verdict() == Call.WINS && row.figure() != null)
                      .map(row -> " by " + brief(row.text()))
                      .orElse(""),
              overAll
                  .filter(row -> row.verdict() == Call.LOSES)
                  .map(row -> brief(row.rivalsText()))
                  .orElse(""),
              marks(own, notes)));
    }
    return format(
        lines,
        column -> column > 0 && column != measures.size() + 1 && column != measures.size() + 3,
        longestName);
  }

  private static List<String> join(String first, List<String> middle, String... last) {
    return Stream.of(List.of(first), middle, List.of(last)).flatMap(List::stream).toList();
  }

  /** A star stands for the caveats that find no room below. */
  private static String marks(List<Ruling> rulings, List<String> notes) {
    return Wording.caveats(rulings.stream()).keySet().stream()
        .map(gist -> notes.contains(gist) ? String.valueOf(notes.indexOf(gist) + 1) : "*")
        .distinct()
        .sorted()
        .collect(Collectors.joining(","));
  }

  /** Breaks a paragraph between words, but not inside a command in quotes. */
  private void wrap(String label, String text) {
    StringBuilder line = new StringBuilder(label);
    for (String word : Text.printable(text).split(" (?!--)(?![^' ]+'[).,;]*(?: |$))", -1)) {
      if (line.length() > label.length() && line.length() + word.length() > WIDTH) {
        out.append(line.toString().stripTrailing()).append('\n');
        line = new StringBuilder(" ".repeat(label.length()));
      }
      line.append(word).append(' ');
    }
    out.append(line.toString().stripTrailing()).append('\n');
  }

  private void outcomes() {
    Map<String, Long> unsolved = new TreeMap<>();
    List<String> reasons = new ArrayList<>();
    long total = 0;
    long suspect = 0;
    for (Study.Outcome group : study.outcomes()) {
      long runs = group.runs();
      String status = group.status();
      total += runs;
      suspect += group.suspect() ? runs : 0;
      if (!status.equals("converged")) {
        unsolved.merge(status, runs, Long::sum);
      }
      if (status.equals("error") || group.suspect()) {
        reasons.add(
            (status.equals("error") ? status : "suspect")
                + ": "
                + group.example().name()
                + (runs > 1 ? " and " + Text.grouped(runs - 1) + " more" : "")
                + ": "
                + group.message());
      }
    }
    long converged = total - unsolved.values().stream().mapToLong(Long::longValue).sum();
    long skipped = Objects.requireNonNullElse(unsolved.remove("skipped"), 0L);
    String kinds =
        unsolved.entrySet().stream()
            .map(kind -> Text.grouped(kind.getValue()) + " " + kind.getKey())
            .collect(Collectors.joining(", ", " (", ")"));
    wrap(
        "",
        Text.count(total, "run")
            + ": "
            + Text.grouped(converged)
            + " converged, "
            + Text.grouped(suspect)
            + " of them suspect; "
            + Text.grouped(total - converged - skipped)
            + " did not converge"
            + (unsolved.isEmpty() ? "" : kinds)
            + (skipped > 0 ? "; " + Text.grouped(skipped) + " skipped" : "")
            + ".");
    reasons.stream().sorted().limit(MAX_REASONS).forEach(reason -> wrap("  ", reason));
  }
}
