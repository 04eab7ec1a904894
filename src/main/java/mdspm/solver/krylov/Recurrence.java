package mdspm.solver.krylov;

import java.util.Optional;
import mdspm.matrix.Vectors;
import mdspm.solver.preconditioner.Operator;
import org.jspecify.annotations.Nullable;

/**
 * A Krylov method at work on Ax = b. It updates a residual of its own, which rounding in time parts
 * from the true one, and then starts again from x.
 */
public abstract class Recurrence {
  final Operator a;
  final @Nullable Operator preconditioner;
  private final double[] b;
  final double[] x;

  /** The residual divided by {@link #scale}, so that rᵀr stays in range. */
  final double[] r;

  double scale;
  double rr;

  private boolean hasBegun;
  private double lastReached = Double.POSITIVE_INFINITY;
  private boolean isStalled;

  Recurrence(Operator a, @Nullable Operator preconditioner, double[] b, double[] x) {
    this.a = a;
    this.preconditioner = preconditioner;
    this.b = b;
    this.x = x;
    r = new double[x.length];
  }

  /** Takes one iteration, or says why it cannot and leaves x as it is. */
  public final Optional<String> iterate() {
    if (!hasBegun) {
      hasBegun = true;
      restart();
    } else if (isUsedUp()) {
      restart();
      isStalled = !(residualNorm() < lastReached / 2);
      lastReached = residualNorm();
    }
    return rr == 0 ? Optional.empty() : step();
  }

  /** Tells whether two starts in a row went as far as they could, and the second gained nothing. */
  public final boolean isStalled() {
    return isStalled;
  }

  /** Returns ‖r‖₂ as the recurrence has it. */
  public final double residualNorm() {
    return scale * Math.sqrt(rr);
  }

  final void restart() {
    if (Vectors.isZero(x)) {
      System.arraycopy(b, 0, r, 0, r.length);
    } else {
      a.apply(x, r);
      for (int i = 0; i < r.length; i++) {
        r[i] = b[i] - r[i];
      }
    }
    scale = Vectors.normalise(r);
    rr = Vectors.dot(r, r);
    begin();
  }

  /** Returns M⁻¹v in the buffer, or without a preconditioner v itself. */
  final double[] precondition(double[] v, double[] buffer) {
    if (preconditioner == null) {
      return v;
    }
    preconditioner.apply(v, buffer);
    return buffer;
  }

  /** Returns room for {@link #precondition}. */
  final double[] newBuffer() {
    return new double[preconditioner == null ? 0 : x.length];
  }

  /** Sets the directions up from a fresh r. */
  abstract void begin();

  /** Tells whether r has fallen so far that x can no longer follow it. */
  abstract boolean isUsedUp();

  abstract Optional<String> step();
}
