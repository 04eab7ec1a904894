package mdspm.compare;

import java.io.Serializable;
import java.util.List;
import mdspm.model.Measure;
import mdspm.model.Setting;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table of verdicts, less its problem and stop.
 *
 * @param settings those that are the best from some guess, with that from the most guesses first;
 *     likewise {@code rivalSettings}
 * @param speedup the rival's cost over the contender's, if both are known
 * @param low null where the ratio has no such bound, like {@code high}
 */
public record Verdict(
    String contender,
    String rival,
    Measure measure,
    List<Setting> settings,
    List<Setting> rivalSettings,
    Call call,
    @Nullable Double speedup,
    @Nullable Double low,
    @Nullable Double high,
    long guesses,
    List<Caveat> caveats)
    implements Serializable {
  public static final String ALL_OTHERS = "*";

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

  public boolean isAgainstAll() {
    return rival.equals(ALL_OTHERS);
  }

  /** Returns null if the two have no guess in common, like {@link #rivalSetting}. */
  public @Nullable Setting setting() {
    return settings.isEmpty() ? null : settings.get(0);
  }

  public @Nullable Setting rivalSetting() {
    return rivalSettings.isEmpty() ? null : rivalSettings.get(0);
  }

  /** Returns the speed-up, or else the bound that decides a win or a loss. */
  public @Nullable Double figure() {
    return switch (call) {
      case WINS -> speedup == null ? low : speedup;
      case LOSES -> speedup == null ? high : speedup;
      case TIE -> speedup;
      case MIXED, UNKNOWN -> null;
    };
  }

  /** Returns the same verdict from the rival's side. */
  @SuppressWarnings("ArgumentSelectionDefectChecker") // The sides are swapped on purpose.
  Verdict turned() {
    Call opposite = call == Call.WINS ? Call.LOSES : call == Call.LOSES ? Call.WINS : call;
    return new Verdict(
        rival,
        contender,
        measure,
        rivalSettings,
        settings,
        opposite,
        inverse(speedup),
        inverse(high),
        inverse(low),
        guesses,
        caveats);
  }

  Verdict againstAll(List<Caveat> all) {
    return new Verdict(
        contender,
        ALL_OTHERS,
        measure,
        settings,
        rivalSettings,
        call,
        speedup,
        low,
        high,
        guesses,
        all);
  }

  private static @Nullable Double inverse(@Nullable Double ratio) {
    return ratio == null ? null : 1 / ratio;
  }
}
