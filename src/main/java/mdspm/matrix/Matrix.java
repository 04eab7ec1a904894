package mdspm.matrix;

/** An immutable square matrix of finite numbers. Indices start at 0. */
public sealed interface Matrix permits Storage {
  /**
   * Copies an array of rows into the storage that suits its density. If it differs from its
   * transpose only by rounding, it becomes its symmetric part.
   *
   * @throws IllegalArgumentException if the array is empty, not square or not finite
   */
  static Matrix of(double[][] rows) {
    MatrixBuilder builder = new MatrixBuilder(rows.length);
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != rows.length) {
        throw new IllegalArgumentException(
            "row %s has %s entries, but there are %s rows"
                .formatted(i, rows[i].length, rows.length));
      }
      for (int j = 0; j < rows.length; j++) {
        builder.add(i, j, rows[i][j]);
      }
    }
    return builder.build();
  }

  /** Returns n, the number of rows and of columns. */
  int order();

  /** Returns the number of entries that are not zero, however they are stored. */
  long nonZeros();

  /** Tells whether the matrix equals its transpose. */
  boolean isSymmetric();

  /** Returns one entry. */
  double get(int row, int column);

  /** Overwrites {@code product} with A·x. The two arrays must be distinct. */
  void multiply(double[] x, double[] product);
}
