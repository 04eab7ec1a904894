package mdspm.solver;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import mdspm.matrix.Equations;
import mdspm.matrix.Vectors;
import mdspm.solver.method.GaussSeidel;

/**
 * Judges whether an x that passed its criterion is a solution. Every measure is a ratio that keeps
 * its value when A, b, x or a single row is multiplied by a number.
 */
final class Suspicion {
  /** The share of ‖x‖∞ above which a known error is suspect. */
  private static final double KNOWN_LIMIT = 0.01;

  /**
   * Under the criterion error the user has chosen the accuracy, so only an error above this share
   * is suspect.
   */
  private static final double LOOSEST = 0.2;

  private static final double ESTIMATED_LIMIT = 0.05;

  /**
   * A loose residual asks for a rough x. So no share of ‖x‖∞ up to this many times its tolerance is
   * suspect.
   */
  private static final double ERROR_OVER_RESIDUAL = 1e4;

  /** The estimate gets this share of the time limit, even after a solve that has used it all. */
  private static final double LEAST_SHARE = 0.1;

  /** Beyond this ratio of diagonal entries, some rows are lost in the rounding of others. */
  private static final double BADLY_SCALED = 1e8;

  private final LinearSystem system;

  private final Stop stop;
  private final Deadline deadline;
  private boolean wasCutShort;

  Suspicion(LinearSystem system, Stop stop, Deadline deadline) {
    this.system = system;

    this.stop = stop;
    this.deadline = deadline;
  }

  /** Says why x is suspect, if it is. */
  Optional<String> of(Method method, double[] guess, double[] x, Norms norms) {
    return sign(guess, x)
        .map(sign -> "the criterion passed, but " + sign + "; use " + remedy(method, norms));
  }

  /** Says so if x could not be judged in time. */
  Optional<String> warning() {
    return wasCutShort
        ? Optional.of(
            "the time limit cut short the estimate of a converged run's error, which may be large")
        : Optional.empty();
  }

  private double share(double usual) {
    return stop.criterion() == Criterion.RESIDUAL
        ? Math.max(usual, ERROR_OVER_RESIDUAL * stop.tolerance())
        : usual;
  }

  /** Words what shows that x is far from the solution, if anything does. */
  Optional<String> sign(double[] guess, double[] x) {
    if (system.exact != null && !Vectors.isZero(system.exact)) {
      double limit = stop.criterion() == Criterion.ERROR ? LOOSEST : share(KNOWN_LIMIT);
      double error = Vectors.maxDistance(x, system.exact);
      return above(error, limit * Vectors.maxNorm(system.exact), "the error is still %.2g");
    }
    double size = Vectors.maxNorm(x);
    // With b = 0 the solution is 0, so only the guess has a size to measure against.
    return system.normOfB == 0
        ? above(size, share(KNOWN_LIMIT) * Vectors.maxNorm(guess), "b = 0 and x is still %.2g")
        : estimatedSign(system.equations, x, size);
  }

  private Optional<String> estimatedSign(Equations equations, double[] x, double size) {
    double[] r = ErrorEstimate.scaledResidual(equations, x);
    double load = 0;
    for (int i = 0; i < r.length; i++) {

      load = Math.max(load, Math.abs(equations.b[i]) / equations.diagonal[i]);
    }
    double residual = Vectors.maxNorm(r);
    double limit = share(ESTIMATED_LIMIT) * size;
    // Varah's bound: the error is at most the residual over the margin of diagonal dominance.
    if (residual <= limit * system.dominance()) {
      return Optional.empty();
    }
    ErrorEstimate error = ErrorEstimate.of(equations, r, deadline.rest(LEAST_SHARE)::hasPassed);
    Optional<String> sign = above(error.size(), limit, "the error is estimated at %.2g");
    if (sign.isEmpty() && !error.isReliable()) {
      String unbalanced = "a row's residual over its diagonal entry is still %.2g";
      sign = above(residual, share(KNOWN_LIMIT) * Math.min(load, size), unbalanced);
    }
    wasCutShort = sign.isEmpty() && error.isCutShort();
    return sign.map(text -> text + String.format(Locale.ROOT, ", in an x of size %.2g", size));
  }

  /** Advises only criteria that would not have let this x pass. */
  private String remedy(Method method, Norms norms) {
    Criterion criterion = stop.criterion();
    if (system.exact != null) {
      return criterion == Criterion.ERROR ? "a smaller tolerance" : "the criterion error";
    }
    boolean isByStep = criterion == Criterion.STEP;
    if (isByStep && norms.relativeResidual() >= stop.tolerance()) {
      return "the criterion residual, or a smaller tolerance";
    }
    var diagonal = Arrays.stream(system.equations.diagonal).summaryStatistics();
    boolean isBadlyScaled = diagonal.getMax() > BADLY_SCALED * diagonal.getMin();
    return isBadlyScaled && !(isByStep && method.type instanceof GaussSeidel)
        ? "gauss_seidel with the criterion step, which rows of very unequal scale do not mislead"
        : "a smaller tolerance";
  }

  private static Optional<String> above(double value, double limit, String format) {
    return value > limit
        ? Optional.of(String.format(Locale.ROOT, format, value))
        : Optional.empty();
  }
}
