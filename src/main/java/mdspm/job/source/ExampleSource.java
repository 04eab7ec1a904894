package mdspm.job.source;

import java.util.List;
import java.util.Map;
import mdspm.Ids;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.Numbers;
import mdspm.job.yaml.SweptValues;
import mdspm.matrix.RowSigns;
import mdspm.matrix.Storage;
import mdspm.matrix.StorageKind;
import mdspm.matrix.io.MatrixHeader;
import mdspm.problem.Matrices;

/** The paper's Example 1 or 2. */
record ExampleSource(int number, int n) implements Source {
  static SweptValues<Source> read(Entry entry, int number) {
    return entry
        .field("n")
        .integers(Numbers.wholes(1, MatrixHeader.MAX_ORDER))
        .map(n -> new ExampleSource(number, n));
  }

  @Override
  public long id() {
    return Ids.of("example" + number, n);
  }

  @Override
  public Description description() {
    return new Description("example" + number, "example" + number, List.of(), Map.of(), Map.of());
  }

  @Override
  public Shape shape() {
    return new Shape(n, (long) n * n, StorageKind.STRUCTURED, 18, 0, true, 0);
  }

  @Override
  public SourceData build(FileRef.Opener opener) {
    Storage matrix = (Storage) (number == 1 ? Matrices.example1(n) : Matrices.example2(n));
    return new SourceData.Usable(matrix, null, RowSigns.UNCHANGED, List.of());
  }
}
