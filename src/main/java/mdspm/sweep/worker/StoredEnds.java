package mdspm.sweep.worker;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import mdspm.job.RunIds;
import mdspm.store.DataFile;
import mdspm.store.FolderSnapshot;
import mdspm.store.TableReader;
import mdspm.store.schema.Column;
import mdspm.store.schema.Table;

/** Where each stored run of a job ended, so that it can be timed again over the very same steps. */
public final class StoredEnds implements Serializable {
  private static final long serialVersionUID = 1;

  enum Kind {
    /** It took no step. */
    NONE,
    SOLVED,
    TIMED_OUT,
    UNSOLVED
  }

  private final Kind[] kinds;
  private final double[] iterations;
  private final HashMap<Integer, Double> bestValues = new HashMap<>();

  /** Takes a folder that has one row for each run. */
  public StoredEnds(RunIds ids, FolderSnapshot snapshot) throws IOException {
    kinds = new Kind[ids.size()];
    iterations = new double[ids.size()];
    Arrays.fill(kinds, Kind.NONE);
    Map<Long, Integer> places = new HashMap<>();
    for (int index = 0; index < ids.size(); index++) {
      places.put(ids.run(index), index);
    }
    for (DataFile file : snapshot.files(Table.RUNS)) {
      new TableReader(snapshot.folder().fileSystems(), file)
          .read(
              Column.parse(
                  "run_id STRING, status STRING, suspect BOOLEAN, exact_iterations DOUBLE, search_value DOUBLE"),
              row -> {
                Integer index = places.get(HexFormat.fromHexDigitsToLong(String.valueOf(row[0])));
                if (index != null && row[3] instanceof Double end) {
                  boolean isSolved = "converged".equals(row[1]) && !Boolean.TRUE.equals(row[2]);
                  kinds[index] =
                      isSolved
                          ? Kind.SOLVED
                          : "timeout".equals(row[1]) ? Kind.TIMED_OUT : Kind.UNSOLVED;
                  iterations[index] = end;
                  if (row[4] instanceof Double value) {
                    bestValues.put(index, value);
                  }
                }
              });
    }
  }

  public boolean hasSteps(int index) {
    return kinds[index] != Kind.NONE;
  }

  Kind kind(int index) {
    return kinds[index];
  }

  double bestValue(int index) {
    return Objects.requireNonNull(bestValues.get(index));
  }

  public double iterations(int index) {
    return iterations[index];
  }
}
