package mdspm.matrix.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a matrix's companions, such as its right-hand side, are named after it. */
public final class FileNames {
  /** Where SuiteSparse keeps a right-hand side. */
  public static final String USUAL_RHS = "{name}_b.mtx";

  private static final Pattern NAME = Pattern.compile("(?i)\\{name}");

  private FileNames() {}

  public static boolean isTemplate(String path) {
    return NAME.matcher(path).find();
  }

  /** Puts the name of {@code matrix} in the place of each {name}. */
  public static String expand(String template, String matrix) {
    return NAME.matcher(template).replaceAll(Matcher.quoteReplacement(stem(matrix)));
  }

  /** Returns the path up to and including its last slash. */
  public static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  public static String fileName(String path) {
    return path.substring(folder(path).length());
  }

  /** Returns the matrices, without endings, whose companion this file may be: a for a_b.mtx. */
  public static Stream<String> namesakes(String path) {
    String stem = stem(path);
    return IntStream.range(1, stem.length())
        .filter(at -> stem.charAt(at) == '_')
        .mapToObj(at -> folder(path) + stem.substring(0, at));
  }

  /** Returns a file's name without its endings, such as .mtx or .tar.gz. */
  public static String stem(String path) {
    return fileName(path).replaceFirst("(?i)(?<=.)(\\.[a-z]+)?(\\.gz)?$", "");
  }
}
