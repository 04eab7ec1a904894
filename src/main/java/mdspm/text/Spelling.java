package mdspm.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds what a user meant by an unknown word. */
public final class Spelling {

  private Spelling() {}

  /** Ends a message about an unknown word with the nearest known one, or else with all of them. */
  public static String suggestion(String word, Collection<String> known) {
    String typed = Text.lower(word);
    return Synonyms.find(typed, known)
        .or(() -> nearest(typed, known))
        .map(near -> "did you mean '" + near + "'" + (typed.equals("sor") ? " with 'omega'?" : "?"))
        .orElseGet(() -> "expected one of: " + String.join(", ", known));
  }

  private static Optional<String> nearest(String typed, Collection<String> known) {
    return known.stream()
        .filter(
            name ->
                edits(typed, name) <= Math.min(name.length() - 1, 1 + name.length() / 4)
                    || (typed.length() >= 3 && name.contains(typed)))
        .min(Comparator.comparingInt(name -> edits(typed, name)));
  }

  /** A swap of neighbours is one edit. */
  private static int edits(String from, String to) {
    return new DamerauLevenshteinDistance().apply(from, to);
  }

  /**
   * Tells whether a text is part of a problem's name, whatever its case and punctuation. A number
   * at its end must be whole.
   */
  public static boolean isPartOf(String text, String name) {
    String wanted = bare(text);
    Pattern whole =
        Pattern.compile(Pattern.quote(wanted) + (wanted.matches(".*\\d") ? "(?![\\d.])" : ""));
    return !wanted.isEmpty() && whole.matcher(bare(name)).find();
  }

  private static String bare(String text) {
    return Text.lower(text).replaceAll("[\\s,=()]", "");
  }
}
