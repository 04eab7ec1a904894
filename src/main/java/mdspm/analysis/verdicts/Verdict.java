package mdspm.analysis.verdicts;

import java.util.List;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table of verdicts, less its problem and stop.
 *
 * @param speedup the rival's cost over the contender's, if both are known
 * @param low null where the ratio has no such bound, like {@code high}
 */
public record Verdict(
    String contender,
    String rival,
    Measure measure,
    @Nullable String setting,
    @Nullable String rivalSetting,
    Call verdict,
    @Nullable Double speedup,
    @Nullable Double low,
    @Nullable Double high,
    long nGuesses,
    @Nullable String caveat) {
  public static final String ALL_OTHERS = "*";

  /** Stands between the parts of a caveat. */
  static final String AND = "; ";

  /** Against all others, the first of these that holds against any rival is the verdict. */
  public enum Call {
    LOSES,
    UNKNOWN,
    MIXED,
    TIE,
    WINS;

    private final String word = Text.lower(name());

    @Override
    public String toString() {
      return word;
    }
  }

  public List<String> caveats() {
    return caveat == null ? List.of() : List.of(caveat.split(AND));
  }

  /** Returns the same verdict from the rival's side. */
  @SuppressWarnings("ArgumentSelectionDefectChecker") // The sides are swapped on purpose.
  public Verdict turned() {
    Call call = verdict == Call.WINS ? Call.LOSES : verdict == Call.LOSES ? Call.WINS : verdict;
    return new Verdict(
        rival,
        contender,
        measure,
        rivalSetting,
        setting,
        call,
        inverse(speedup),
        inverse(high),
        inverse(low),
        nGuesses,
        caveat);
  }

  Verdict againstAll(@Nullable String caveats) {
    return new Verdict(
        contender,
        ALL_OTHERS,
        measure,
        setting,
        rivalSetting,
        verdict,
        speedup,
        low,
        high,
        nGuesses,
        caveats);
  }

  private static @Nullable Double inverse(@Nullable Double ratio) {
    return ratio == null ? null : 1 / ratio;
  }
}
