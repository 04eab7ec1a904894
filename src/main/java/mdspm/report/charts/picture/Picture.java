package mdspm.report.charts.picture;

import java.util.Optional;
import java.util.function.Predicate;
import mdspm.report.study.Contender;

/** What one view of a chart shows. */
public sealed interface Picture permits Plot, Grid, Listing {
  /**
   * Returns the picture without the lines or columns of the other contenders, if anything is left.
   */
  Optional<Picture> keeping(Predicate<Contender> isShown);
}
