package mdspm.report.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Picks evenly spaced items, so that a sample keeps both ends of every axis, or else the upper one.
 */
public final class Sample {
  private Sample() {}

  public static <T> List<T> evenly(List<T> items, int limit) {
    if (items.size() <= limit) {
      return items;
    }
    if (limit == 1) {
      return List.of(items.get(items.size() - 1));
    }
    return IntStream.range(0, limit)
        .mapToObj(k -> items.get((int) ((long) k * (items.size() - 1) / Math.max(1, limit - 1))))
        .toList();
  }

  /** Shares the limit between groups, so that a small group is not lost beside a large one. */
  public static <T> List<T> byGroup(List<T> items, Function<T, Object> group, int limit) {
    if (items.size() <= limit) {
      return items;
    }
    Map<Object, List<T>> all =
        items.stream()
            .collect(Collectors.groupingBy(group, LinkedHashMap::new, Collectors.toList()));
    List<List<T>> groups = evenly(new ArrayList<>(all.values()), limit);
    int[] shares = new int[groups.size()];
    for (int left = limit, k = 0; left > 0; k = (k + 1) % shares.length) {
      if (shares[k] < groups.get(k).size()) {
        shares[k]++;
        left--;
      }
    }
    return IntStream.range(0, shares.length)
        .boxed()
        .flatMap(k -> evenly(groups.get(k), shares[k]).stream())
        .toList();
  }
}
