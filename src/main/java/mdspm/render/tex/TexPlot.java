package mdspm.render.tex;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.report.charts.Wording;
import mdspm.report.charts.picture.Axis;
import mdspm.report.charts.picture.Numerals;
import mdspm.report.charts.picture.Plot;
import mdspm.report.charts.picture.Scale;
import mdspm.report.charts.picture.Series;
import mdspm.report.study.Contender;
import mdspm.report.study.Study;
import mdspm.text.Decimals;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/** Draws plots. A contender keeps its marks and dashes in all of them. */
final class TexPlot {
  /** More contenders than this cannot be told apart in one column. */
  private static final int MAX_CONTENDERS = 6;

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

  /** The palest colours of the report would fade in grey. */
  private static final double SHADE = 0.8;

  /** A legend has two columns if no label is longer. */
  private static final int SHORT_LABEL = 28;

  private static final int LONGEST_LABEL = 60;

  private final List<Contender> subjects;
  private final List<Contender> baselines;
  private final List<Contender> inOrder;
  private final Slugs stems;
  private final boolean drawsAll;

  TexPlot(Study study, List<Contender> subjects, boolean drawsAll) {
    this.subjects = subjects;
    this.drawsAll = drawsAll;
    baselines = subjects.stream().flatMap(subject -> study.baselineOf(subject).stream()).toList();
    inOrder = study.contenders().stream().sorted(study.subjectsFirst()).toList();
    stems = new Slugs(study.contenders().stream().map(Contender::stem));
  }

  /** The CSV file also has the series that are not drawn, so that an edited figure finds them. */
  Figure draw(Plot whole) {
    List<Contender> leftOut = drawsAll ? List.of() : weakest(whole);
    Plot plot = (Plot) whole.keeping(contender -> !leftOut.contains(contender)).orElseThrow();
    List<Series> series =
        plot.series().stream()
            .sorted(Comparator.comparing(one -> inOrder.indexOf(one.contender())))
            .toList();
    boolean hasLegend = plot.y().axis().kind() != Axis.Kind.SERIES;
    String plots =
        series.stream()
            .map(one -> addPlot(one, plot) + (hasLegend ? legendEntry(one) : ""))
            .collect(Collectors.joining("\n"));
    Map<String, String> slots =
        Map.of(
            "axes",
            axis("x", plot.x()) + ",\n    " + axis("y", plot.y()) + level(plot),
            "width",
            hasLegend ? "" : "0.75",
            "columns",
            series.stream().allMatch(one -> one.label().length() <= SHORT_LABEL) ? "2" : "1",
            "plots",
            plots);
    return new Figure(
        "plot",
        slots,
        csv(whole, plot),
        false,
        List.of(Wording.listed("Left out", leftOut.stream().map(Contender::label).toList())));
  }

  /** Spares the subjects, their baselines and the strongest others. */
  private List<Contender> weakest(Plot plot) {
    return plot.series().stream()
        .sorted(
            Comparator.comparing((Series series) -> !subjects.contains(series.contender()))
                .thenComparing(series -> !baselines.contains(series.contender()))
                .thenComparingDouble(Series::cost))
        .map(Series::contender)
        .distinct()
        .skip(MAX_CONTENDERS)
        .sorted(Comparator.comparing(Contender::index))
        .toList();
  }

  private Csv csv(Plot whole, Plot drawn) {
    Csv csv = new Csv();
    String across = whole.x().axis().key();
    List<@Nullable Double> first = whole.series().get(0).column(across);
    if (whole.series().stream().allMatch(series -> series.column(across).equals(first))) {
      csv.numbers(across, first.stream());
    }
    for (Series series : Stream.concat(whole.series().stream(), drawn.series().stream()).toList()) {
      series.columns().forEach((key, values) -> csv.numbers(column(series, key), values.stream()));
    }
    return csv;
  }

  private String column(Series series, String key) {
    return stems.of(series.contender().stem())
        + (series.variant() == 0 ? "" : "-" + (series.variant() + 1))
        + "-"
        + Tex.slug(key);
  }

  private static String axis(String name, Scale scale) {
    List<Scale.Tick> ticks = scale.ticks();
    String mode = scale.base() > 0 ? name + "mode=log, " : "";
    return "%2$s%1$smin=%3$s, %1$smax=%4$s, enlarge %1$s limits=0.03, %1$slabel={%5$s},\n    %1$stick={%6$s}, %1$sticklabels={%7$s}"
        .formatted(
            name,
            mode,
            number(scale.min()),
            number(scale.max()),
            Tex.text(scale.axis().title()),
            ticks.stream().map(tick -> number(tick.value())).collect(Collectors.joining(",")),
            ticks.stream()
                .map(tick -> "{" + Tex.text(Text.clip(tick.label(), SHORT_LABEL)) + "}")
                .collect(Collectors.joining(",")));
  }

  private static String number(double value) {
    return Text.lower(Decimals.shortest(Numerals.shortened(value)));
  }

  private static String level(Plot plot) {
    return plot.level() == null
        ? ""
        : ",\n    extra y ticks={1}, extra y tick labels={}, extra y tick style={grid=major}";
  }

  private String addPlot(Series series, Plot plot) {
    String yKey = plot.y().axis().key();
    boolean isMoved = !series.column(Series.DRAWN).equals(series.column(yKey));
    String y = column(series, isMoved ? Series.DRAWN : yKey);
    String source = "x=" + column(series, plot.x().axis().key()) + ", y=" + y;
    String style = colour(series.contender()) + ", " + shape(series);
    if (!series.column(Series.LOW).isEmpty()) {
      style += ", error bars/.cd, y dir=both, y explicit, error bar style={solid, thin}";
      source +=
          ",\n        y error minus expr={\\thisrow{%1$s}-\\thisrow{%2$s}}, y error plus expr={\\thisrow{%3$s}-\\thisrow{%1$s}}"
              .formatted(y, column(series, Series.LOW), column(series, Series.HIGH));
    }
    return "    \\addplot[%s]\n      table[%s] {\\mdspmdata};".formatted(style, source);
  }

  private static String legendEntry(Series series) {
    return "\n    \\addlegendentry{" + Tex.text(Text.clip(series.label(), LONGEST_LABEL)) + "}";
  }

  private static String colour(Contender contender) {
    int rgb = Integer.parseInt(contender.colour().substring(1), 16);
    return "color={rgb,255:red,%d;green,%d;blue,%d}"
        .formatted(
            Math.round(SHADE * (rgb >> 16)),
            Math.round(SHADE * ((rgb >> 8) & 0xff)),
            Math.round(SHADE * (rgb & 0xff)));
  }

  private String shape(Series series) {
    return switch (series.shape()) {
      case LINE -> line(series);
      case STEPS -> "const plot, " + line(series);
      case DOTS -> "only marks, mark=*";
      case RINGS -> "only marks, mark=o";
      case CROSSES -> "only marks, mark=x";
      case TRIANGLES -> "only marks, mark=triangle";
    };
  }

  private String line(Series series) {
    int rank = inOrder.indexOf(series.contender()) + series.variant();
    int points = series.column(Series.DRAWN).size();
    int every = points / MARKS_A_LINE;
    return DASHES.get(rank % DASHES.size())
        + ", mark="
        + MARKS.get(rank % MARKS.size())
        + (every > 1 ? ", mark repeat=" + every : "")
        + (subjects.contains(series.contender()) ? ", very thick" : "");
  }
}
