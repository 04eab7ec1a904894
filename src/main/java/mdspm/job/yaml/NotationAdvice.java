package mdspm.job.yaml;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdspm.text.Text;

/** Answers the notation of other tools with the form that works here. Advice may be empty. */
final class NotationAdvice {
  private static final int MAX_LENGTH = 200;
  private static final Pattern JOINED_PAIR =
      Pattern.compile("([A-Za-z_]\\w*)(?::(?!/)| ?= ?)(\\S.*)");
  private static final Pattern LIST = Pattern.compile("[-+.\\w]+(\\s*[,;]\\s*[-+.\\w]+)+");
  private static final Pattern SPACED_NUMBERS =
      Pattern.compile("\\d[-+.\\deE]*( +\\d[-+.\\deE]*)+");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([,. ']\\d{3})+");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d+([eE][-+]?\\d+)?");
  private static final Pattern RANGE =
      Pattern.compile(
          "[\\d.]+ *(:|\\.\\.|-|to) *[\\d.:]+|(np\\.)?(a?range|linspace|logspace|seq)\\(.*");
  private static final Pattern BRACE_FIRST = Pattern.compile("(?i)\\{name}");

  private NotationAdvice() {}

  /** A key and its value that YAML took for one word, as in m:2 or m=2. */
  record Pair(String key, String value) {
    String advice() {
      return "write " + Text.quote(key + ": " + value) + ", with a space after the colon";
    }
  }

  static Optional<Pair> joinedPair(String text) {
    Matcher pair = JOINED_PAIR.matcher(text.strip());
    return pair.matches() ? Optional.of(new Pair(pair.group(1), pair.group(2))) : Optional.empty();
  }

  static String ofList(String text) {
    return matches(LIST, text) || matches(SPACED_NUMBERS, text)
        ? "; for several values, write a list: [" + text.strip().replaceAll("[,;\\s]+", ", ") + "]"
        : "";
  }

  static String ofNumber(String text, Numbers kind) {
    if (matches(RANGE, text)) {
      return "; a range is written like {from: 2, to: 8, step: 2}";
    }
    if (kind.whole() && matches(GROUPED, text)) {
      return "; for one number, write " + text.replaceAll("\\D", "") + ofList(text);
    }
    if (!kind.whole() && matches(DECIMAL_COMMA, text)) {
      return "; for one number, write " + text.replace(',', '.') + ofList(text);
    }
    return ofList(text);
  }

  /** Looks at a line that YAML could not parse. */
  static String ofLine(String line) {
    String bare = line.replaceFirst("^[-\\s]*", "");
    if (BRACE_FIRST.matcher(bare).find() && !bare.matches(".*[\"'].*\\{name}.*[\"'].*")) {
      return "; put a path with {name} in quotes";
    }
    return joinedPair(bare).map(pair -> "; " + pair.advice()).orElse("");
  }

  private static boolean matches(Pattern pattern, String text) {
    return text.length() <= MAX_LENGTH && pattern.matcher(text.strip()).matches();
  }
}
