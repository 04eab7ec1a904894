package mdspm.solver.method;

import java.util.Optional;
import mdspm.matrix.SparseStorage;
import mdspm.matrix.StorageKind;
import mdspm.plugin.Estimate;
import mdspm.plugin.MatrixFacts;
import mdspm.plugin.Parameters;
import mdspm.solver.preconditioner.IncompleteLu;
import mdspm.solver.preconditioner.Jacobi;
import mdspm.solver.preconditioner.LowRank;
import mdspm.solver.preconditioner.Operator;
import mdspm.solver.preconditioner.SetUpFailure;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/** The key {@code preconditioner} of the Krylov methods. */
public final class Preconditioning {
  public static final String KEY = "preconditioner";
  public static final String NONE = "none";
  public static final String LOW_RANK = "low_rank";
  public static final String SHIFT = "shift";

  private Preconditioning() {}

  static Optional<String> obstacle(Parameters parameters, MatrixFacts matrix) {
    StorageKind storage = ((MatrixProfile) matrix).storage();
    String word = parameters.word(KEY);
    if (word.equals("ilu") && (storage == StorageKind.DENSE || storage == StorageKind.STRUCTURED)) {
      return Optional.of(
          "ilu of a %s matrix would be a full factorisation; use jacobi, or 'storage: sparse' in a job"
              .formatted(Text.lower(storage.name())));
    }
    return word.equals(LOW_RANK) && !parameters.asMap().containsKey(SHIFT)
        ? Optional.of("low_rank needs a shift, or a covariance with noise")
        : Optional.empty();
  }

  /** Takes the products with A in an iteration, and the vectors that the recurrence keeps. */
  static Estimate estimate(Parameters parameters, MatrixFacts matrix, int products, int vectors) {
    double n = matrix.order();
    double iterations = ((MatrixProfile) matrix).convergence().krylovSteps() / Math.sqrt(products);
    double seconds = products * (matrix.productSeconds() + 2e-9 * n);
    double bytes = 8 * n * vectors;
    return switch (parameters.word(KEY)) {
      case "ilu" ->
          new Estimate(iterations / 3, 2.5 * seconds, bytes + 8.0 * matrix.nonZeros() + 12 * n);
      case LOW_RANK -> {
        double rank = rank(parameters, matrix.order());
        // The set-up is spread over the iterations.
        double own = 0.4e-9 * n * rank * (1 + rank / (1 + iterations / 3));
        yield new Estimate(
            iterations / 3, seconds + own, bytes + 8 * (n + 2 * rank + 64) * (rank + 2));
      }
      default -> new Estimate(iterations, seconds, bytes + 8 * n);
    };
  }

  private static int rank(Parameters parameters, int order) {
    return (int) Math.min(order, parameters.whole("rank"));
  }

  /** Returns null for none. */
  static @Nullable Operator setUp(Parameters parameters, SolveState state) throws SetUpFailure {
    return switch (parameters.word(KEY)) {
      case "jacobi" -> new Jacobi(state.system);
      case "ilu" -> IncompleteLu.of((SparseStorage) state.system.a, state.checkTime);
      case LOW_RANK ->
          new LowRank(
              state.system,
              rank(parameters, state.order()),
              parameters.real(SHIFT),
              state.checkTime);
      default -> null;
    };
  }
}
