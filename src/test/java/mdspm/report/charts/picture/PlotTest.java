package mdspm.report.charts.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import mdspm.report.study.Contender;
import org.junit.jupiter.api.Test;

class PlotTest {
  private static final Contender ONE = new Contender("a", "a", "a", "#000000", 0, "a");
  private static final Axis ACROSS = new Axis("x", "x", Axis.Kind.LINEAR);
  private static final Axis DECADES = new Axis("y", "y", Axis.Kind.LOG10);

  private static Plot plot(Axis up, Double... heights) {
    List<Integer> places = IntStream.range(0, heights.length).boxed().toList();
    Series series =
        new Series("a", ONE, Series.Shape.LINE, 0)
            .with("x", places, Integer::doubleValue)
            .with("y", places, k -> heights[k]);
    return Plot.of(ACROSS, up, List.of(series));
  }

  private static List<String> labels(Scale scale) {
    return scale.ticks().stream().map(Scale.Tick::label).toList();
  }

  private static List<Double> drawn(Plot plot) {
    return plot.series().get(0).column(Series.DRAWN);
  }

  @Test
  void aFlatCurveGetsAWholeDecade() {
    assertThat(labels(plot(DECADES, 39.0, 38.999999).y())).containsExactly("10", "100");
    assertThat(labels(plot(DECADES, 1.0, 1.0).y())).containsExactly("1", "10");
  }

  @Test
  void powersOfTwoKeepAllTheirDigits() {
    assertThat(labels(plot(new Axis("y", "y", Axis.Kind.LOG2), 1.0, 3000.0).y()))
        .containsExactly("1", "4", "16", "64", "256", "1,024", "4,096");
  }

  @Test
  void aCurveBeyondTheLimitLeavesThePlotButStaysWithinReachOfTex() {
    Plot plot = plot(DECADES.upTo(100, null), 1e-4, 1.0, 1e200);
    assertThat(labels(plot.y())).startsWith("10⁻⁴").endsWith("10²");
    assertThat(drawn(plot).get(2)).isBetween(1e10, 1e100);
    assertThat(plot.series().get(0).column("y")).endsWith(1e200);
  }

  @Test
  void valuesOffTheScaleGetLabelledBandsOfTheirOwn() {
    Axis banded = new Axis("y", "y", Axis.Kind.LOG2).from(1, "less").upTo(4, "more");
    Plot plot = plot(banded, 0.01, 0.99, 1.0, 3.0, 500.0);
    assertThat(labels(plot.y())).containsExactly("less", "1", "2", "4", "more");
    assertThat(drawn(plot)).containsExactly(0.5, 0.5, 1.0, 3.0, 8.0);
    assertThat(labels(plot(banded, 1.0, 3.0).y())).containsExactly("1", "2", "4");
  }

  @Test
  void aZeroHasNoPlaceOnALogarithmicAxisWithoutABand() {
    assertThat(drawn(plot(DECADES, 1.0, 0.0))).containsExactly(1.0, null);
    assertThat(labels(plot(DECADES.from(0, "0"), 5.0, 0.0).y())).containsExactly("0", "1", "10");
  }

  @Test
  void linearTicksAreRoundNumbers() {
    assertThat(labels(plot(new Axis("y", "y", Axis.Kind.LINEAR), 1.12, 1.9).y()))
        .containsExactly("1", "1.2", "1.4", "1.6", "1.8", "2");
    assertThat(labels(plot(new Axis("y", "y", Axis.Kind.WHOLE), 6.0, 7.0).y()))
        .containsExactly("6", "7");
  }
}
