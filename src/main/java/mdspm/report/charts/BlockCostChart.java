package mdspm.report.charts;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import mdspm.model.Measure;
import mdspm.report.charts.picture.Axis;
import mdspm.report.charts.picture.Plot;
import mdspm.report.charts.picture.Series;
import mdspm.report.study.BestBlock;
import mdspm.report.study.Contender;
import mdspm.report.study.Entry;
import mdspm.report.study.Instance;
import mdspm.report.study.Study;

/** What each m costs from one guess, with its interval. */
record BlockCostChart(Study study) implements Chart {
  /** Costs that span more than this factor need a logarithmic axis. */
  private static final double WIDE_SPREAD = 10;

  @Override
  public Introduction introduction() {
    return new Introduction(
        "m",
        "Cost against m",
        "A bar is the range of a cost. Two times tie unless their ranges are also further apart than the machine may have drifted,"
            + " and a time that was taken only once has no bar.",
        "was not solved with two values of m");
  }

  @Override
  public List<View> views() {
    Measure usual = study.usualMeasure();
    List<View> views = new ArrayList<>();
    for (Instance instance : study.instances()) {
      List<String> guesses =
          instance.bestBlocks().stream().map(BestBlock::guess).distinct().toList();
      for (String guess : guesses) {
        for (Measure measure : BestBlock.MEASURES) {
          List<Choice> choices = List.of(new Choice("Guess", guess), Choice.cost(measure, usual));
          view(instance, guess, measure, choices)
              .map(view -> view.printedIf(guess.equals(guesses.get(0)) && measure == usual, "m"))
              .ifPresent(views::add);
        }
      }
    }
    return views;
  }

  private Optional<View> view(
      Instance instance, String guess, Measure measure, List<Choice> choices) {
    List<Entry> solved =
        instance.entries().stream()
            .filter(entry -> entry.reading(guess, measure).isPresent())
            .toList();
    Map<String, List<Entry>> lines = Lines.along("m", solved, study.labels());
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    List<Series> series = new ArrayList<>();
    lines.forEach((label, line) -> series.add(series(label, line, guess, measure)));

    String caption =
        "Cost against m on %s, %s."
            .formatted(
                instance.names().title(), Wording.conditions(List.of(guess), List.of(instance)));
    boolean hasBars =
        series.stream().anyMatch(one -> !one.column(Series.LOW).equals(one.column(Series.HIGH)));
    return Optional.of(
        new View(
                Scope.of(instance),
                choices,
                Plot.of(Lines.parameterAxis("m", lines), costAxis(series, measure), series),
                caption,
                hasBars ? "Bars give its uncertainty." : "Each run was timed once.")
            .withRemarks(best(instance, guess, measure), unsolved(instance, guess, measure)));
  }

  private static Axis costAxis(List<Series> series, Measure measure) {
    String key = Wording.column(measure);
    DoubleSummaryStatistics costs =
        series.stream()
            .flatMap(one -> one.column(key).stream())
            .mapToDouble(Objects::requireNonNull)
            .summaryStatistics();
    return costs.getMax() > WIDE_SPREAD * costs.getMin()
        ? new Axis(key, Wording.axisTitle(measure), Axis.Kind.LOG10)
        : new Axis(key, Wording.axisTitle(measure), Axis.Kind.LINEAR).spanning(0.0);
  }

  private Series series(String label, List<Entry> line, String guess, Measure measure) {
    List<Entry.Reading> readings =
        line.stream().flatMap(entry -> entry.reading(guess, measure).stream()).toList();
    double least = readings.stream().mapToDouble(Entry.Reading::cost).min().orElseThrow();
    return new Series(label, study.contenderOf(line.get(0).setting()), Series.Shape.LINE, least)
        .with("m", line, entry -> Lines.value(entry, "m"))
        .with(Wording.column(measure), readings, Entry.Reading::cost)
        .with(Series.LOW, readings, reading -> reading.interval().low())
        .with(Series.HIGH, readings, reading -> reading.interval().high());
  }

  private Remark best(Instance instance, String guess, Measure measure) {
    List<Remark.Mention> mentions = new ArrayList<>();
    for (Contender subject : study.subjects()) {
      instance.bestBlocks(subject, measure).stream()
          .filter(best -> best.guess().equals(guess) && !best.unbeaten().isEmpty())
          .map(
              best ->
                  BestBlockChart.values(best)
                      + (best.unbeaten().size() > 1 ? " (a tie)" : "")
                      + " for "
                      + subject.label())
          .forEach(text -> mentions.add(new Remark.Mention(subject, text)));
    }
    return new Remark("Best m", mentions);
  }

  private Remark unsolved(Instance instance, String guess, Measure measure) {
    return new Remark(
        "Without a figure at some m",
        instance.entries().stream()
            .filter(
                entry ->
                    entry.setting().number("m").isPresent()
                        && entry.reading(guess, measure).isEmpty())
            .map(entry -> study.contenderOf(entry.setting()))
            .distinct()
            .map(Remark.Mention::new)
            .toList());
  }
}
