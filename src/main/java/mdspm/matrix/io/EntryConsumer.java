package mdspm.matrix.io;

/** Receives the entries of a matrix one by one. Indices start at 0. */
public interface EntryConsumer {
  EntryConsumer IGNORE = (row, column, value) -> {};

  void accept(int row, int column, double value);
}
