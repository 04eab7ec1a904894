package mdspm.matrix.io.matlab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import mdspm.InputFile;
import mdspm.matrix.io.Gzip;
import mdspm.matrix.io.Parts;
import org.jspecify.annotations.Nullable;
import us.hebi.matlab.mat.format.Mat5Tag;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.MatlabType;

/**
 * Lists the variables of a MATLAB file, and the fields of its structures. The library's own reader
 * allocates whatever a file declares, so this walks the library's tags and holds no values.
 */
final class MatlabCatalog {
  static final int BUFFER = 1 << 16;

  private static final int MAX_TEXT_BYTES = 1 << 20;
  private static final int MAX_NAME = 64;
  private static final int MAX_DIMENSIONS = 64;
  private static final int MAX_DEPTH = 32;
  private static final int CLASS_BITS = 0xff;
  private static final int LOGICAL_BIT = 1 << 9;
  private static final int COMPLEX_BIT = 1 << 11;

  private final InputFile file;
  private final List<MatlabVariable> variables = new ArrayList<>();
  private long element;

  private MatlabCatalog(InputFile file) {
    this.file = file;
  }

  static List<MatlabVariable> list(InputFile file) throws IOException {
    MatlabCatalog catalog = new MatlabCatalog(file);
    try (MatlabSource source = new MatlabSource(Gzip.open(file))) {
      source.skipHeader();
      while (!source.isAtEnd()) {
        catalog.readElement(source);
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("it is damaged (" + e.getMessage() + ")", e);
    }
    return List.copyOf(catalog.variables);
  }

  private void readElement(MatlabSource source) throws IOException {
    element = source.getPosition();
    Mat5Tag tag = Mat5Tag.readTag(source);
    if (tag.getType() != Mat5Type.Compressed) {
      readArray(source, tag, "", 0);
      return;
    }
    long end = end(source, tag);
    try (MatlabSource inflated = source.readInflated(tag.getNumBytes(), BUFFER)) {
      readArray(inflated, Mat5Tag.readTag(inflated), "", 0);
      // Reading to the end tests the checksum.
      require(inflated.isAtEnd(), "a compressed variable is longer than it declares");
    }
    source.skipTo(end);
  }

  /**
   * Octave declares some short texts, and so all that holds one, four bytes too long. So texts,
   * cells and structures end where their content does.
   *
   * @param fieldName of a field, which has no name of its own; else empty, or null if it is not
   *     listed
   */
  private void readArray(MatlabSource source, Mat5Tag tag, @Nullable String fieldName, int depth)
      throws IOException {
    require(tag.getType() == Mat5Type.Matrix, "expected a variable, not " + tag.getType());
    long end = end(source, tag);
    if (tag.getNumBytes() == 0) {
      return;
    }
    int flags = integers(source).get(0);
    MatlabType type = MatlabType.fromId(flags & CLASS_BITS);
    List<Integer> dimensions = type == MatlabType.Opaque ? List.of() : integers(source);
    String own = name(text(source));
    String name = fieldName == null ? "" : fieldName + own;
    if (depth == 0) {
      // After save -append, the last of a name is the one that load gives.
      variables.removeIf(old -> old.name().equals(name) || old.structure().equals(name + "."));
    }
    boolean listsFields =
        type == MatlabType.Structure && depth == 0 && dimensions.equals(List.of(1, 1));
    if (!listsFields && !name.isEmpty()) {
      String field =
          (flags & COMPLEX_BIT) != 0 ? "complex" : (flags & LOGICAL_BIT) != 0 ? "pattern" : "real";
      int spans = dimensions.size() == 2 ? countSpans(type, field) : 0;
      Parts.add(
          file, variables, new MatlabVariable(name, type, field, dimensions, spans(source, spans)));
    }
    if (type == MatlabType.Character && source.getPosition() + Long.BYTES <= end) {
      source.skipTo(end(source, Mat5Tag.readTag(source)));
    } else if ((type == MatlabType.Cell || type == MatlabType.Structure) && depth < MAX_DEPTH) {
      List<String> fields = type == MatlabType.Cell ? List.of("") : fieldNames(source);
      double items =
          dimensions.stream().mapToDouble(size -> size).reduce(fields.size(), (a, b) -> a * b);
      for (long k = 0; (double) k < items; k++) {
        readArray(
            source,
            Mat5Tag.readTag(source),
            listsFields ? name + "." + fields.get((int) k) : null,
            depth + 1);
      }
    } else {
      source.skipTo(end);
    }
  }

  private static List<String> fieldNames(MatlabSource source) throws IOException {
    int width = integers(source).get(0);
    String padded = text(source);
    List<String> fields = new ArrayList<>();
    for (int at = 0; width > 0 && width <= padded.length() - at; at += width) {
      fields.add(name(padded.substring(at, at + width)));
    }
    return fields;
  }

  /** MATLAB gives the values of a logical sparse matrix the wrong type, and none is needed. */
  private static int countSpans(MatlabType type, String field) {
    return switch (type) {
      case Cell, Structure, Object, Character, Function, Opaque -> 0;
      case Sparse -> field.equals("pattern") ? 2 : 3;
      default -> 1;
    };
  }

  private List<MatlabVariable.Span> spans(MatlabSource source, int count) throws IOException {
    List<MatlabVariable.Span> spans = new ArrayList<>();
    while (spans.size() < count) {
      Mat5Tag tag = Mat5Tag.readTag(source);
      long length = Integer.toUnsignedLong(tag.getNumBytes()) / tag.getType().bytes();
      spans.add(new MatlabVariable.Span(element, source.getPosition(), tag.getType(), length));
      source.skipTo(end(source, tag));
    }
    return spans;
  }

  private static List<Integer> integers(MatlabSource source) throws IOException {
    Mat5Tag tag = Mat5Tag.readTag(source);
    int count = tag.getNumElements();
    require(count > 0 && count <= MAX_DIMENSIONS, "a variable has " + count + " dimensions");
    long end = end(source, tag);
    List<Integer> integers = new ArrayList<>();
    while (integers.size() < count) {
      integers.add((int) source.readNumber(tag.getType()));
    }
    source.skipTo(end);
    return integers;
  }

  private static String text(MatlabSource source) throws IOException {
    Mat5Tag tag = Mat5Tag.readTag(source);
    require(Integer.toUnsignedLong(tag.getNumBytes()) <= MAX_TEXT_BYTES, "a name is too long");
    byte[] bytes = new byte[tag.getNumBytes()];
    source.readBytes(bytes, 0, bytes.length);
    source.skip(tag.getPadding());
    return new String(bytes, ISO_8859_1);
  }

  private static String name(String padded) {
    return padded
        .substring(0, Math.min(padded.length(), MAX_NAME))
        .replaceFirst("(?s)\\p{Cc}.*", "");
  }

  /** Call just after reading the tag. */
  private static long end(MatlabSource source, Mat5Tag tag) {
    return source.getPosition() + Integer.toUnsignedLong(tag.getNumBytes()) + tag.getPadding();
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalArgumentException(fault);
    }
  }
}
