package mdspm.matrix.io;

import java.util.List;
import java.util.stream.Collectors;
import mdspm.BadInputException;
import mdspm.InputFile;
import mdspm.text.Text;

/** Lists the members of an archive or the variables of a MATLAB file, and picks one of them. */
public final class Parts {
  private static final int MAX_PARTS = 10_000;
  private static final int MAX_SHOWN = 20;

  private Parts() {}

  public static <T> void add(InputFile file, List<T> parts, T part) {
    if (parts.size() == MAX_PARTS) {
      throw new BadInputException(
          file.name() + ": more files or variables than the limit of " + Text.grouped(MAX_PARTS));
    }
    parts.add(part);
  }

  /** Says which part of a file was taken for a role, alike in {@code solve} and {@code plan}. */
  public static String describePick(String file, String role, String part) {
    return file + ": the " + role + " is " + part;
  }

  /** Returns the one candidate, or else refuses the file with all that it holds, and advice. */
  public static <T> T only(
      InputFile file, List<T> candidates, List<T> all, String wanted, String advice) {
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    String held =
        all.stream().limit(MAX_SHOWN).map(String::valueOf).collect(Collectors.joining(", "));
    throw new BadInputException(
        "%s: expected %s, but it holds %s%s%s"
            .formatted(
                file.name(),
                wanted,
                all.isEmpty() ? "nothing" : Text.printable(held),
                all.size() > MAX_SHOWN ? " and more" : "",
                advice.isEmpty() ? "" : "; " + advice));
  }
}
