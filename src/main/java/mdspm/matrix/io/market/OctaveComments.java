package mdspm.matrix.io.market;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdspm.text.Text;

/**
 * Octave's text files say in comments what their numbers mean. Only one plain matrix or scalar is a
 * list of its entries: a range is its ends and step, and a sparse vector has indices too.
 */
final class OctaveComments {
  private static final Pattern TYPE =
      Pattern.compile("[#%] type: (.*(?:matrix|range|scalar|string|struct|cell|bool))");
  private static final Set<String> PLAIN =
      Set.of("matrix", "scalar", "float matrix", "float scalar", "global matrix", "global scalar");

  private boolean followsName;
  private int variables;

  /** Takes each comment in turn, and refuses a file whose numbers are not one vector's entries. */
  void check(NumberLines comment) {
    Matcher type = TYPE.matcher(comment.text());
    if (followsName && type.matches() && (++variables > 1 || !PLAIN.contains(type.group(1)))) {
      throw comment.fault(
          "this is Octave's text format, with %s; %s"
              .formatted(
                  variables > 1
                      ? "several variables"
                      : "a " + Text.quote(type.group(1)) + " in place of plain numbers",
                  ForeignFormats.SAVE_AGAIN));
    }
    followsName = comment.text().matches("[#%] name: .*");
  }
}
