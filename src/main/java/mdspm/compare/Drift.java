package mdspm.compare;

import java.util.Objects;
import mdspm.model.Run;

/** How far two times may be off each other beyond their own margins, as a logarithm. */
public final class Drift {
  /** What one JVM cannot see, such as how the JIT has laid the code out. */
  public static final double IN_TURN = 0.11;

  /** The change that the speed probe shows comes on top of this. */
  public static final double APART = 0.25;

  /** Stands for both where a long solve was timed only once, and so has no probe and no margin. */
  public static final double ALONE = 0.4;

  private Drift() {}

  static double between(Run.Clock a, Run.Clock b) {
    if (!Objects.equals(a.cpuModel(), b.cpuModel())) {
      return Double.POSITIVE_INFINITY;
    }
    if (a.timingGroup() != null && a.timingGroup().equals(b.timingGroup())) {
      return IN_TURN;
    }
    Double first = a.probeSeconds();
    Double second = b.probeSeconds();
    return first == null || second == null || !(first > 0 && second > 0)
        ? ALONE
        : APART + Math.abs(Math.log(first / second));
  }
}
