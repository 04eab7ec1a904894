package mdspm.solver;

import mdspm.matrix.Vectors;

/** Measures iterates of one system, always afresh from x. */
final class NormMeter {
  private final LinearSystem system;
  private final double[] first;
  private final double[] second;

  NormMeter(LinearSystem system) {
    this.system = system;
    first = new double[system.b.length];
    second = new double[system.exact != null && system.a.isSymmetric() ? first.length : 0];
  }

  Norms norms(double[] x, double step) {
    return new Norms(step, relativeResidual(x), error(x), errorANorm(x));
  }

  double measure(Criterion criterion, double[] x, double step) {
    return switch (criterion) {
      case STEP -> step;
      case RESIDUAL -> relativeResidual(x);
      case ERROR -> error(x);
    };
  }

  double relativeResidual(double[] x) {
    system.equations.residual(x, first);
    return Vectors.twoNorm(first) / (system.normOfB == 0 ? 1 : system.normOfB);
  }

  double error(double[] x) {
    return system.exact == null ? Double.NaN : Vectors.maxDistance(x, system.exact);
  }

  private double errorANorm(double[] x) {
    double[] exact = system.exact;
    if (exact == null || !system.a.isSymmetric()) {
      return Double.NaN;
    }
    for (int i = 0; i < x.length; i++) {
      first[i] = x[i] - exact[i];
    }
    double scale = Vectors.normalise(first);
    system.a.multiply(first, second);
    return scale * Math.sqrt(Vectors.dot(first, second));
  }
}
