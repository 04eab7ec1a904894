package mdspm.sweep;

import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** The time that a stage has left, at the pace of its finished work. Times are since it began. */
final class Forecast {
  /** Each expected end, by the time at which it was worked out. */
  private final NavigableMap<Double, Double> ends = new TreeMap<>();

  Forecast() {
    ends.put(0.0, 0.0);
  }

  void advance(double now, double finishedShare) {
    ends.put(now, now / finishedShare);
  }

  /**
   * The shares rest on estimated costs, which can be far off. So there is a forecast only while the
   * clock has not overtaken the one of half this time ago.
   */
  OptionalDouble secondsLeft(double now) {
    double left = ends.lastEntry().getValue() - now;
    boolean hasHeld = ends.floorEntry(now / 2).getValue() > now;
    return hasHeld && left >= 1 ? OptionalDouble.of(left) : OptionalDouble.empty();
  }
}
