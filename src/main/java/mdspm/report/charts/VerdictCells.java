package mdspm.report.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import mdspm.compare.Verdict;
import mdspm.model.Measure;
import mdspm.model.Setting;
import mdspm.report.charts.picture.Cell;
import mdspm.report.charts.picture.Numerals;
import mdspm.report.study.Contender;
import mdspm.report.study.Entry;
import mdspm.report.study.Instance;
import mdspm.report.study.MethodLabels;
import mdspm.report.study.Study;

/** Turns the verdicts on one instance into cells. */
record VerdictCells(Study study, MethodLabels naming, Instance instance) {
  /** The baseline comes first, then all others at once, and then each single rival. */
  static Comparator<String> rivalOrder(Study study, Contender subject) {
    String baseline = study.baselineOf(subject).map(Contender::name).orElse("");
    return Comparator.comparingInt(
        rival ->
            rival.equals(baseline)
                ? -2
                : rival.equals(Verdict.ALL_OTHERS) ? -1 : study.contender(rival).index());
  }

  /** Says what the signs in some cells mean. */
  static String key(List<Cell> cells) {
    List<Verdict> figures =
        cells.stream()
            .map(Cell::verdict)
            .filter(verdict -> verdict != null && verdict.figure() != null)
            .toList();
    List<String> parts = new ArrayList<>();
    if (figures.stream().anyMatch(verdict -> verdict.call() == Verdict.Call.TIE)) {
      parts.add("≈ marks a tie");
    }
    if (figures.stream().anyMatch(verdict -> verdict.speedup() == null)) {
      parts.add("> or < marks a bound");
    }
    return parts.isEmpty() ? "" : String.join(", and ", parts) + ".";
  }

  /**
   * Puts the contender's settings beside the figure, and both sides' and the range in its detail.
   */
  Cell of(Verdict verdict) {
    if (verdict.settings().isEmpty()) {
      return new Cell(text(verdict), Cell.Tone.PLAIN, "", List.of(), null, verdict);
    }
    List<String> detail = new ArrayList<>();
    if (verdict.measure() == Measure.TIME
        && verdict.speedup() != null
        && verdict.low() != null
        && verdict.high() != null) {
      detail.add(Numerals.rounded(verdict.low(), 3) + " to " + Numerals.rounded(verdict.high(), 3));
    }
    detail.add(label(verdict.settings()) + " against " + label(verdict.rivalSettings()));
    String settings = verdict.figure() == null ? "" : naming.varyingValues(verdict.settings());
    return new Cell(text(verdict), Cell.Tone.PLAIN, settings, detail, null, verdict);
  }

  /** Returns a text such as "3.0×", "≈1.1×", ">7.6×" or "unknown". */
  private static String text(Verdict verdict) {
    Double figure = verdict.figure();
    if (figure == null) {
      return verdict.call().toString();
    }
    String bound = verdict.speedup() != null ? "" : verdict.call() == Verdict.Call.WINS ? ">" : "<";
    return (verdict.call() == Verdict.Call.TIE ? "≈" : bound) + Numerals.rounded(figure, 2) + "×";
  }

  private String label(List<Setting> settings) {
    return study.labels().label(tuned(settings));
  }

  private List<Setting> tuned(List<Setting> settings) {
    return settings.stream().map(instance::tuned).toList();
  }

  /** Names the quickest, or all that tie for it. */
  Cell quickest() {
    List<Verdict> unbeaten =
        instance.unbeaten().stream()
            .filter(one -> !study.contender(one.contender()).isPart())
            .toList();
    if (unbeaten.isEmpty()
        || unbeaten.stream()
            .anyMatch(
                one -> one.call() == Verdict.Call.UNKNOWN || one.call() == Verdict.Call.MIXED)) {
      return new Cell("undecided");
    }
    Verdict first = unbeaten.get(0);
    return new Cell(
        unbeaten.stream().map(this::winner).collect(Collectors.joining(" ≈ ")),
        Cell.Tone.PLAIN,
        unbeaten.size() == 1 && first.figure() != null ? "by " + text(first) : "",
        unbeaten.stream().map(one -> label(one.settings())).toList(),
        study.contender(first.contender()).colour(),
        null);
  }

  /** Where a part of a contender is shown too, the contender's name alone could be taken for it. */
  private String winner(Verdict verdict) {
    boolean hasPart =
        study.subjects().stream()
            .anyMatch(subject -> subject.isPart() && subject.whole().equals(verdict.contender()));
    String values =
        hasPart && !verdict.settings().isEmpty() ? naming.varyingValues(verdict.settings()) : "";
    return naming.contender(verdict.contender()) + (values.isEmpty() ? "" : " (" + values + ")");
  }

  /** Says why a contender has no verdict against a rival. */
  Cell absence(Contender subject, String rival) {
    Optional<Entry> own = bestOf(subject.name());
    boolean isOwnFault = own.isEmpty() || own.get().isSkipped();
    Optional<Entry> absent = isOwnFault ? own : bestOf(rival);
    String text = isOwnFault ? (own.isEmpty() ? "not run" : "skipped") : "no rival";
    List<String> reason = absent.map(Entry::failure).map(Entry.Failure::message).stream().toList();
    return new Cell(text, Cell.Tone.FAILED).withDetail(reason);
  }

  private Optional<Entry> bestOf(String contender) {
    return instance.best(Measure.TIME).stream()
        .filter(entry -> entry.setting().contender().equals(contender))
        .findFirst();
  }
}
