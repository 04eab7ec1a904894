package mdspm.solver.method;

import java.util.Optional;
import mdspm.plugin.Parameters;
import mdspm.solver.krylov.Recurrence;
import mdspm.solver.preconditioner.Operator;
import mdspm.solver.preconditioner.SetUpFailure;
import org.jspecify.annotations.Nullable;

/**
 * An iteration of a Krylov method is one step. The first one sets the preconditioner up, since a
 * step may run out of time or break down.
 */
final class KrylovSteps extends Kernel {
  interface Start {
    Recurrence of(Operator a, @Nullable Operator preconditioner, double[] b, double[] x);
  }

  private final Parameters parameters;
  private final Start start;
  private @Nullable Recurrence recurrence;
  private Optional<String> breakdown = Optional.empty();

  /** Each product with A counts as n updates. */
  KrylovSteps(SolveState state, Parameters parameters, int products, Start start) {
    super(state, products * state.order());
    this.parameters = parameters;
    this.start = start;
  }

  @Override
  public int perIteration(int order) {
    return 1;
  }

  @Override
  int steps(int from, int to) {
    try {
      if (recurrence == null) {
        recurrence = start.of(a::multiply, Preconditioning.setUp(parameters, state), b, x);
      }
      breakdown = recurrence.iterate();
      state.isStalled = recurrence.isStalled();
    } catch (SetUpFailure e) {
      breakdown = Optional.ofNullable(e.getMessage());
    }
    return breakdown.isEmpty() ? to : from;
  }

  @Override
  public String describeBreakdown(int step) {
    return breakdown.orElseThrow();
  }
}
