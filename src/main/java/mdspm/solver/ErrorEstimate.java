package mdspm.solver;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import mdspm.matrix.Equations;
import mdspm.matrix.Vectors;
import mdspm.solver.method.SplitMix64;

/**
 * The size of the error that a residual stands for. It solves D⁻¹A·d = D⁻¹r roughly, for A's
 * diagonal D, by van der Vorst's BiCGStab. That needs no symmetry, and finds the smooth errors on
 * which the methods under study stall.
 *
 * @param size ‖d‖∞ for the d with the least residual
 * @param isReliable whether that residual is small
 */
record ErrorEstimate(double size, boolean isReliable, boolean isCutShort) {
  private static final double REDUCTION = 1e-4;
  private static final double RELIABLE = 0.1;

  /** Takes D⁻¹r, which it overwrites. */
  static ErrorEstimate of(Equations system, double[] r, BooleanSupplier isTimeUp) {
    int n = r.length;
    double scale = Vectors.normalise(r);
    double first = Math.sqrt(Vectors.dot(r, r));
    // r itself may be local, and soon orthogonal to all later residuals.
    SplitMix64 random = new SplitMix64(1);
    double[] shadow = DoubleStream.generate(random::nextDouble).limit(n).toArray();
    double[] d = new double[n];
    double[] p = r.clone();
    double[] v = new double[n];
    double[] t = new double[n];
    double least = 1;
    double size = 0;
    double rho = Vectors.dot(shadow, r);
    for (int step = 0;
        step < 200 + 2 * Math.sqrt(n) && least > REDUCTION && Double.isFinite(rho);
        step++) {
      Stepper.requireUninterrupted();
      if (isTimeUp.getAsBoolean()) {
        return new ErrorEstimate(size, least < RELIABLE, true);
      }
      multiply(system, p, v);
      double alpha = rho / Vectors.dot(shadow, v);
      add(d, alpha, p);
      add(r, -alpha, v);
      multiply(system, r, t);
      double square = Vectors.dot(t, t);
      double omega = square == 0 ? 0 : Vectors.dot(t, r) / square;
      add(d, omega, r);
      add(r, -omega, t);
      double left = Math.sqrt(Vectors.dot(r, r)) / first;
      if (left < least) {
        least = left;
        size = scale * Vectors.maxNorm(d);
      }
      double next = Vectors.dot(shadow, r);
      double beta = next / rho * alpha / omega;
      Arrays.setAll(p, i -> r[i] + beta * (p[i] - omega * v[i]));
      rho = next;
    }
    return new ErrorEstimate(size, least < RELIABLE, false);
  }

  private static void multiply(Equations system, double[] v, double[] product) {
    system.a.multiply(v, product);
    Arrays.setAll(product, i -> product[i] / system.diagonal[i]);
  }

  private static void add(double[] to, double factor, double[] v) {
    for (int i = 0; i < to.length; i++) {
      to[i] += factor * v[i];
    }
  }
}
