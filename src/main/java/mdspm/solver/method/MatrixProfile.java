package mdspm.solver.method;

import mdspm.matrix.Storage;
import mdspm.matrix.StorageKind;
import mdspm.plugin.MatrixFacts;

/** The facts of a matrix, and what the shared parts of the methods cost in its storage. */
public record MatrixProfile(
    int order, long nonZeros, boolean isSymmetric, StorageKind storage, Convergence convergence)
    implements MatrixFacts {
  /** Describes a built matrix, of whose convergence nothing is known. */
  public static MatrixProfile of(Storage a) {
    return new MatrixProfile(
        a.order(),
        a.nonZeros(),
        a.isSymmetric(),
        StorageKind.of(a),
        Convergence.ofSweeps(a.order()));
  }

  @Override
  public double sweeps() {
    return convergence.sweeps();
  }

  @Override
  public double productSeconds() {
    return 1e-9 * order * rowNanos();
  }

  private double rowNanos() {
    return switch (storage) {
      case STRUCTURED, STENCIL -> 4;
      case SPARSE -> 3 + (double) nonZeros / order;
      case DENSE -> 3 + 0.2 * order;
    };
  }

  /** Returns the share of the indices of a block that are coupled to another. */
  double coupledShare(double m) {
    return storage == StorageKind.STRUCTURED || storage == StorageKind.DENSE
        ? 1
        : Math.min(1, m * nonZeros / order / order);
  }

  /** Returns what solving a block of order m costs for each of its indices. */
  double blockSeconds(double m) {
    double coupled = coupledShare(m);
    return 1e-9 * coupled * (20 + 2 * m + 0.15 * coupled * m * m);
  }

  /** Returns what an update costs in keeping r and searching it. */
  double searchSeconds(double m) {
    double depth = Math.log(order + 1.0);
    return 1e-9
        * switch (storage) {
          case STRUCTURED -> 1.5 * depth * depth;
          case STENCIL -> rowNanos() + 7 * depth;
          case SPARSE -> 3 * rowNanos() + 7 * depth;
          case DENSE -> rowNanos() + 0.2 * order / m;
        };
  }

  double searchBytes() {
    // Up to 4n nodes, each a key and an index.
    double tree = 48.0 * Integer.highestOneBit(order);
    return storage == StorageKind.STRUCTURED ? 9.0 * order + 2 * tree : 23.0 * order + tree;
  }
}
