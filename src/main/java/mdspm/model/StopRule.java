package mdspm.model;

import java.io.Serializable;
import java.util.Locale;
import mdspm.Ids;
import mdspm.solver.Stop;
import mdspm.text.Text;

/**
 * When the runs on a problem stop. Time limits are no part of it, as they are none of a run's id.
 */
public record StopRule(String criterion, double tolerance, long maxIterations, String stopCheck)
    implements Serializable {
  public static StopRule of(Stop stop) {
    return new StopRule(
        Text.lower(stop.criterion().name()),
        stop.tolerance(),
        stop.maxIterations(),
        Text.lower(stop.check().name()));
  }

  public long id() {
    String test = criterion.toUpperCase(Locale.ROOT);
    return isFine()
        ? Ids.of(test, tolerance, maxIterations, "FINE")
        : Ids.of(test, tolerance, maxIterations);
  }

  public boolean isFine() {
    return stopCheck.equals("fine");
  }
}
