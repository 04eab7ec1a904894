package mdspm.solver;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import mdspm.matrix.Equations;
import mdspm.matrix.Vectors;

/**
 * Judges whether an x that passed its criterion is a solution. Every measure is a ratio that keeps
 * its value when A, b, x or a single row is multiplied by a number.
 */
final class Suspicion {
  /** The share of ‖x‖∞ above which a known error is suspect. */
  private static final double KNOWN_LIMIT = 0.01;

  /** Someone who stops on the error may ask for less accuracy, down to this. */
  private static final double LOOSEST = 0.2;

  private static final double ESTIMATED_LIMIT = 0.05;

  /** A residual, over the diagonal, below this share of both x and b is not looked into. */
  private static final double NEGLIGIBLE = 1e-4;

  private Suspicion() {}

  /** Says why x is suspect, if it is. */
  static Optional<String> of(
      LinearSystem system, double[] guess, double[] x, Norms norms, Stop stop) {
    Criterion criterion = stop.criterion();
    if (system.exact != null) {
      double limit = criterion == Criterion.ERROR ? LOOSEST : KNOWN_LIMIT;
      return when(
          norms.error() > limit * Vectors.maxNorm(system.exact),
          () -> "the error is still " + number(norms.error()),
          criterion == Criterion.ERROR ? "a smaller tolerance" : "the criterion error");
    }
    String remedy = criterion == Criterion.STEP ? "the criterion residual" : "the criterion step";
    if (system.normOfB == 0) {
      // The solution is 0, so only the guess has a size to measure against.
      double size = Vectors.maxNorm(x);
      return when(
          size > KNOWN_LIMIT * Vectors.maxNorm(guess),
          () -> "b = 0 and x is still " + number(size),
          remedy + ", or a smaller tolerance");
    }
    return when(
        isFarOff(system.equations, x),
        () ->
            criterion == Criterion.STEP
                ? "the relative residual is still " + number(norms.relativeResidual())
                : "x is still far from the solution in rows that weigh little in the residual",
        remedy + ", or a smaller tolerance");
  }

  private static boolean isFarOff(Equations system, double[] x) {
    double[] r = new double[x.length];
    system.residual(x, r);
    double load = 0;
    for (int i = 0; i < r.length; i++) {
      r[i] /= system.diagonal[i];
      load = Math.max(load, Math.abs(system.b[i]) / system.diagonal[i]);
    }
    double residual = Vectors.maxNorm(r);
    double size = Vectors.maxNorm(x);
    if (residual <= NEGLIGIBLE * Math.min(load, size)) {
      return false;
    }
    ErrorEstimate error = ErrorEstimate.of(system, r);
    return error.size() > ESTIMATED_LIMIT * size
        || (!error.isReliable() && residual > KNOWN_LIMIT * Math.min(load, size));
  }

  private static Optional<String> when(boolean isSuspect, Supplier<String> sign, String remedy) {
    return isSuspect
        ? Optional.of("the criterion passed, but " + sign.get() + "; use " + remedy)
        : Optional.empty();
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.2g", value);
  }
}
