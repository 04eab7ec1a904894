package mdspm.matrix.io.market;

import static mdspm.matrix.io.MatrixHeader.MAX_ENTRIES;
import static mdspm.matrix.io.MatrixHeader.MAX_ORDER;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdspm.BadInputException;
import mdspm.matrix.io.MatrixHeader;
import mdspm.text.Spelling;
import mdspm.text.Text;

/** Reads the banner and the size line of a Matrix Market file. */
final class MarketHeader {
  private static final Pattern BANNER =
      Pattern.compile("(?is)\uFEFF?\\s*%{1,2}\\s*MatrixMarket\\b(.*)");

  private static final Set<String> REAL_DIALECTS =
      Set.of("double", "float", "single", "unsigned-integer");

  private MarketHeader() {}

  /** Moves to the banner and past any comments above it; false at data or at the end. */
  static boolean findBanner(NumberLines lines) throws IOException {
    while (lines.next() && lines.isComment()) {
      if (BANNER.matcher(lines.text()).matches()) {
        return true;
      }
    }
    return false;
  }

  static MatrixHeader read(NumberLines lines) throws IOException {
    if (!findBanner(lines)) {
      throw lines.fault("no %%MatrixMarket banner" + describeForeign(lines.name(), lines.head()));
    }
    return readFromBanner(lines, false);
  }

  /** Starts on the banner. A vector may leave out its symmetry and its number of columns. */
  static MatrixHeader readOfVector(NumberLines lines) throws IOException {
    return readFromBanner(lines, true);
  }

  private static String describeForeign(String file, String head) {
    if (head.isBlank()) {
      return ": the file is empty";
    }
    return ForeignFormats.byMark(file, head)
        .or(() -> ForeignFormats.byRowsOfNumbers(file, head))
        .map(format -> ": " + format)
        .orElse("; the first line should be like '%%MatrixMarket matrix coordinate real general'");
  }

  private static MatrixHeader readFromBanner(NumberLines lines, boolean isVectorWanted)
      throws IOException {
    Matcher banner = BANNER.matcher(lines.text());
    List<String> words =
        List.of(Text.lower(banner.matches() ? banner.group(1) : "").strip().split("\\s+"));
    if (words.size() < (isVectorWanted ? 3 : 4)) {
      throw lines.fault("the banner needs four words, such as 'matrix coordinate real general'");
    }
    boolean isVector = word(lines, words.get(0), "matrix", "vector").equals("vector");
    boolean coordinate = word(lines, words.get(1), "coordinate", "array").equals("coordinate");
    String field =
        REAL_DIALECTS.contains(words.get(2))
            ? "real"
            : word(lines, words.get(2), "real", "integer", "complex", "pattern");
    String symmetry =
        words.size() == 3
            ? "general"
            : word(lines, words.get(3), "general", "symmetric", "skew-symmetric", "hermitian");
    if (!coordinate && field.equals("pattern")) {
      throw lines.fault("an array file cannot have the field 'pattern'");
    }
    if (!lines.nextData()) {
      throw lines.fault("the file ends before the size line");
    }
    boolean mayOmitColumns = isVector || (isVectorWanted && !coordinate);
    return readSizes(lines, coordinate, field, symmetry, mayOmitColumns);
  }

  private static MatrixHeader readSizes(
      NumberLines lines,
      boolean coordinate,
      String field,
      String symmetry,
      boolean mayOmitColumns) {
    int sizes = lines.tokens() - (coordinate ? 1 : 0);
    // Some writers give the number of entries in an array file too.
    boolean isCounted = coordinate || sizes == 3;
    if (sizes != 2 && !(sizes == 1 && mayOmitColumns) && !(sizes == 3 && !coordinate)) {
      throw badSizeLine(lines, coordinate);
    }
    long rows = size(lines, 0, "the number of rows", MAX_ORDER);
    long columns = sizes == 1 ? 1 : size(lines, 1, "the number of columns", MAX_ORDER);
    if (!symmetry.equals("general") && rows != columns) {
      throw lines.fault("a " + symmetry + " matrix must be square, not " + rows + " x " + columns);
    }
    long inArray =
        switch (symmetry) {
          case "general" -> rows * columns;
          case "skew-symmetric" -> rows * (rows - 1) / 2;
          default -> rows * (rows + 1) / 2;
        };
    long entries =
        isCounted ? size(lines, lines.tokens() - 1, "the number of entries", MAX_ENTRIES) : inArray;
    if (!coordinate && entries != inArray) {
      throw badSizeLine(lines, false);
    }
    if (entries > MAX_ENTRIES) {
      throw lines.fault(MatrixHeader.describeExcess(entries));
    }
    int indices = coordinate ? sizes : 0;
    return new MatrixHeader(indices, field, symmetry, (int) rows, (int) columns, entries);
  }

  private static BadInputException badSizeLine(NumberLines lines, boolean coordinate) {
    String form = coordinate ? "'rows columns entries'" : "'rows columns'";
    return lines.fault("the size line must be " + form + ", not " + Text.quote(lines.text()));
  }

  private static String word(NumberLines lines, String word, String... known) {
    if (!List.of(known).contains(word)) {
      throw lines.fault(
          "unknown word %s in the banner; %s"
              .formatted(Text.quote(word), Spelling.suggestion(word, List.of(known))));
    }
    return word;
  }

  private static long size(NumberLines lines, int token, String role, long limit) {
    long size = lines.whole(token, role);
    if (size < 0 || size > limit) {
      throw lines.fault(
          "%s must be from 0 to the limit of %s, not %s"
              .formatted(role, Text.grouped(limit), lines.token(token)));
    }
    return size;
  }
}
