package mdspm.report.charts;

import java.util.List;
import mdspm.model.Measure;
import mdspm.report.study.Contender;
import mdspm.report.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * One option of one of a chart's lists.
 *
 * @param isUsual whether the list starts on it; otherwise a list starts on its first option
 * @param contender the list starts on it while that is the subject; it may be null
 */
public record Choice(String list, String option, boolean isUsual, @Nullable Contender contender) {
  /** The order in which a list offers the measures. */
  static final List<Measure> MEASURES = List.of(Measure.TIME, Measure.UPDATES, Measure.ITERATIONS);

  Choice(String list, String option) {
    this(list, option, false, null);
  }

  static Choice cost(Measure measure, Measure usual) {
    return new Choice("Cost", measure.toString(), measure == usual, null);
  }

  static Choice settings(boolean showsAll) {
    return new Choice("Settings", showsAll ? "all" : "each contender's best");
  }

  /** Returns the values of {@code showsAll} that make a difference in a study. */
  static List<Boolean> breadths(Study study) {
    return study.settings().size()
            > study.contenders().stream().filter(one -> !one.isPart()).count()
        ? List.of(false, true)
        : List.of(false);
  }

  Choice usualIf(boolean condition) {
    return new Choice(list, option, condition, contender);
  }
}
