package mdspm.sweep;

import java.util.Objects;
import java.util.stream.Stream;

/** Spark wraps a failure several times over on its way to the driver. */
public final class Causes {
  private Causes() {}

  public static Stream<Throwable> of(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }

  public static boolean include(Throwable failure, Class<? extends Throwable> kind) {
    return of(failure).anyMatch(kind::isInstance);
  }
}
