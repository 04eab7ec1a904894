package mdspm.render.tex;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mdspm.report.charts.picture.Numerals;
import mdspm.text.Escape;
import mdspm.text.Text;
import org.apache.commons.lang3.StringUtils;

/** Keeps any text as text under pdflatex, with no package for fonts or languages. */
final class Tex {
  /** From α on. The omicron is a Latin letter in TeX. */
  private static final List<String> GREEK =
      List.of(
          ("\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda \\mu \\nu \\xi o \\pi"
                  + " \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi \\chi \\psi \\omega")
              .split(" "));

  private static final List<String> GREEK_CAPITALS =
      List.of(
          "A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O \\Pi P \\Sigma \\Sigma T \\Upsilon \\Phi X \\Psi \\Omega"
              .split(" "));

  private static final Map<Character, String> SIGNS =
      Map.ofEntries(
          entry('×', "\\times"),
          entry('≈', "{\\approx}"),
          entry('≤', "\\le"),
          entry('≥', "\\ge"),
          entry('−', "-"),
          entry('±', "\\pm"),
          entry('·', "\\cdot"),
          entry('…', "\\ldots"),
          entry('∞', "\\infty"),
          entry('µ', "\\mu"),
          entry('ᵖ', "^p"));

  private static final Pattern EXPONENT_OR_CHARACTER =
      Pattern.compile("([" + Numerals.SUPERSCRIPTS + "]+)|.", Pattern.DOTALL);

  /** A longer word could stick out of a narrow column. */
  private static final Pattern LONG_WORD_PART = Pattern.compile("\\S{14}(?=\\S{4})");

  /** The letters that LaTeX's first fonts have, or can put an accent on. */
  private static final String LATIN =
      "[ßøØæÆœŒłŁ–—]|[A-Za-z][\\u0300-\\u0304\\u0306-\\u0308\\u030a-\\u030c\\u0327]";

  private static final char BREAK = '\u200b';

  private Tex() {}

  static String text(String text) {
    return EXPONENT_OR_CHARACTER
        .matcher(Escape.latex(Normalizer.normalize(text, Normalizer.Form.NFC)))
        .results()
        .map(
            part ->
                part.group(1) == null
                    ? character(part.group().codePointAt(0))
                    : exponent(part.group()))
        .collect(Collectors.joining())
        // In LaTeX's first fonts these would join into dashes and Spanish marks.
        .replaceAll("(?<=-)(?=-)|(?<=[!?])(?=`)", "{}");
  }

  private static String exponent(String superscripts) {
    return "\\ensuremath{^{"
        + StringUtils.replaceChars(superscripts, Numerals.SUPERSCRIPTS, Numerals.RAISED)
        + "}}";
  }

  /** Lets long words break, with spaces of no width. */
  static String breakable(String text) {
    return LONG_WORD_PART.matcher(text).replaceAll("$0" + BREAK);
  }

  private static String character(int code) {
    if (code == BREAK) {
      return "\\allowbreak{}";
    }
    if (code == '"') {
      return "\\texttt{\\symbol{34}}";
    }
    String parts = Normalizer.normalize(Character.toString(code), Normalizer.Form.NFD);
    char base = parts.charAt(0);
    if (code < 0x80 || (parts.matches(LATIN) && (code < 0x180 || parts.length() == 1))) {
      return Character.toString(code);
    }
    String math =
        base >= 'α' && base <= 'ω'
            ? GREEK.get(base - 'α')
            : base >= 'Α' && base <= 'Ω'
                ? "\\mathrm{" + GREEK_CAPITALS.get(base - 'Α') + "}"
                : parts.length() == 1 ? SIGNS.get(base) : null;
    return math == null
        ? String.format(Locale.ROOT, "{[U+%04X]}", code)
        : "\\ensuremath{" + math + "}";
  }

  /**
   * Text for a CSV file. pgfplots knows no quotes there, so a comma is spelled out. Empty braces
   * keep a spreadsheet from taking the text for a formula.
   */
  static String cell(String text) {
    return text(text).replace(",", "\\symbol{44}").replaceFirst("^(?=\\s*[-=+@])", "{}");
  }

  /** Shortens long names, unless two would then read alike. */
  static List<String> clipped(List<String> names, int most) {
    List<String> clipped = names.stream().map(name -> Text.clip(name, most)).toList();
    return clipped.stream().distinct().count() == names.stream().distinct().count()
        ? clipped
        : names;
  }

  /** A name for a file, a column or a label. */
  static String slug(String name) {
    String plain =
        Text.lower(name)
            .replaceAll("(?<=\\d),(?=\\d{3})", "")
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return plain.isEmpty() ? "unnamed" : plain;
  }
}
