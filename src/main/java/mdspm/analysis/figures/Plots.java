package mdspm.analysis.figures;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mdspm.analysis.report.Sample;
import mdspm.analysis.report.Study;
import mdspm.analysis.report.Study.Contender;
import mdspm.analysis.report.Study.Curve;
import mdspm.analysis.report.Study.Entry;
import mdspm.analysis.report.Study.Point;
import mdspm.analysis.report.Study.Problem;
import mdspm.analysis.report.Study.Profile;
import mdspm.analysis.report.Study.Ruling;
import mdspm.analysis.report.Study.Step;
import mdspm.analysis.verdicts.Measure;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/** The line plots. Each contender has one line, at its best setting, and keeps its style in all. */
final class Plots {
  /** Marks and dashes alone tell the lines apart, as the two counts have no common factor. */
  private static final List<String> MARKS =
      List.of(
          "*",
          "square*",
          "triangle*",
          "diamond*",
          "o",
          "square",
          "triangle",
          "x",
          "+",
          "pentagon",
          "asterisk");

  private static final List<String> DASHES =
      List.of("solid", "densely dashed", "densely dotted", "densely dashdotted");
  private static final int MARKS_A_LINE = 5;
  private static final int TICKS = 4;

  /** The palest colours of the report would fade in grey. */
  private static final double SHADE = 0.8;

  /** A legend has two columns if no label is longer. */
  private static final int SHORT_LABEL = 34;

  private static final int LONGEST_LABEL = 60;

  /** {@code source} is what stands in the brackets of pgfplots' {@code table}. */
  private record Line(Contender contender, String label, String source, int points) {}

  private final Study study;
  private final Captions captions;
  private final Comparator<Contender> order;
  private final Slugs columns;

  /** Time, unless the clock gave none. */
  private final Measure measure;

  Plots(Study study, Captions captions, Comparator<Contender> order) {
    this.study = study;
    this.captions = captions;
    this.order = order;
    columns = new Slugs(study.contenders().stream().map(Slugs::key));
    measure =
        study.entries().stream().anyMatch(entry -> entry.solved() > 0 && entry.time() == null)
            ? Measure.UPDATES
            : Measure.TIME;
  }

  private String column(Contender contender, String part) {
    return columns.of(Slugs.key(contender)) + "-" + part;
  }

  private String costColumn() {
    return measure == Measure.TIME ? "seconds" : "updates";
  }

  private String costTitle() {
    return measure == Measure.TIME ? "time (s)" : "updates";
  }

  private @Nullable Double cost(Point point) {
    return measure == Measure.TIME ? point.seconds() : Double.valueOf((double) point.updates());
  }

  private static boolean isPositive(@Nullable Double value) {
    return value != null && value > 0;
  }

  Optional<Figure> convergence(String name, Problem problem) {
    boolean isOfError = problem.stop().criterion().equals("error");
    String norm = isOfError ? "error" : "residual";
    Function<Point, @Nullable Double> height =
        isOfError ? Point::errorInf : Point::relativeResidual;
    Predicate<Point> isDrawn = point -> isPositive(cost(point)) && height.apply(point) != null;
    List<Curve> curves =
        study.curves().stream()
            .filter(curve -> curve.entry().problem().equals(problem) && curve.guessRank() == 1)
            .filter(
                curve ->
                    curve.entry().bestIn().contains(measure)
                        && curve.points().stream().anyMatch(isDrawn))
            .toList();
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    List<Point> drawn =
        curves.stream().flatMap(curve -> curve.points().stream()).filter(isDrawn).toList();
    double least =
        drawn.stream()
            .map(height)
            .filter(Plots::isPositive)
            .mapToDouble(Objects::requireNonNull)
            .min()
            .orElse(1e-16);
    String floor = "1e" + Math.max(-300, (int) Math.floor(Math.log10(least)) - 1);
    boolean hasZeros = !drawn.stream().map(height).allMatch(Plots::isPositive);
    Csv csv = new Csv();
    List<Line> lines = new ArrayList<>();
    double quickest = Double.MAX_VALUE;
    for (Curve curve : curves) {
      Contender contender = curve.entry().setting().contender();
      List<Point> points = curve.points();
      csv.numbers(column(contender, "iterations"), points.stream().map(Point::exactIterations));
      csv.numbers(column(contender, "updates"), points.stream().map(Point::updates));
      csv.numbers(column(contender, "seconds"), points.stream().map(Point::seconds));
      csv.numbers(column(contender, norm), points.stream().map(height));
      String y = column(contender, norm);
      String source =
          "x="
              + column(contender, costColumn())
              + ", "
              + (hasZeros ? "y expr={\\thisrow{%s} + %s}".formatted(y, floor) : "y=" + y);
      lines.add(new Line(contender, curve.entry().label(), source, points.size()));
      quickest =
          Math.min(
              quickest,
              points.stream()
                  .filter(isDrawn)
                  .map(this::cost)
                  .mapToDouble(Objects::requireNonNull)
                  .max()
                  .orElseThrow());
    }
    // The first steps of a fine check would take up most of the axis.
    int start = (int) Math.floor(Math.log10(quickest)) - 1;
    boolean isCut =
        drawn.stream().map(this::cost).anyMatch(cost -> cost != null && cost < Math.pow(10, start));
    List<Entry> best = bestOn(List.of(problem));
    String caption =
        captions.of(
            List.of(
                "Convergence on %s, from the guess %s."
                    .formatted(problem.title(), curves.get(0).guess()),
                "Each method has its best setting"
                    + (measure == Measure.TIME
                        ? ", and its time is spread evenly over its updates."
                        : "."),
                hasZeros ? "A value of zero is drawn at " + floor + "." : "",
                undrawn(best, curves),
                unsolved(best)),
            List.of(problem),
            this::bearsOnPlots);
    String axis =
        "xmode=log, ymode=log, %sxlabel={%s}, ylabel={%s}"
            .formatted(
                isCut ? "xmin=1e" + start + ", " : "",
                costTitle(),
                isOfError ? "largest error" : "relative residual");
    return Optional.of(plot(name, axis, lines, csv, caption));
  }

  /** Takes the problems of one family. */
  Optional<Figure> cost(String name, List<Problem> family) {
    List<Entry> best = bestOn(family);
    Csv csv = new Csv();
    csv.numbers("n", family.stream().map(Problem::n));
    List<Line> lines = new ArrayList<>();
    Map<Contender, List<Entry>> byContender =
        best.stream()
            .filter(entry -> isPositive(measure == Measure.TIME ? entry.time() : entry.updates()))
            .collect(
                groupingBy(entry -> entry.setting().contender(), LinkedHashMap::new, toList()));
    byContender.forEach(
        (contender, own) -> {
          csv.numbers(column(contender, "iterations"), along(family, own, Entry::iterations));
          csv.numbers(column(contender, "updates"), along(family, own, Entry::updates));
          csv.numbers(column(contender, "seconds"), along(family, own, Entry::time));
          lines.add(
              new Line(
                  contender, contender.label(), "x=n, y=" + column(contender, costColumn()), 1));
        });
    String caption =
        captions.of(
            List.of(
                "Cost against n on %s, with each method at its best setting for each size."
                    .formatted(family.get(0).family()),
                unsolved(best)),
            family,
            this::bearsOnPlots);
    List<Long> ticks = Sample.evenly(family.stream().map(Problem::n).distinct().toList(), TICKS);
    String axis =
        "xmode=log, ymode=log, xlabel={$n$}, ylabel={%s},\n    xtick={%s}, xticklabels={%s}"
            .formatted(
                costTitle(),
                ticks.stream().map(String::valueOf).collect(joining(",")),
                ticks.stream().map(n -> "{" + Text.grouped(n) + "}").collect(joining(",")));
    return lines.isEmpty() ? Optional.empty() : Optional.of(plot(name, axis, lines, csv, caption));
  }

  private static Stream<@Nullable Double> along(
      List<Problem> family, List<Entry> own, Function<Entry, @Nullable Double> cost) {
    List<@Nullable Double> costs = new ArrayList<>();
    for (Problem problem : family) {
      costs.add(
          own.stream()
              .filter(entry -> entry.problem().equals(problem))
              .findFirst()
              .map(cost)
              .orElse(null));
    }
    return costs.stream();
  }

  Optional<Figure> profile() {
    Csv csv = new Csv();
    List<Line> lines = new ArrayList<>();
    for (Profile profile :
        study.profiles().stream()
            .filter(one -> one.measure() == measure && one.setting() == null)
            .sorted(Comparator.comparing(Profile::contender, order))
            .toList()) {
      Contender contender = profile.contender();
      csv.numbers(column(contender, "ratio"), profile.steps().stream().map(Step::ratio));
      csv.numbers(column(contender, "share"), profile.steps().stream().map(Step::share));
      String source =
          "x=%s, y=%s".formatted(column(contender, "ratio"), column(contender, "share"));
      lines.add(new Line(contender, contender.label(), source, profile.steps().size()));
    }
    String caption =
        captions.of(
            List.of(
                "Performance profiles in %s, after Dolan and Moré.".formatted(measure),
                "Each gives the share of problems and guesses on which a method, at its best setting, costs at most τ times the best.",
                "Where a method fails or does not apply, that counts against it."),
            study.problems(),
            this::bearsOnPlots);
    String axis =
        "xmode=log, log basis x=2, log ticks with fixed point, const plot, xmin=1, ymin=0, ymax=1.03, enlarge x limits=0.02, xlabel={$\\tau$}, ylabel={share}";
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(plot("profile", axis, lines, csv, caption));
  }

  private boolean bearsOnPlots(Ruling ruling) {
    return ruling.measure() == measure && study.subjects().contains(ruling.contender());
  }

  private List<Entry> bestOn(List<Problem> problems) {
    return study.entries().stream()
        .filter(entry -> problems.contains(entry.problem()) && entry.bestIn().contains(measure))
        .toList();
  }

  private static String undrawn(List<Entry> best, List<Curve> curves) {
    String list =
        best.stream()
            .filter(
                entry ->
                    entry.solved() > 0
                        && curves.stream().noneMatch(curve -> curve.entry().equals(entry)))
            .map(Entry::label)
            .collect(joining("; "));
    return list.isEmpty() ? "" : "Solved, but with no curve from this guess: " + list + ".";
  }

  private String unsolved(List<Entry> best) {
    boolean isOneSize = best.stream().map(Entry::problem).distinct().count() == 1;
    String list =
        best.stream()
            .filter(entry -> entry.solved() == 0 && !"skipped".equals(entry.failure()))
            .sorted(Comparator.comparing(entry -> entry.setting().contender(), order))
            .map(
                entry ->
                    entry.setting().contender().label()
                        + (isOneSize ? " (" + entry.failure() + ")" : " at some size"))
            .distinct()
            .collect(joining(", "));
    return list.isEmpty() ? "" : "Not solved: " + list + ".";
  }

  private Figure plot(String name, String axis, List<Line> lines, Csv csv, String caption) {
    String plots =
        lines.stream()
            .sorted(Comparator.comparing(Line::contender, order))
            .map(this::addPlot)
            .collect(joining("\n"));
    boolean isNarrow = lines.stream().allMatch(line -> line.label().length() <= SHORT_LABEL);
    return Figure.of(
        name,
        "plot",
        csv,
        Map.of("axis", axis, "columns", isNarrow ? "2" : "1", "plots", plots, "caption", caption));
  }

  private String addPlot(Line line) {
    Contender contender = line.contender();
    int rank = study.contenders().stream().sorted(order).toList().indexOf(contender);
    int rgb = Integer.parseInt(contender.colour().substring(1), 16);
    return "    \\addplot[color={rgb,255:red,%d;green,%d;blue,%d}, %s, mark=%s%s%s]\n      table[%s] {\\mdspmdata};\n    \\addlegendentry{%s}"
        .formatted(
            Math.round(SHADE * (rgb >> 16)),
            Math.round(SHADE * ((rgb >> 8) & 0xff)),
            Math.round(SHADE * (rgb & 0xff)),
            DASHES.get(rank % DASHES.size()),
            MARKS.get(rank % MARKS.size()),
            line.points() > 2 * MARKS_A_LINE ? ", mark repeat=" + line.points() / MARKS_A_LINE : "",
            study.subjects().contains(contender) ? ", very thick" : "",
            line.source(),
            Tex.text(Text.clip(line.label(), LONGEST_LABEL)));
  }
}
