package mdspm.job.source;

import java.util.List;
import java.util.Map;
import mdspm.Ids;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.Numbers;
import mdspm.job.yaml.SweptValues;
import mdspm.matrix.DenseMatrix;
import mdspm.matrix.StorageKind;
import mdspm.problem.Guesses;
import mdspm.solver.method.Convergence;
import mdspm.text.Decimals;

/** The Gaussian covariance of n random points in the unit cube, with noise on the diagonal. */
record CovarianceSource(int n, int dimension, double length, @Override double noise, long seed)
    implements Source {
  /** The one dense copy then takes 20 GB. */
  private static final int MAX_ORDER = 50_000;

  private static final int MAX_DIMENSION = 1000;
  private static final int USUAL_DIMENSION = 2;
  private static final double USUAL_LENGTH = 0.1;

  static SweptValues<Source> read(Entry entry) {
    SweptValues<Integer> orders = entry.field("n").integers(Numbers.wholes(1, MAX_ORDER));
    return entry
        .field("dimension")
        .or(String.valueOf(USUAL_DIMENSION))
        .integers(Numbers.wholes(1, MAX_DIMENSION))
        .cross(
            entry.field("length").or(String.valueOf(USUAL_LENGTH)).doubles(Numbers.POSITIVE),
            Map::entry)
        .cross(
            entry.field("noise").or("1").doubles(Numbers.NOT_NEGATIVE),
            (kernel, noise) ->
                new CovarianceSource(1, kernel.getKey(), kernel.getValue(), noise, 1))
        .cross(entry.field("seed").or("1").longs(Numbers.SEED), Map::entry)
        .cross(orders, (pair, n) -> pair.getKey().with(n, pair.getValue()));
  }

  private Source with(int order, long points) {
    return new CovarianceSource(order, dimension, length, noise, points);
  }

  @Override
  public String type() {
    return "covariance";
  }

  @Override
  public long id() {
    return Ids.of(type(), n, dimension, length, noise, seed);
  }

  @Override
  public Map<String, Object> columns() {
    return Map.of("dimension", dimension, "length", length, "noise", noise, "problem_seed", seed);
  }

  @Override
  public boolean isSurelySymmetric() {
    return true;
  }

  @Override
  public String variant() {
    return (dimension == USUAL_DIMENSION ? "" : "dimension=" + dimension + " ")
        + (length == USUAL_LENGTH ? "" : "length=" + Decimals.shortest(length) + " ")
        + "noise="
        + Decimals.shortest(noise)
        + (seed == 1 ? "" : " seed=" + seed);
  }

  @Override
  public Shape shape() {
    return new Shape(n, (long) n * n, StorageKind.DENSE, convergence(false).sweeps());
  }

  /** The counts are fitted to solves with n from 100 to 1,000 and noise from 0.01 to 10. */
  @Override
  public Convergence convergence(boolean fromZero) {
    double neighbours = n * Math.pow(Math.min(1, Math.sqrt(2 * Math.PI) * length), dimension);
    double spread = neighbours / Math.max(noise, 1e-6);
    return new Convergence(
        5 + 0.5 * Math.pow(spread, 0.9) * Math.pow(neighbours, 0.85),
        4 + 5 * Math.pow(1 + Math.min(spread, 1 / (noise + 1e-6)), 0.85),
        3 + 7 * Math.cbrt(spread));
  }

  @Override
  public SourceData build(FileRef.Opener opener) {
    double[] points = Guesses.random(n * dimension, seed);
    double[][] rows = new double[n][n];
    for (int i = 0; i < n; i++) {
      rows[i][i] = 1 + noise;
      for (int j = 0; j < i; j++) {
        double square = 0;
        for (int k = 0; k < dimension; k++) {
          double apart = points[i * dimension + k] - points[j * dimension + k];
          square += apart * apart;
        }
        rows[i][j] = square == 0 ? 1 : StrictMath.exp(-square / (2 * length * length));
        rows[j][i] = rows[i][j];
      }
    }
    return new SourceData.Usable(new DenseMatrix(rows), null, List.of());
  }
}
