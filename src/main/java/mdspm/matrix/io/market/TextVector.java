package mdspm.matrix.io.market;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import mdspm.BadInputException;
import mdspm.InputFile;
import mdspm.matrix.io.EntryConsumer;
import mdspm.matrix.io.MatrixHeader;
import mdspm.matrix.io.VectorShape;
import mdspm.text.Text;

/** Reads a vector in Matrix Market, or as a plain column or row of numbers. */
public final class TextVector {
  private static final Pattern TITLE =
      Pattern.compile("(?i)(?!nan|inf|(n/?a|null|none)$)\"?\\p{L}.*");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");

  private TextVector() {}

  public static VectorShape scan(InputFile file, EntryConsumer sink) throws IOException {
    try (NumberLines lines = new NumberLines(file)) {
      OctaveComments octave = new OctaveComments();
      lines.onComment(() -> octave.check(lines));
      lines.breakAtSpaces(true);
      if (!MarketHeader.findBanner(lines)) {
        return scanPlain(lines, sink);
      }
      lines.breakAtSpaces(false);
      MatrixHeader header = MarketHeader.readOfVector(lines);
      VectorShape shape = VectorShape.of(lines.place(), header);
      if (shape.fault() == null) {
        lines.breakAtSpaces(header.indices() == 0);
        new MarketStream(file, lines, header).forEach(sink);
      }
      return shape;
    }
  }

  /** Starts on the first word, where the search for a banner stopped. */
  private static VectorShape scanPlain(NumberLines words, EntryConsumer sink) throws IOException {
    try {
      // A spreadsheet or a data frame puts the column's name above it.
      boolean hasTitle = TITLE.matcher(words.text()).matches();
      if (words.tokens() == 0 || words.isComment() || (hasTitle && !skipLine(words))) {
        throw words.fault("the file holds no numbers");
      }
      return scanNumbers(words, sink, hasTitle ? ", with the first line taken for a title" : "");
    } catch (BadInputException fault) {
      Optional<String> format = ForeignFormats.byMark(words.name(), words.head());
      throw format.map(cause -> new BadInputException(words.name() + ": " + cause)).orElse(fault);
    }
  }

  private static boolean skipLine(NumberLines words) throws IOException {
    long line = words.lineNumber();
    while (words.nextData()) {
      if (words.lineNumber() != line) {
        return true;
      }
    }
    return false;
  }

  private static VectorShape scanNumbers(NumberLines words, EntryConsumer sink, String note)
      throws IOException {
    int length = 0;
    int rows = 0;
    long line = 0;
    do {
      rows += words.lineNumber() == line ? 0 : 1;
      line = words.lineNumber();
      words.trimCell();
      boolean isTable = rows > 1 && rows <= length;
      if (isTable || hasSeparators(words.token(0))) {
        throw words.fault(
            "a vector is one column, with one number a line, or one row with spaces between; this has "
                + (isTable ? "several rows and columns" : Text.quote(words.token(0))));
      }
      if (length == MatrixHeader.MAX_ORDER) {
        throw words.fault("more numbers than the limit of " + Text.grouped(length));
      }
      sink.accept(length++, 0, words.real(0));
    } while (words.nextData());
    return new VectorShape(words.name() + ":" + line + note, length, null);
  }

  private static boolean hasSeparators(String word) {
    return word.contains(";") || (word.contains(",") && !DECIMAL_COMMA.matcher(word).matches());
  }
}
