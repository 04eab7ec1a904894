package mdspm.render.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mdspm.report.charts.picture.Cell;
import mdspm.report.charts.picture.Heading;
import mdspm.report.charts.picture.Listing;
import mdspm.report.charts.picture.Numerals;
import mdspm.report.study.OutcomeGroup;
import mdspm.report.study.Study;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/** The report's tables of how the runs ended, and of where they ran. */
record OutcomeTables(Study study) {
  private static final int MAX_LINES = 300;

  Listing failures() {
    return table(
        List.of(text("status"), text("reason"), number("runs"), text("for example")),
        outcome -> outcome.isSolved() ? null : outcome.status() + " " + outcome.reason(),
        group -> {
          OutcomeGroup first = group.get(0);
          boolean varies =
              group.stream()
                  .anyMatch(
                      outcome ->
                          outcome.messageVaries()
                              || !Objects.equals(outcome.message(), first.message()));
          return List.of(
              first.status(),
              first.message() + (varies ? " (the numbers vary)" : ""),
              runs(group),
              example(first));
        });
  }

  Listing warnings() {
    return table(
        List.of(text("warning"), number("runs"), text("for example")),
        OutcomeGroup::warnings,
        group ->
            List.of(String.valueOf(group.get(0).warnings()), runs(group), example(group.get(0))));
  }

  Listing machines() {
    return table(
        List.of(text("CPU"), text("mdspm-sweep"), number("runs"), number("CPU time")),
        outcome -> outcome.cpuModel() + " " + outcome.appVersion(),
        group ->
            List.of(
                String.valueOf(group.get(0).cpuModel()),
                String.valueOf(group.get(0).appVersion()),
                runs(group),
                Numerals.seconds(group.stream().mapToDouble(OutcomeGroup::cpuSeconds).sum())));
  }

  /** Has a line for the outcomes of each key. Those with a null key are left out. */
  private Listing table(
      List<Heading> columns,
      Function<OutcomeGroup, @Nullable String> keyOf,
      Function<List<OutcomeGroup>, List<String>> texts) {
    Map<String, List<OutcomeGroup>> groups = new LinkedHashMap<>();
    for (OutcomeGroup outcome : study.outcomes()) {
      Optional.ofNullable(keyOf.apply(outcome))
          .ifPresent(key -> groups.computeIfAbsent(key, any -> new ArrayList<>()).add(outcome));
    }
    Stream<List<String>> lines = groups.values().stream().limit(MAX_LINES).map(texts);
    if (groups.size() > MAX_LINES) {
      lines =
          Stream.concat(
              lines,
              Stream.of(List.of("and " + Text.grouped(groups.size() - MAX_LINES) + " rarer ones")));
    }
    return new Listing(
        columns,
        lines.map(line -> new Listing.Line(line.stream().map(Cell::new).toList())).toList());
  }

  private static Heading text(String title) {
    return new Heading(title, Heading.Kind.TEXT);
  }

  private static Heading number(String title) {
    return new Heading(title, Heading.Kind.NUMBER);
  }

  private static String runs(List<OutcomeGroup> group) {
    return Text.grouped(group.stream().mapToLong(OutcomeGroup::runs).sum());
  }

  private String example(OutcomeGroup outcome) {
    return study.problemLabels().title(outcome) + ": " + study.labels().setting(outcome);
  }
}
