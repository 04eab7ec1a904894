package mdspm.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mdspm.matrix.DenseMatrix;
import mdspm.matrix.Equations;
import mdspm.matrix.SparseMatrix;
import mdspm.matrix.Storage;
import mdspm.problem.Matrices;
import mdspm.problem.Scheme;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Every form of the residual picks what a plain sort picks. Small integers keep all sums exact. */
class SelectionPropertiesTest {
  @Property(seed = "1", tries = 150)
  void selectionEqualsASort(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 22) int grid,
      @ForAll @IntRange(min = 0, max = 40) int spread) {
    Random random = new Random(seed);
    int n = grid * grid;
    Storage stencil =
        (Storage) Matrices.pde(grid, Scheme.CENTRAL, (x, y) -> 0, (x, y) -> 0, (x, y) -> 0);
    Storage structured = (Storage) Matrices.example1(n);
    int m = 1 + random.nextInt(random.nextBoolean() ? n : Math.min(n, 5));
    for (Storage a :
        List.of(
            stencil,
            SparseMatrix.copyOf(stencil),
            new DenseMatrix(stencil),
            structured,
            SparseMatrix.copyOf(structured))) {
      double[] r = random.ints(n, -spread, spread + 1).asDoubleStream().toArray();
      // For m = 0 the tree always looks the cheaper.
      compare(Residual.of(new Equations(a, r.clone()), 0, false), a, r.clone(), m, random);
      compare(Residual.unindexed(new Equations(a, r.clone())), a, r, m, random);
    }
  }

  /** These steps overflow the list of changed entries. */
  @Property(seed = "2", tries = 2)
  void soItDoesAtLargeOrders(@ForAll long seed) {
    Random random = new Random(seed);
    for (Storage a :
        List.of(
            (Storage) Matrices.pde(211, Scheme.CENTRAL, (x, y) -> 0, (x, y) -> 0, (x, y) -> 0),
            (Storage) Matrices.example1(4099))) {
      for (int m : List.of(7, a.order() / 4)) {
        double[] r = random.ints(a.order(), -90_000, 90_000).asDoubleStream().toArray();
        compare(Residual.of(new Equations(a, r.clone()), 1, false), a, r, m, random);
      }
    }
  }

  private static void compare(Residual residual, Storage a, double[] r, int m, Random random) {
    int n = r.length;

    residual.recompute(new double[n]);
    int[] indices = new int[m];
    double[] values = new double[m];
    for (int step = 0; step < 3 + 300 / m; step++) {
      int any = random.nextInt(n);
      assertThat(residual.get(any) - r[any]).isZero();
      residual.takeLargest(indices, values);
      // The sort is stable, so the lower index wins a tie.
      int[] sorted =
          IntStream.range(0, n)
              .boxed()
              .sorted(Comparator.comparingDouble(k -> -Math.abs(r[k])))
              .limit(m)
              .mapToInt(k -> k)
              .toArray();
      assertThat(indices).as("step %d on %s", step, a.getClass().getSimpleName()).isEqualTo(sorted);
      for (int p = 0; p < m; p++) {
        assertThat(values[p] - r[indices[p]]).isZero();
      }
      for (int column : indices) {
        // Mostly as a solve would, so that entries rise and fall; sometimes nothing changes.
        double y =
            random.nextInt(5) == 0
                ? random.nextInt(3) - 1
                : Math.rint(r[column] / a.get(column, column));
        residual.subtractColumn(column, y);
        // These matrices are symmetric.
        a.forEachInRow(column, (i, k, value) -> r[k] -= y * value);
      }
      if (random.nextBoolean()) {
        residual.zero(indices);
        Arrays.stream(indices).forEach(k -> r[k] = 0);
      }
    }
  }
}
