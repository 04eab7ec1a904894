package mdspm.job.yaml;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The values of a parameter, or of several crossed. They are made on demand, so that a job is
 * counted, and refused if too large, before any is built.
 *
 * @param size stops growing at {@link #MANY}
 */
public record SweptValues<T>(long size, LongFunction<T> at) {
  public static final long MANY = 1L << 40;

  public SweptValues {
    size = Math.min(size, MANY);
  }

  public static <T> SweptValues<T> none() {
    return of(List.of());
  }

  public static <T> SweptValues<T> only(T value) {
    return of(List.of(value));
  }

  public static <T> SweptValues<T> of(List<T> values) {
    return new SweptValues<>(values.size(), k -> values.get((int) k));
  }

  public static <T> SweptValues<T> concat(List<SweptValues<T>> all) {
    List<SweptValues<T>> parts = all.stream().filter(part -> part.size > 0).toList();
    long[] starts = new long[parts.size() + 1];
    for (int p = 0; p < parts.size(); p++) {
      starts[p + 1] = starts[p] + parts.get(p).size;
    }
    return new SweptValues<>(
        starts[parts.size()],
        k -> {
          int found = Arrays.binarySearch(starts, k);
          int p = found >= 0 ? found : -found - 2;
          return parts.get(p).at.apply(k - starts[p]);
        });
  }

  public <R> SweptValues<R> map(Function<T, R> function) {
    return new SweptValues<>(size, k -> function.apply(at.apply(k)));
  }

  /** Pairs each value with each of {@code inner}, which varies faster. */
  public <U, R> SweptValues<R> cross(SweptValues<U> inner, BiFunction<T, U, R> pair) {
    return new SweptValues<>(
        (long) ((double) size * inner.size),
        k -> pair.apply(at.apply(k / inner.size), inner.at.apply(k % inner.size)));
  }

  public Stream<T> stream() {
    return LongStream.range(0, size).mapToObj(at);
  }
}
