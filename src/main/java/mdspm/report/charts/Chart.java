package mdspm.report.charts;

import java.util.List;
import mdspm.report.study.Study;

/**
 * One chart, with every view that a reader may choose. A new chart is one such class and its line
 * in {@link #all}; the report then offers its views, and {@code figures} prints those that are
 * marked.
 */
public interface Chart {
  /** What a chart gets that few papers would print for each problem. */
  int FEW_FIGURES = 3;

  /**
   * How the report introduces a chart.
   *
   * @param id names its section, its saved files and its choices in the page's address
   * @param absence completes a sentence that begins with a problem which the chart lacks
   */
  record Introduction(String id, String title, String note, String absence) {}

  Introduction introduction();

  /** Returns no view if the study has no data for the chart. */
  List<View> views();

  /** Returns on how many problems, families or groups {@code figures} prints it unasked. */
  default int mostFigures() {
    return FEW_FIGURES;
  }

  /** Returns the charts in the order of the report. */
  static List<Chart> all(Study study) {
    return List.of(
        new VerdictChart(study, study.labels()),
        new CostChart(study, study.labels()),
        new MapChart(study),
        new BestBlockChart(study),
        new BlockCostChart(study),
        new SpeedupChart(study),
        new ConvergenceChart(study),
        new BoundChart(study),
        new ScalingChart(study),
        new SearchChart(study),
        new GapChart(study),
        new SpreadChart(study),
        new ProfileChart(study));
  }
}
