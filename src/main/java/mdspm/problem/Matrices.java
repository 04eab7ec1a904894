package mdspm.problem;

import static mdspm.matrix.FivePointMatrix.CENTER;
import static mdspm.matrix.FivePointMatrix.EAST;
import static mdspm.matrix.FivePointMatrix.NORTH;
import static mdspm.matrix.FivePointMatrix.POINTS;
import static mdspm.matrix.FivePointMatrix.SOUTH;
import static mdspm.matrix.FivePointMatrix.WEST;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import mdspm.Internal;
import mdspm.matrix.FivePointMatrix;
import mdspm.matrix.Matrix;
import mdspm.matrix.Storage;
import mdspm.matrix.TridiagonalPlusConstant;
import mdspm.matrix.Vectors;
import mdspm.matrix.io.MatrixHeader;

/** The paper's matrices. Each takes O(n) memory or less. */
public final class Matrices {
  /** The square root of {@link Storage#MAX_ORDER}. */
  @Internal public static final int MAX_GRID = 20_000;

  private Matrices() {}

  /** Example 1: 4n on the diagonal, n beside it, and 0.5 elsewhere. */
  public static Matrix example1(int n) {
    return example(4, n);
  }

  /** Example 2: 3n on the diagonal, n beside it, and 0.5 elsewhere. */
  public static Matrix example2(int n) {
    return example(3, n);
  }

  private static Matrix example(double weight, int n) {
    requireSize("n", n, MatrixHeader.MAX_ORDER);
    return new TridiagonalPlusConstant(n, weight * n, n, 0.5);
  }

  /** Case 1, 2 or 3 of the paper's PDE, by central differences. The paper's grid is 32. */
  public static Matrix pdeCase(int number, int grid) {
    Coefficients paper = Coefficients.ofCase(number);
    return pde(grid, Scheme.CENTRAL, paper.a(), paper.b(), paper.c());
  }

  /**
   * The five-point scheme for −Δu + a·u_x + b·u_y + c·u on the unit square with zero boundary
   * values, with its rows multiplied by h² for h = 1/(grid + 1). Counting from 1, unknown (j −
   * 1)·grid + i lies at (ih, jh).
   *
   * @throws IllegalArgumentException if a coefficient is not finite on the grid
   */
  public static Matrix pde(
      int grid,
      Scheme scheme,
      DoubleBinaryOperator a,
      DoubleBinaryOperator b,
      DoubleBinaryOperator c) {
    requireSize("grid", grid, MAX_GRID);
    double h = 1.0 / (grid + 1);
    double[] rows = new double[POINTS * grid * grid];
    for (int j = 1, at = 0; j <= grid; j++) {
      for (int i = 1; i <= grid; i++, at += POINTS) {
        double alongX = h * sample("a", a, grid, i, j);
        double alongY = h * sample("b", b, grid, i, j);
        double center = 4 + sample("c", c, grid, i, j) * h * h;
        rows[at + CENTER] =
            scheme == Scheme.CENTRAL ? center : center + Math.abs(alongX) + Math.abs(alongY);
        rows[at + WEST] = i > 1 ? weight(scheme, alongX) : 0;
        rows[at + EAST] = i < grid ? weight(scheme, -alongX) : 0;
        rows[at + SOUTH] = j > 1 ? weight(scheme, alongY) : 0;
        rows[at + NORTH] = j < grid ? weight(scheme, -alongY) : 0;
      }
    }
    if (!Vectors.isFinite(rows)) {
      throw new IllegalArgumentException("the coefficients are so large that an entry overflows");
    }
    return new FivePointMatrix(grid, rows);
  }

  /**
   * Returns the right-hand side h²·f of {@link #pde}.
   *
   * @throws IllegalArgumentException if f is not finite on the grid
   */
  @Internal
  public static double[] load(int grid, DoubleBinaryOperator f) {
    double h = 1.0 / (grid + 1);
    double[] b = new double[grid * grid];
    Arrays.setAll(b, k -> h * h * sample("f", f, grid, k % grid + 1, k / grid + 1));
    return b;
  }

  /** Returns the weight of a neighbour, given h times the speed of the flow that comes from it. */
  private static double weight(Scheme scheme, double inflow) {
    return -1 - (scheme == Scheme.CENTRAL ? inflow / 2 : Math.max(inflow, 0));
  }

  /**
   * Evaluates a coefficient at grid point (i, j), counted from 1.
   *
   * @throws IllegalArgumentException if the value is not finite
   */
  @Internal
  public static double sample(
      String name, DoubleBinaryOperator coefficient, int grid, int i, int j) {
    // Quotients, so that a pole at x = 0.5 is hit exactly.
    double x = (double) i / (grid + 1);
    double y = (double) j / (grid + 1);
    double value = coefficient.applyAsDouble(x, y);
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          name + " is not finite (" + value + ") at x = " + x + ", y = " + y + " on grid " + grid);
    }
    return value;
  }

  private static void requireSize(String name, int size, int limit) {
    if (size < 1 || size > limit) {
      throw new IllegalArgumentException(name + " must be from 1 to " + limit + ", not " + size);
    }
  }
}
