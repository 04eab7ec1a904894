package mdspm.job.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mdspm.Ids;
import mdspm.matrix.FivePointMatrix;
import mdspm.matrix.MatrixReader;
import mdspm.matrix.RowSigns;
import mdspm.matrix.StorageKind;
import mdspm.model.Family.Trait;
import mdspm.problem.Coefficients;
import mdspm.problem.Matrices;
import mdspm.problem.Scheme;
import mdspm.problem.expression.Expression;
import mdspm.solver.method.Convergence;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The convection-diffusion problem.
 *
 * @param paperCase null if the coefficients are the user's own
 * @param load null if it has no right-hand side of its own
 * @param parameters in order of name
 */
record PdeSource(
    @Nullable Integer paperCase,
    Coefficients coefficients,
    @Nullable Expression load,
    Map<String, Double> parameters,
    Scheme scheme,
    boolean symmetrize,
    int grid)
    implements Source {
  /** A coefficient is sampled at this many points a side, to estimate a cost. */
  private static final int SAMPLES = 7;

  private static final double SIX_DIGITS = Math.log(1e6);

  private static final String TYPE = "pde";

  @Override
  public long id() {
    List<@Nullable Object> parts =
        new ArrayList<>(
            Arrays.asList(
                TYPE,
                paperCase,
                coefficients.a().canonical(),
                coefficients.b().canonical(),
                coefficients.c().canonical(),
                scheme.name(),
                symmetrize,
                grid));
    if (load != null) {
      parts.add(load.canonical());
    }
    parameters.forEach((name, value) -> parts.addAll(List.of(name, value)));
    return Ids.of(parts.toArray());
  }

  @Override
  public Description description() {
    return new Description(TYPE, TYPE, traits(), numbers(), columns());
  }

  private List<Trait> traits() {
    List<Trait> traits = new ArrayList<>();
    if (paperCase == null) {
      traits.add(Trait.formula("a", coefficients.a().text()));
      traits.add(Trait.formula("b", coefficients.b().text()));
      traits.add(Trait.formula("c", coefficients.c().text()));
    } else {
      traits.add(Trait.word("case " + paperCase));
    }
    if (load != null) {
      traits.add(Trait.formula("f", load.text()));
    }
    if (scheme == Scheme.UPWIND) {
      traits.add(Trait.word("upwind"));
    }
    if (symmetrize) {
      traits.add(Trait.word("symmetrized"));
    }
    traits.addAll(Description.assignments(parameters));
    return traits;
  }

  private Map<String, Object> columns() {
    Map<String, Object> columns = new HashMap<>();
    columns.put("coefficients", coefficients.text());
    columns.put("grid", grid);
    columns.put("scheme", Text.lower(scheme.name()));
    columns.put("symmetrize", symmetrize);
    Optional.ofNullable(paperCase).ifPresent(number -> columns.put("pde_case", number));
    Optional.ofNullable(load).ifPresent(formula -> columns.put("load", formula.text()));
    return columns;
  }

  /** A coefficient that is a plain number counts too, since a job may sweep it. */
  private Map<String, Double> numbers() {
    Map<String, Double> numbers = new TreeMap<>();
    if (paperCase == null) {
      Map.of("a", coefficients.a(), "b", coefficients.b(), "c", coefficients.c())
          .forEach(
              (name, formula) -> formula.number().ifPresent(value -> numbers.put(name, value)));
    }
    if (load != null) {
      load.number().ifPresent(value -> numbers.put("f", value));
    }
    numbers.putAll(parameters);
    return numbers;
  }

  @Override
  public Shape shape() {
    return new Shape(
        grid * grid,
        5L * grid * grid,
        StorageKind.STENCIL,
        0.6 * (grid + 1) * (grid + 1),
        0,
        false,
        0);
  }

  /** The term c·u damps the error, and keeps the effect of a load within some cells of it. */
  @Override
  public Convergence convergence(boolean fromZero) {
    double damping =
        Math.max(0, samples(coefficients.c()).average().orElseThrow() / (grid + 1) / (grid + 1));
    double sweeps = 1 + 1 / (1 / shape().sweeps() + 2 * Math.log1p(damping / 4) / SIX_DIGITS);
    double activeShare = 1;
    if (fromZero && load != null) {
      double peak = samples(load).map(Math::abs).max().orElseThrow();
      // A load that only one point sees may be as narrow as a cell.
      double loaded =
          Math.max(0, samples(load).filter(value -> Math.abs(value) > 1e-6 * peak).count() - 1.0)
              / (SAMPLES * SAMPLES - 1);
      activeShare = Math.min(1, loaded + 2 * SIX_DIGITS * SIX_DIGITS / damping / grid / grid);
    }
    return new Convergence(sweeps, activeShare * sweeps, 4 * Math.sqrt(sweeps));
  }

  /** Starts at the middle row, where most loads are. */
  @Override
  public boolean hasZeroLoad() {
    if (load == null) {
      return false;
    }
    Expression f = load.bind(grid, parameters);
    double cells = grid + 1;
    return IntStream.range(0, grid * grid)
        .allMatch(
            k ->
                f.applyAsDouble((k % grid + 1) / cells, ((k / grid + grid / 2) % grid + 1) / cells)
                    == 0);
  }

  private DoubleStream samples(Expression formula) {
    Expression bound = formula.bind(grid, parameters);
    return IntStream.range(0, SAMPLES * SAMPLES)
        .mapToDouble(
            k -> {
              int row = k / SAMPLES;
              double value =
                  bound.applyAsDouble(
                      (k % SAMPLES + 1.0) / (SAMPLES + 1), (row + 1.0) / (SAMPLES + 1));
              return Double.isFinite(value) ? value : 0;
            });
  }

  @Override
  public SourceData build(FileRef.Opener opener) {
    FivePointMatrix matrix;
    double[] b;
    try {
      matrix =
          (FivePointMatrix)
              Matrices.pde(
                  grid,
                  scheme,
                  coefficients.a().bind(grid, parameters),
                  coefficients.b().bind(grid, parameters),
                  coefficients.c().bind(grid, parameters));
      b = load == null ? null : Matrices.load(grid, load.bind(grid, parameters));
    } catch (IllegalArgumentException notFinite) {
      return new SourceData.Unsuitable(String.valueOf(notFinite.getMessage()));
    }
    FivePointMatrix asked = symmetrize ? matrix.symmetricPart() : matrix;
    RowSigns signs = RowSigns.of(asked.diagonal());
    return SourceData.of(MatrixReader.withPositiveDiagonal(asked.withSigns(signs), signs), () -> b);
  }
}
