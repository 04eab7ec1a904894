package mdspm.text;

/** Keeps users' text as text in formats that would act on it. */
public final class Escape {
  private Escape() {}

  /** RFC 4180, with an apostrophe before what a spreadsheet would take for a formula. */
  public static String csv(String text) {
    String inert = text.matches("(?s)[\\t\\r].*|\\s*[-=+@].*") ? "'" + text : text;
    return inert.isEmpty() || inert.matches("(?s).*[\",\\r\\n].*")
        ? '"' + inert.replace("\"", "\"\"") + '"'
        : inert;
  }

  public static String latex(String text) {
    StringBuilder out = new StringBuilder();
    for (char c : Text.printable(text).toCharArray()) {
      out.append(
          switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // At the start of a row these would be read as arguments of the line break before.
            case '[', '*' -> out.isEmpty() ? "{" + c + "}" : String.valueOf(c);
            default -> String.valueOf(c);
          });
    }
    return out.toString();
  }
}
