package mdspm.report.study;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import mdspm.model.Setting;
import mdspm.model.StoredTrial;
import org.jspecify.annotations.Nullable;

/**
 * One run whose course is shown: its history, and the trials of its search.
 *
 * @param guess its label
 * @param found what its searches found, and its seed if its setting has several
 */
public record Trace(
    String runId,
    Setting setting,
    String guess,
    boolean isSolved,
    Map<String, Number> found,
    Map<String, List<StoredTrial>> trials,
    List<Point> history)
    implements Serializable {

  /** A row of {@code history}. Those of older formats have no {@code methodSeconds}. */
  public record Point(
      double exactIterations,
      long updates,
      @Nullable Double methodSeconds,
      @Nullable Double stepInf,
      @Nullable Double relativeResidual,
      @Nullable Double errorInf,
      @Nullable Double errorANorm)
      implements Serializable {}

  public Setting tuned() {
    return setting.with(found);
  }

  Trace with(List<Point> points) {
    return new Trace(runId, setting, guess, isSolved, found, trials, points);
  }
}
