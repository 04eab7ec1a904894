package mdspm.job;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.Field;
import mdspm.job.yaml.Numbers;
import mdspm.job.yaml.SweptValues;
import mdspm.model.StopRule;
import mdspm.solver.Check;
import mdspm.solver.Criterion;
import mdspm.solver.Stop;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads and names the stop rules of a job. */
public final class Stops {
  private static final Pattern AMOUNT =
      Pattern.compile("\\G\\s*((?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)\\s*([a-z]*)\\s*");
  private static final Map<String, Double> SECONDS =
      Map.of(
          "ms", 1e-3, "", 1.0, "s", 1.0, "sec", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d",
          86400.0);

  /** Unlike the step, the residual stops every method at the same accuracy. */
  static final String CRITERION = "residual";

  private Stops() {}

  static SweptValues<Stop> read(Entry entry) {
    Stop usual = Stop.DEFAULT;
    SweptValues<Criterion> criteria =
        entry.field("criterion").or(CRITERION).constants(Criterion.class);
    Field tolerance = entry.field("tolerance").or(String.valueOf(usual.tolerance()));
    Field most = entry.field("max_iterations").or(String.valueOf(usual.maxIterations()));
    Field timeout = entry.field("timeout");
    Field cpuLimit = entry.field("cpu_limit");
    Field check = entry.field("check");
    entry.refuseOtherKeys();
    SweptValues<Stop> stops =
        criteria
            .cross(
                tolerance.doubles(Numbers.NOT_NEGATIVE),
                (test, bar) -> new Stop(test, bar, 1, null))
            .cross(most.longs(Numbers.wholes(1, 1_000_000_000_000L)), Map::entry)
            .cross(durations(timeout).cross(durations(cpuLimit), List::of), Stops::limited);
    if (!check.isPresent()) {
      return stops.map(
          stop -> checked(stop, stop.criterion() == Criterion.STEP ? Check.ITERATION : Check.FINE));
    }
    // A fine check of the step is refused. A plain one stands in until the faults are thrown.
    return stops.cross(
        check.constants(Check.class),
        (stop, how) -> check.attempt(() -> checked(stop, how)).orElse(stop));
  }

  private static SweptValues<Optional<Duration>> durations(Field limit) {
    return limit.isPresent()
        ? limit.each(Stops::duration).map(Optional::of)
        : SweptValues.only(Optional.empty());
  }

  private static Stop limited(Map.Entry<Stop, Long> counted, List<Optional<Duration>> times) {
    Stop stop = counted.getKey();
    return new Stop(
        stop.criterion(),
        stop.tolerance(),
        counted.getValue(),
        times.get(0).orElse(null),
        stop.check(),
        times.get(1).orElse(null));
  }

  private static Stop checked(Stop stop, Check check) {
    return new Stop(
        stop.criterion(),
        stop.tolerance(),
        stop.maxIterations(),
        stop.timeout(),
        check,
        stop.cpuLimit());
  }

  public static Stop withoutTimeLimits(Stop stop) {
    return new Stop(stop.criterion(), stop.tolerance(), stop.maxIterations(), null, stop.check());
  }

  private static Duration duration(String text) {
    Matcher amount = AMOUNT.matcher(Text.lower(text));
    double seconds = 0;
    int end = 0;
    while (amount.find()) {
      seconds +=
          Double.parseDouble(amount.group(1)) * SECONDS.getOrDefault(amount.group(2), Double.NaN);
      end = amount.end();
    }
    if (end < text.length() || !(seconds >= 1e-9 && seconds <= 1e9)) {
      throw new IllegalArgumentException(
          "expected a time above 0, such as 500ms, 30s, 10m or 1h30m, not " + Text.quote(text));
    }
    return Duration.ofNanos(Math.round(1e9 * seconds));
  }

  /** Returns the tighter of the two time limits in seconds, which is infinite if there is none. */
  public static double limit(Stop stop) {
    return limit(seconds(stop.timeout()), seconds(stop.cpuLimit()));
  }

  /** A timeout allows less work than as much CPU time, so it counts as just below that. */
  public static double limit(double timeout, double cpuLimit) {
    return Math.min(Double.isFinite(timeout) ? Math.nextDown(timeout) : timeout, cpuLimit);
  }

  public static double seconds(@Nullable Duration limit) {
    return limit == null ? Double.POSITIVE_INFINITY : limit.toNanos() / 1e9;
  }

  static long id(Stop stop) {
    return StopRule.of(stop).id();
  }
}
