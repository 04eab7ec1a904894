package mdspm.compare;

import mdspm.compare.Verdict.Call;
import org.jspecify.annotations.Nullable;

/**
 * A rival's cost over one's own, across some guesses. Every speed-up that is stored or shown is
 * one.
 */
public final class Ratio {
  private int guesses;
  private int boundedGuesses;
  private boolean everWins;
  private boolean everLoses;
  private boolean isEverOpen;

  /** Sums of logarithms over the guesses. */
  private double logSpeedup;

  private double logLow;
  private double logHigh;
  private double lastSpeedup;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest;
  private double leastBound = Double.POSITIVE_INFINITY;

  /** Takes in the costs from one more guess. */
  void add(Cost own, Cost rival) {
    double speedup = own.speedup(rival);
    double low = own.leastSpeedup(rival);
    double high = 1 / rival.leastSpeedup(own);
    guesses++;
    lastSpeedup = speedup;
    everWins |= low > 1;
    everLoses |= high < 1;
    isEverOpen |= low <= 1 && high >= 1 && Double.isNaN(speedup);
    logSpeedup += Math.log(speedup);
    logLow += Math.log(low);
    logHigh += Math.log(high);
    lowest = Math.min(lowest, low);
    highest = Math.max(highest, high);
    double bound = own.bound(rival);
    if (!Double.isNaN(bound)) {
      boundedGuesses++;
      leastBound = Math.min(leastBound, bound);
    }
  }

  Call call() {
    if (everWins && everLoses) {
      return Call.MIXED;
    }
    if (isEverOpen || guesses == 0) {
      return Call.UNKNOWN;
    }
    if (logLow > 0 || logHigh < 0) {
      return logLow > 0 ? Call.WINS : Call.LOSES;
    }
    return Double.isNaN(logSpeedup) ? Call.UNKNOWN : Call.TIE;
  }

  public long guesses() {
    return guesses;
  }

  /** Counts the guesses from which the own side was solved, and the rival only cut off. */
  public long boundedGuesses() {
    return boundedGuesses;
  }

  /** Returns the geometric mean, if both costs are known from every guess. */
  public @Nullable Double speedup() {
    return known(guesses == 1 ? lastSpeedup : Math.exp(logSpeedup / guesses));
  }

  public @Nullable Double low() {
    return known(isSplit() ? lowest : Math.exp(logLow / guesses));
  }

  public @Nullable Double high() {
    return known(isSplit() ? highest : Math.exp(logHigh / guesses));
  }

  /** Returns the least ratio so far, over the {@link #boundedGuesses}. */
  public @Nullable Double bound() {
    return known(leastBound);
  }

  /** A mean would hide the guess that stands in the way of a call. */
  private boolean isSplit() {
    return call() == Call.MIXED || call() == Call.UNKNOWN;
  }

  private static @Nullable Double known(double value) {
    return value > 0 && Double.isFinite(value) ? value : null;
  }
}
