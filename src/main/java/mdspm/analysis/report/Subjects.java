package mdspm.analysis.report;

import java.util.List;
import mdspm.BadInputException;
import mdspm.text.Spelling;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/** Picks the contenders that the answer is about. */
final class Subjects {
  private static final String USUAL = "mdspm";

  private Subjects() {}

  /**
   * Returns what was asked for, or else mD-SPM and each plug-in, or else the first contender. A
   * plug-in's version may be left out.
   */
  static List<String> among(List<Cell.Setting> settings, @Nullable String asked) {
    List<String> all = settings.stream().map(Cell.Setting::contender).distinct().toList();
    if (asked == null) {
      List<String> usual =
          all.stream().filter(name -> name.equals(USUAL) || name.contains("#")).toList();
      return usual.isEmpty() ? all.stream().limit(1).toList() : usual;
    }
    String wanted = Text.lower(asked).strip().replaceAll("\\s+", " ");
    List<String> found =
        all.contains(wanted)
            ? List.of(wanted)
            : all.stream().filter(name -> name.startsWith(wanted + " #")).toList();
    if (found.isEmpty()) {
      throw new BadInputException(
          "--subject: the results have no contender %s; %s"
              .formatted(Text.quote(asked), Spelling.suggestion(wanted, all)));
    }
    return found;
  }
}
