package mdspm.job;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import mdspm.Ids;

/** The ids of all the runs of a job, computed from the ids along its four axes. */
public final class RunIds implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int AXES = 4;

  private final long[][] axes;

  RunIds(long[][] axes) {
    this.axes = axes;
  }

  public int size() {
    return Arrays.stream(axes).mapToInt(axis -> axis.length).reduce(1, Math::multiplyExact);
  }

  /** Returns the id of {@link Job#run}. */
  public long run(int index) {
    return Ids.ofRun(problem(index), along(1, index), guess(index), stop(index));
  }

  public long stop(int index) {
    return along(3, index);
  }

  public long problem(int index) {
    return along(0, index);
  }

  public long guess(int index) {
    return along(2, index);
  }

  private long along(int axis, int index) {
    int position = index;
    for (int faster = axis + 1; faster < AXES; faster++) {
      position /= axes[faster].length;
    }
    return axes[axis][position % axes[axis].length];
  }

  /** Returns one line of ids for each axis. */
  public String toText() {
    return Arrays.stream(axes)
        .map(
            axis ->
                Arrays.stream(axis).mapToObj(Ids::hex).collect(Collectors.joining(" ", "", "\n")))
        .collect(Collectors.joining());
  }

  /**
   * Reads {@link #toText}.
   *
   * @throws IllegalArgumentException if the text is anything else
   */
  public static RunIds parse(String text) {
    List<String> lines = text.lines().toList();
    if (lines.size() != AXES) {
      throw new IllegalArgumentException("expected " + AXES + " lines of ids");
    }
    return new RunIds(
        lines.stream()
            .map(
                line ->
                    Arrays.stream(line.split(" "))
                        .mapToLong(HexFormat::fromHexDigitsToLong)
                        .toArray())
            .toArray(long[][]::new));
  }
}
