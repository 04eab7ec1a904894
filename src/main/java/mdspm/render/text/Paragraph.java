package mdspm.render.text;

import java.util.ArrayList;
import java.util.List;
import mdspm.text.Text;

/** Breaks text into lines. */
final class Paragraph {
  /** Any space but one inside a command in quotes. */
  private static final String BETWEEN_WORDS = " (?!--)(?![^' ]+'[).,;]*(?: |$))";

  private Paragraph() {}

  /** Returns a paragraph whose further lines are indented as far as its label is long. */
  static String of(String label, String text) {
    List<String> lines =
        lines(Text.printable(text), BETWEEN_WORDS, ConsoleTable.WIDTH - label.length());
    return label + String.join("\n" + " ".repeat(label.length()), lines) + "\n";
  }

  /** Breaks only at the spaces that a pattern matches. */
  static List<String> lines(String text, String spaces, int width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(spaces, -1)) {
      if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    lines.add(line);
    return lines;
  }
}
