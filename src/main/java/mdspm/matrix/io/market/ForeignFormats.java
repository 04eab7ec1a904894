package mdspm.matrix.io.market;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import mdspm.text.Text;

/** Names the formats that are not read, each with a line that converts it. */
final class ForeignFormats {
  /**
   * @param start matches a file's first bytes
   * @param advice has FILE for the file's name
   */
  private record Format(String name, Pattern start, String advice) {
    Format(String name, String start, String advice) {
      this(name, Pattern.compile(start, Pattern.DOTALL), advice);
    }

    String describe(String file) {
      return "this looks like " + name + "; " + advice.replace("FILE", Text.printable(file));
    }
  }

  static final String SAVE_AGAIN = "load it and save it again: save('out.mat', '-v7')";
  private static final String COMMENTS = "(?:\u00ef\u00bb\u00bf)?(?:\\s*+[%#][^\\r\\n]*+)*+\\s*+";
  private static final String NUMBER = "[-+]?\\.?\\d[-+.\\deEdD]*+";

  private static final String INDEX = "[1-9]\\d*+(?:\\.0*|\\.\\d+[eE]\\+\\d+)?[ \\t,]++";

  private static final List<Format> MARKED =
      List.of(
          new Format(
              "a SciPy sparse .npz file",
              "PK\3\4.{26}(indices|row|offsets|format)\\.npy",
              scipy("scipy.sparse.load_npz('FILE')")),
          new Format(
              "a NumPy .npz file",
              "PK\3\4.{26}\\w+\\.npy",
              "to convert it: scipy.io.savemat('out.mat', dict(numpy.load('FILE')))"),
          new Format("a zip archive", "PK\3\4", "unpack it and name the file inside"),
          new Format(
              "a NumPy .npy file", "\u0093NUMPY", scipy("numpy.atleast_2d(numpy.load('FILE'))")),
          new Format("a PETSc binary file", "\0\u0012\\{[PN]", matlab("PetscBinaryRead('FILE')")),
          new Format("a MATLAB file of version 7.3", "MATLAB 7\\.", SAVE_AGAIN),
          new Format(
              "a MATLAB file of version 4",
              "(.\0\0\0|\0\0[\3\4].).{8}[\0\1]{4}[\0-\100]{4}\\w",
              SAVE_AGAIN),
          new Format("Octave's own format", "Octave-1-|# Created by Octave.*matrix", SAVE_AGAIN),
          new Format(
              "an HDF5 file", "\u0089HDF", "load the array and write it with scipy.io.mmwrite"),
          new Format("bzip2 or xz", "BZh|\u00fd7zXZ", "unpack it, as only gzip is read"),
          new Format("a Git LFS pointer", "version https://git-lfs", "run 'git lfs pull'"),
          new Format("a web page", "(?i)\\s*<(!doctype|html)", "download the file again"),
          new Format(
              "a Rutherford-Boeing or Harwell-Boeing file",
              "(?im).*^[RCPI][SUHZR][AE]\\s+\\d+\\s+\\d+",
              "from SuiteSparse take the Matrix Market or the MATLAB download, or else convert it"));

  private static final List<Format> TABLES =
      List.of(
          new Format(
              "triplets of row, column and value",
              COMMENTS + "(?:" + INDEX + INDEX + NUMBER + "[ \\t]*+[\\r\\n]\\s*+)++[^\\r\\n]*\\z",
              matlab("spconvert(load('FILE'))")
                  + "; or, if the first line holds the sizes, put"
                  + " '%%MatrixMarket matrix coordinate real general' above it"),
          new Format(
              "a dense CSV file",
              COMMENTS + NUMBER + " *,",
              scipy("numpy.loadtxt('FILE', delimiter=',')")),
          new Format(
              "a dense table",
              COMMENTS + NUMBER + "[ \\t]+" + NUMBER,
              scipy("numpy.loadtxt('FILE')")));

  private ForeignFormats() {}

  private static String scipy(String array) {
    return "to convert it with SciPy: scipy.io.mmwrite('out.mtx', " + array + ")";
  }

  private static String matlab(String array) {
    return "to convert it in MATLAB: A = " + array + "; save('out.mat', 'A', '-v7')";
  }

  /** Recognises a format by the signature at the start of its files. */
  static Optional<String> byMark(String file, String head) {
    return describe(MARKED, file, head);
  }

  /** Recognises a matrix that was written as bare numbers, with no header. */
  static Optional<String> byRowsOfNumbers(String file, String head) {
    return describe(TABLES, file, head);
  }

  private static Optional<String> describe(List<Format> formats, String file, String head) {
    return formats.stream()
        .filter(format -> format.start.matcher(head).lookingAt())
        .findFirst()
        .map(format -> format.describe(file));
  }
}
