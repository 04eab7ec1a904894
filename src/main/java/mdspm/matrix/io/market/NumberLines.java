package mdspm.matrix.io.market;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdspm.BadInputException;
import mdspm.InputFile;
import mdspm.matrix.io.Gzip;
import mdspm.text.Text;
import mdspm.text.UserText;

/** Splits a text file, plain or gzip, into lines of tokens, in constant memory. */
final class NumberLines implements Closeable {
  private static final int MAX_LINE = 4096;
  private static final int MAX_TOKENS = 8;
  private static final char MINUS_SIGN = '\u2212';
  private static final int BUFFER = 1 << 16;

  /** Fortran drops the letter before an exponent of three digits. */
  private static final Pattern BARE_EXPONENT = Pattern.compile("([-+]?\\d*\\.\\d+)([-+]\\d{3})");

  private final String name;
  private final String head;
  private final Reader reader;
  private final char[] buffer = new char[BUFFER];
  private int position;
  private int limit;
  private boolean afterCarriageReturn;
  private boolean breaksAtSpaces;
  private boolean isWithinLine;
  private Runnable onComment = () -> {};

  private final char[] line = new char[MAX_LINE];
  private final int[] starts = new int[MAX_TOKENS];
  private final int[] ends = new int[MAX_TOKENS];
  private int length;
  private int tokens;
  private long number;

  NumberLines(InputFile file) throws IOException {
    name = file.name();
    InputStream bytes = Gzip.open(file);
    try {
      head = Gzip.head(bytes);
      reader = UserText.reader(bytes);
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  /** Makes each word outside a comment a line of its own, so that a row may be of any length. */
  void breakAtSpaces(boolean breaks) {
    breaksAtSpaces = breaks;
  }

  /** Sets what is called while the current line is a comment. */
  void onComment(Runnable action) {
    onComment = action;
  }

  String name() {
    return name;
  }

  /** Returns the first bytes, unzipped, from which to guess what a foreign file is. */
  String head() {
    return head;
  }

  /** Moves to the next line that is not blank; false at the end of the file. */
  boolean next() throws IOException {
    do {
      if (!readLine()) {
        return false;
      }
      split();
    } while (tokens == 0);
    if (isComment()) {
      onComment.run();
    }
    return true;
  }

  /** Moves to the next line that is neither blank nor a comment. */
  boolean nextData() throws IOException {
    while (next()) {
      if (!isComment()) {
        if (length > MAX_LINE) {
          throw fault("the line is longer than " + MAX_LINE + " characters");
        }
        return true;
      }
    }
    return false;
  }

  boolean isComment() {
    return isCommentMark(line[starts[0]]);
  }

  private static boolean isCommentMark(char c) {
    return c == '%' || c == '#';
  }

  /** Keeps the first {@code MAX_LINE} characters; a longer line gets a length one above that. */
  private boolean readLine() throws IOException {
    length = 0;
    while (true) {
      if (position == limit) {
        position = 0;
        limit = Math.max(0, reader.read(buffer));
        if (limit == 0) {
          return length > 0 && endLine(false);
        }
      }
      char c = buffer[position++];
      boolean endsCrLf = afterCarriageReturn && c == '\n';
      afterCarriageReturn = c == '\r';
      if (endsCrLf) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return endLine(false);
      }
      if (breaksAtSpaces && isSpace(c) && (length == 0 || !isCommentMark(line[0]))) {
        return endLine(true);
      }
      if (length < MAX_LINE) {
        line[length++] = c;
      } else if (!isSpace(c)) {
        length = MAX_LINE + 1;
      }
    }
  }

  private boolean endLine(boolean atSpace) {
    number += isWithinLine ? 0 : 1;
    isWithinLine = atSpace;
    return true;
  }

  private void split() {
    tokens = 0;
    int end = Math.min(length, MAX_LINE);
    for (int at = 0; at < end && tokens < MAX_TOKENS; at++) {
      if (isSpace(line[at])) {
        continue;
      }
      if (tokens > 0 && isCommentMark(line[at]) && !isComment()) {
        length = at;
        return;
      }
      starts[tokens] = at;
      while (at < end && !isSpace(line[at])) {
        if (line[at] == MINUS_SIGN) {
          line[at] = '-';
        }
        at++;
      }
      ends[tokens++] = at;
    }
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\f' || c == '\u00A0';
  }

  /** Takes from the first token what a spreadsheet puts around a cell: quotes and a separator. */
  void trimCell() {
    if (ends[0] - starts[0] > 1 && (line[ends[0] - 1] == ',' || line[ends[0] - 1] == ';')) {
      ends[0]--;
    }
    if (ends[0] - starts[0] > 2 && line[starts[0]] == '"' && line[ends[0] - 1] == '"') {
      starts[0]++;
      ends[0]--;
    }
  }

  int tokens() {
    return tokens;
  }

  String token(int which) {
    return new String(line, starts[which], ends[which] - starts[which]);
  }

  String text() {
    return new String(line, 0, Math.min(length, MAX_LINE)).replace('\u00A0', ' ').strip();
  }

  long lineNumber() {
    return number;
  }

  /** Reads a token as an integer. Writers that hold indices as doubles print 3 as 3.0e+00. */
  long whole(int which, String role) {
    long value = 0;
    int at = starts[which];
    for (; at < ends[which] && isDigit(line[at]) && value < 1e17; at++) {
      value = 10 * value + (line[at] - '0');
    }
    if (at == ends[which]) {
      return value;
    }
    double real = isDecimal(which) ? parse(which) : Double.NaN;
    if (real != Math.rint(real)) {
      throw fault(role + " must be a whole number, not " + Text.quote(token(which)));
    }
    return (long) real;
  }

  /** Reads a token as a finite number, with E or Fortran's D before the exponent. */
  double real(int which) {
    double value = isDecimal(which) ? parse(which) : parseUnusual(token(which));
    if (Double.isInfinite(value)) {
      throw fault(Text.quote(token(which)) + " is not a finite number in double precision");
    }
    return value;
  }

  private double parseUnusual(String token) {
    Matcher fortran = BARE_EXPONENT.matcher(token);
    if (fortran.matches()) {
      return Double.parseDouble(fortran.group(1) + "e" + fortran.group(2));
    }
    if (Text.lower(token).matches("[-+]?(nan.*|inf|infinity)")) {
      throw fault(Text.quote(token) + " is not a finite number");
    }
    String hint = token.contains(",") ? "; write a decimal point, and no commas" : "";
    throw fault(Text.quote(token) + " is not a number" + hint);
  }

  private double parse(int which) {
    return Double.parseDouble(token(which).replace('D', 'E').replace('d', 'e'));
  }

  /** Java's own grammar is too wide: it takes hexadecimal, "1f" and "NaN". */
  private boolean isDecimal(int which) {
    int end = ends[which];
    int first = skipSign(starts[which], end);
    int at = skipDigits(first, end);
    int digits = at - first;
    if (at < end && line[at] == '.') {
      int fraction = at + 1;
      at = skipDigits(fraction, end);
      digits += at - fraction;
    }
    if (digits == 0 || at == end) {
      return digits > 0;
    }
    int exponent = skipSign(at + 1, end);
    return "eEdD".indexOf(line[at]) >= 0 && exponent < end && skipDigits(exponent, end) == end;
  }

  private int skipSign(int at, int end) {
    return at < end && (line[at] == '+' || line[at] == '-') ? at + 1 : at;
  }

  private int skipDigits(int from, int end) {
    int at = from;
    while (at < end && isDigit(line[at])) {
      at++;
    }
    return at;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  String place() {
    return name + ":" + Math.max(1, number);
  }

  /** Returns a refusal that names the current line. */
  BadInputException fault(String cause) {
    return new BadInputException(place() + ": " + cause);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
