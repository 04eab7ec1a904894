package mdspm.report.charts;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mdspm.report.charts.picture.Axis;
import mdspm.report.study.Entry;
import mdspm.report.study.MethodLabels;

/** Lays the entries on one instance out along one of their keys. */
final class Lines {
  /** Values that span more than this factor read better on a logarithmic axis. */
  private static final double WIDE = 12;

  private Lines() {}

  /**
   * Groups the entries whose settings differ in this key alone, and keeps the groups of several.
   * Each is sorted by the key, and named without it. A search counts with the value that it found.
   */
  static Map<String, List<Entry>> along(String key, List<Entry> entries, MethodLabels labels) {
    Map<String, List<Entry>> lines =
        entries.stream()
            .filter(entry -> entry.tuned().number(key).isPresent())
            .collect(
                Collectors.groupingBy(
                    entry -> labels.label(List.of(entry.setting()), key),
                    LinkedHashMap::new,
                    Collectors.toList()));
    lines.values().removeIf(line -> line.size() < 2);
    lines.replaceAll(
        (label, line) ->
            line.stream().sorted(Comparator.comparing(entry -> value(entry, key))).toList());
    return lines;
  }

  static double value(Entry entry, String key) {
    return entry.tuned().number(key).orElseThrow();
  }

  static Axis parameterAxis(String key, Map<String, List<Entry>> lines) {
    return parameterAxis(
        key,
        key,
        lines.values().stream().flatMap(List::stream).map(entry -> value(entry, key)).toList());
  }

  static Axis parameterAxis(String column, String title, List<Double> values) {
    boolean isWhole = values.stream().allMatch(value -> value == Math.rint(value));
    double least = Collections.min(values);
    boolean isWide = isWhole && least > 0 && Collections.max(values) > WIDE * least;
    return new Axis(
        column, title, isWide ? Axis.Kind.LOG2 : isWhole ? Axis.Kind.WHOLE : Axis.Kind.LINEAR);
  }
}
