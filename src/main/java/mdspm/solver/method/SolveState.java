package mdspm.solver.method;

import mdspm.matrix.Equations;
import mdspm.matrix.FivePointMatrix;
import mdspm.matrix.SparseMatrix;
import mdspm.matrix.Storage;
import mdspm.matrix.TridiagonalPlusConstant;
import mdspm.plugin.SelectionRule;
import mdspm.plugin.Steps;
import mdspm.plugin.Workspace;
import org.jspecify.annotations.Nullable;

/** The iterate of one solve, and the count of its updates. */
public final class SolveState implements Workspace {
  final Equations system;
  final double[] x;
  final Runnable checkTime;
  private final Storage a;
  private @Nullable Storage transposed;
  long updates;

  /** What {@link Storage#rowTimes} needs, or NaN until a step of this iteration asks for it. */
  private double sumOfX = Double.NaN;

  /** Steps change {@code x} in place. A long step calls {@code checkTime}, which may throw. */
  public SolveState(Equations system, double[] x, Runnable checkTime) {
    this.checkTime = checkTime;
    this.system = system;
    this.a = system.a;
    this.x = x;
  }

  public long updates() {
    return updates;
  }

  public void beginIteration() {
    sumOfX = Double.NaN;
  }

  @Override
  public int order() {
    return x.length;
  }

  @Override
  public double x(int i) {
    return x[i];
  }

  @Override
  public double b(int i) {
    return system.b[i];
  }

  @Override
  public double diagonal(int i) {
    return system.diagonal[i];
  }

  /** Each storage has a call of its own, which the JIT inlines however many it has seen. */
  @Override
  public double residual(int i) {
    if (a instanceof SparseMatrix sparse) {
      return system.b[i] - sparse.rowTimes(i, x, 0);
    }
    if (a instanceof FivePointMatrix stencil) {
      return system.b[i] - stencil.rowTimes(i, x, 0);
    }
    if (a instanceof TridiagonalPlusConstant structured) {
      if (Double.isNaN(sumOfX)) {
        sumOfX = structured.sumOf(x);
      }
      return system.b[i] - structured.rowTimes(i, x, sumOfX);
    }
    return system.b[i] - a.rowTimes(i, x, 0);
  }

  @Override
  public void add(int i, double amount) {
    x[i] += amount;
    sumOfX += amount;
    updates++;
  }

  @Override
  public void multiply(double[] v, double[] product) {
    if (v.length != x.length || product.length != x.length || v == product) {
      throw new IllegalArgumentException("a product takes two arrays of length " + x.length);
    }
    a.multiply(v, product);
  }

  @Override
  public void row(int i, Entries entries) {
    a.forEachInRow(i, (row, column, value) -> entries.accept(column, value));
  }

  @Override
  public void column(int j, Entries entries) {
    if (transposed == null) {
      transposed = a.transposed();
    }
    transposed.forEachInRow(j, (column, row, value) -> entries.accept(row, value));
  }

  @Override
  public Steps select(int most, double omega, SelectionRule rule) {
    if (most < 1) {
      throw new IllegalArgumentException("a step must be allowed at least 1 index, not " + most);
    }
    return Specialiser.create(SelectedSteps.class, rule.getClass(), this, most, omega, rule);
  }
}
