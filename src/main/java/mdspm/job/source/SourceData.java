package mdspm.job.source;

import java.util.List;
import mdspm.matrix.Storage;
import org.jspecify.annotations.Nullable;

/** What a {@link Source} builds. */
public sealed interface SourceData {
  /**
   * A system that can be solved.
   *
   * @param rhs null for b = A·e, whose solution is known
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  record Usable(Storage matrix, double @Nullable [] rhs, List<String> warnings)
      implements SourceData {}

  /** One that no method applies to. */
  record Unsuitable(String reason) implements SourceData {}
}
