package mdspm.report.charts.picture;

import java.util.List;
import mdspm.compare.Caveat;
import mdspm.compare.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One field of a table or a grid.
 *
 * @param aside follows the text; beside a verdict it names the setting
 * @param detail lines that the report shows in small type, or when the cell is pointed at
 * @param colour that of what the cell names, or null
 * @param verdict what the text says, or null
 */
public record Cell(
    String text,
    Tone tone,
    String aside,
    List<String> detail,
    @Nullable String colour,
    @Nullable Verdict verdict) {
  public static final Cell EMPTY = new Cell("");

  public enum Tone {
    PLAIN,
    BEST,
    TIE,
    FAILED
  }

  public Cell(String text) {
    this(text, Tone.PLAIN);
  }

  public Cell(String text, Tone tone) {
    this(text, tone, "", List.of(), null, null);
  }

  public Cell withAside(String words) {
    return new Cell(text, tone, words, detail, colour, verdict);
  }

  public Cell withDetail(List<String> lines) {
    return new Cell(text, tone, aside, lines, colour, verdict);
  }

  public List<Caveat> caveats() {
    return verdict == null ? List.of() : verdict.caveats();
  }
}
