package mdspm.text;

import java.util.Comparator;
import java.util.regex.Pattern;

/** Orders "m=4" before "m=16", and "s=0.03" before "s=0.1". */
public final class NaturalOrder {
  public static final Comparator<String> OF_NAMES =
      (a, b) -> a.equals(b) ? 0 : (padded(a) + " " + a).compareTo(padded(b) + " " + b);

  private static final Pattern WHOLE_PART = Pattern.compile("(?<![\\d.])\\d{1,12}");

  private NaturalOrder() {}

  private static String padded(String text) {
    return WHOLE_PART
        .matcher(text)
        .replaceAll(digits -> "0".repeat(12 - digits.group().length()) + digits.group());
  }
}
