package mdspm.job.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mdspm.Ids;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.Numbers;
import mdspm.job.yaml.SweptValues;
import mdspm.matrix.DenseMatrix;
import mdspm.matrix.RowSigns;
import mdspm.matrix.StorageKind;
import mdspm.model.Family.Trait;
import mdspm.problem.Guesses;
import mdspm.solver.method.Convergence;
import mdspm.text.Decimals;
import mdspm.text.Text;

/** The covariance of n random points in the unit cube, with noise on the diagonal. */
record CovarianceSource(Kernel kernel, int dimension, double length, double noise, long seed, int n)
    implements Source {
  /** The one dense copy then takes 20 GB. */
  private static final int MAX_ORDER = 50_000;

  private static final int MAX_DIMENSION = 1000;
  private static final int USUAL_DIMENSION = 2;
  private static final double USUAL_LENGTH = 0.1;

  private static final String TYPE = "covariance";

  /** How the covariance of two points falls with their distance. */
  enum Kernel {
    GAUSSIAN,
    MATERN32,
    EXPONENTIAL;

    /** Takes the square of a distance above 0. */
    double at(double square, double length) {
      return switch (this) {
        case GAUSSIAN -> StrictMath.exp(-square / (2 * length * length));
        case MATERN32 -> {
          double scaled = Math.sqrt(3 * square) / length;
          yield Double.isFinite(scaled) ? (1 + scaled) * StrictMath.exp(-scaled) : 0;
        }
        case EXPONENTIAL -> StrictMath.exp(-Math.sqrt(square) / length);
      };
    }
  }

  private record Correlation(Kernel kernel, int dimension, double length) {}

  private record Observation(double noise, long seed) {}

  static SweptValues<Source> read(Entry entry) {
    SweptValues<Integer> orders = entry.field("n").integers(Numbers.wholes(1, MAX_ORDER));
    SweptValues<Integer> dimensions =
        entry
            .field("dimension")
            .or(String.valueOf(USUAL_DIMENSION))
            .integers(Numbers.wholes(1, MAX_DIMENSION));
    SweptValues<Double> lengths =
        entry.field("length").or(String.valueOf(USUAL_LENGTH)).doubles(Numbers.POSITIVE);
    SweptValues<Observation> observations =
        entry
            .field("noise")
            .or("1")
            .doubles(Numbers.NOT_NEGATIVE)
            .cross(entry.field("seed").or("1").longs(Numbers.SEED), Observation::new);
    return entry
        .field("kernel")
        .or("gaussian")
        .constants(Kernel.class)
        .cross(dimensions, Map::entry)
        .cross(lengths, (pair, length) -> new Correlation(pair.getKey(), pair.getValue(), length))
        .cross(observations, Map::entry)
        .cross(orders, (pair, n) -> of(pair.getKey(), pair.getValue(), n));
  }

  private static Source of(Correlation correlation, Observation observation, int n) {
    return new CovarianceSource(
        correlation.kernel(),
        correlation.dimension(),
        correlation.length(),
        observation.noise(),
        observation.seed(),
        n);
  }

  @Override
  public long id() {
    long gaussian = Ids.of(TYPE, n, dimension, length, noise, seed);
    return kernel == Kernel.GAUSSIAN ? gaussian : Ids.of(gaussian, kernel.name());
  }

  @Override
  public Description description() {
    String word = Text.lower(kernel.name());
    List<Trait> traits = new ArrayList<>();
    if (kernel != Kernel.GAUSSIAN) {
      traits.add(Trait.word(word));
    }
    if (dimension != USUAL_DIMENSION) {
      traits.add(Trait.number("dimension", String.valueOf(dimension)));
    }
    if (length != USUAL_LENGTH) {
      traits.add(Trait.number("length", Decimals.shortest(length)));
    }
    traits.add(Trait.number("noise", Decimals.shortest(noise)));
    if (seed != 1) {
      traits.add(Trait.seed(seed));
    }
    return new Description(
        TYPE,
        TYPE,
        traits,
        Map.of(),
        Map.of(
            "kernel",
            word,
            "dimension",
            dimension,
            "length",
            length,
            "noise",
            noise,
            "problem_seed",
            seed));
  }

  @Override
  public Shape shape() {
    return new Shape(
        n, (long) n * n, StorageKind.DENSE, convergence(false).sweeps(), 0, true, noise);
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
        rows[i][j] = square == 0 ? 1 : kernel.at(square, length);
        rows[j][i] = rows[i][j];
      }
    }
    return new SourceData.Usable(new DenseMatrix(rows), null, RowSigns.UNCHANGED, List.of());
  }
}
