package mdspm.analysis.report;

import java.util.Comparator;
import java.util.regex.Pattern;

/** Orders "m=4" before "m=16", and "s=0.03" before "s=0.1". */
final class NaturalOrder {
  static final Comparator<String> OF_NAMES =
      Comparator.comparing(NaturalOrder::padded).thenComparing(Comparator.naturalOrder());

  private static final Pattern WHOLE_PART = Pattern.compile("(?<![\\d.])\\d{1,12}");

  private NaturalOrder() {}

  private static String padded(String text) {
    return WHOLE_PART
        .matcher(text)
        .replaceAll(digits -> "0".repeat(12 - digits.group().length()) + digits.group());
  }
}
