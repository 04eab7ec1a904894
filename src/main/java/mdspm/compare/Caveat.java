package mdspm.compare;

import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.model.Run;
import mdspm.model.Setting;
import mdspm.text.Decimals;

/** Something that a reader must know of a verdict. */
public sealed interface Caveat extends Serializable {
  String fact(Naming naming);

  /** Says what the author of the sweep can change. It may be empty. */
  String advice();

  /** Returns a sentence for a reader who does not know this program. */
  String inPlainWords(Naming naming);

  /** Returns a few words for a caption, if the caveat changes how a figure must be read. */
  default Optional<String> forCaption() {
    return Optional.empty();
  }

  /** Tells whether it could undo a win over any rival, and not only over the nearest. */
  default boolean hidesABetterSetting() {
    return false;
  }

  default String text(Naming naming) {
    return fact(naming) + (advice().isEmpty() ? "" : " (" + advice() + ")");
  }

  /**
   * Lists each caveat once. Of those on the time of a search it keeps the longest, and the many
   * about edges come last, as a list may be cut short.
   */
  static List<Caveat> distinct(Stream<Caveat> caveats) {
    Map<Object, Caveat> strongest = new LinkedHashMap<>();
    caveats.forEachOrdered(
        caveat -> strongest.merge(caveat.topic(), caveat, (a, b) -> a.includes(b) ? a : b));
    Set<String> withFewGaps =
        strongest.values().stream()
            .filter(FewGaps.class::isInstance)
            .map(few -> ((FewGaps) few).contender())
            .collect(Collectors.toSet());
    return strongest.values().stream()
        .filter(
            caveat ->
                !(caveat instanceof Edge edge
                    && edge.key().equals(Setting.GAP)
                    && withFewGaps.contains(edge.contender())))
        .sorted(Comparator.comparing(caveat -> caveat instanceof Edge))
        .toList();
  }

  /** Returns what it shares with every caveat that it may include, or be included in. */
  default Object topic() {
    return this;
  }

  /** Tells whether another caveat says nothing beyond this one. */
  default boolean includes(Caveat other) {
    return equals(other);
  }

  private static String whole(double number) {
    return String.format(Locale.ROOT, "%,.0f", number);
  }

  /** The caveats that name no method. */
  enum General implements Caveat {
    GUESS_PASSES(
        "a guess that already passes the stop test does not count",
        "use another guess or load",
        "An initial guess that already satisfies the stopping criterion is left out of the comparison."),
    NO_COMMON_GUESS(
        "they have no guess in common",
        "run both from one",
        "Methods that were not run from the same initial guess are not compared."),
    OTHER_CPU(
        "timed on different CPU models",
        General.RETIME,
        "Some methods were timed on different processors, and no speed-up is given between those."),
    NOT_TIMED(
        "not timed",
        "use 'repeats: auto'",
        "Some runs were not timed, and are not compared in time."),
    TIMED_APART(
        "timed apart, which widens the range",
        General.RETIME,
        "Some methods were timed at different moments, so the ratio of their times is less certain."),
    OTHER_RELEASE(
        "timed by different releases",
        General.RETIME,
        "Some methods were timed with different versions of the software."),
    PLUG_IN(
        "a plug-in's steps may take longer than the same steps of a built-in method",
        "compare updates too",
        "Some methods were added through a general interface, in which the same steps can take longer than in the built-in methods.");

    private static final String RETIME = "use 'run --retime'";

    private final String fact;
    private final String advice;
    private final String plain;

    General(String fact, String advice, String plain) {
      this.fact = fact;
      this.advice = advice;
      this.plain = plain;
    }

    @Override
    public String fact(Naming naming) {
      return fact;
    }

    @Override
    public String advice() {
      return advice;
    }

    @Override
    public String inPlainWords(Naming naming) {
      return plain;
    }

    @Override
    public Optional<String> forCaption() {
      return this == OTHER_CPU
          ? Optional.of("The times are from different processors.")
          : Optional.empty();
    }
  }

  /** A run has no figure; {@code outcome} is {@link Run#outcome}. */
  record NoFigure(Setting setting, String outcome) implements Caveat {
    @Override
    public String fact(Naming naming) {
      return naming.setting(setting)
          + switch (outcome) {
            case "max_iterations", "timeout" -> " was cut off";
            case "diverged" -> " diverged";
            case "breakdown" -> " broke down";
            case "error" -> " ended as error";
            default -> " is suspect";
          };
    }

    @Override
    public String advice() {
      return switch (outcome) {
        case "max_iterations" -> "raise max_iterations";
        case "timeout" -> "raise the time limit";
        case "diverged", "breakdown" -> "try other settings";
        case "error" -> "run the job again";
        default -> "use a smaller tolerance, or another criterion";
      };
    }

    @Override
    public String inPlainWords(Naming naming) {
      String event =
          switch (outcome) {
            case "max_iterations" -> naming.setting(setting) + " reached the iteration limit";
            case "timeout" -> naming.setting(setting) + " reached the time limit";
            case "suspect" ->
                naming.setting(setting)
                    + " met the stopping criterion while its error was still large";
            default -> fact(naming);
          };
      return "In at least one run, " + event + ".";
    }
  }

  /** Two best runs ended at least {@code factor} times apart in this norm. */
  record UnequalAccuracy(String norm, String worse, String better, double factor, String advice)
      implements Caveat {
    @Override
    public String fact(Naming naming) {
      return "not at equal accuracy: the %s of %s is over %s times that of %s"
          .formatted(norm, naming.contender(worse), whole(factor), naming.contender(better));
    }

    @Override
    public String inPlainWords(Naming naming) {
      return "On at least one problem, %s stops with a final %s over %s times that of %s."
          .formatted(naming.contender(worse), norm, whole(factor), naming.contender(better));
    }

    @Override
    public Optional<String> forCaption() {
      return Optional.of("The methods end at unequal accuracy.");
    }

    @Override
    public boolean includes(Caveat other) {
      return other instanceof UnequalAccuracy known
          && topic().equals(known.topic())
          && factor >= known.factor;
    }

    @Override
    public Object topic() {
      return List.of(norm, worse, better, advice);
    }
  }

  /** A search took up to {@code factor} times as long as the run that it tuned. */
  record UntimedSearch(double factor) implements Caveat {
    @Override
    public String fact(Naming naming) {
      return "a tuned time leaves out its search, which took up to "
          + whole(factor)
          + " times as long";
    }

    @Override
    public String advice() {
      return "see search_seconds";
    }

    @Override
    public String inPlainWords(Naming naming) {
      return "The time of a tuned method leaves out the search for its parameter, which took up to "
          + whole(factor)
          + " times as long as the solve.";
    }

    @Override
    public Optional<String> forCaption() {
      return Optional.of("Tuning is not timed.");
    }

    @Override
    public boolean includes(Caveat other) {
      return other instanceof UntimedSearch search && factor >= search.factor;
    }

    @Override
    public Object topic() {
      return UntimedSearch.class;
    }
  }

  record SearchCutShort(Setting setting) implements Caveat {
    @Override
    public String fact(Naming naming) {
      return "the search of " + naming.setting(setting) + " was cut short";
    }

    @Override
    public String advice() {
      return "raise the time limit, in a new folder";
    }

    @Override
    public String inPlainWords(Naming naming) {
      return "A time limit ended the parameter search of "
          + naming.setting(setting)
          + " early, so a better value may exist.";
    }

    @Override
    public boolean hidesABetterSetting() {
      return true;
    }
  }

  /** A contender's gap was neither searched for nor tried in full. */
  record FewGaps(String contender, Gaps gaps) implements Caveat {
    @Override
    public String fact(Naming naming) {
      return "%s has %s, which may not be its best"
          .formatted(naming.contender(contender), gaps.phrase());
    }

    @Override
    public String advice() {
      return "use 'ij_gap: best'";
    }

    @Override
    public String inPlainWords(Naming naming) {
      return "In places %s has %s. No other gap was tried, and a better one may exist."
          .formatted(naming.contender(contender), gaps.phrase());
    }

    @Override
    public boolean hidesABetterSetting() {
      return true;
    }

    @Override
    public boolean includes(Caveat other) {
      return equals(other)
          || (other instanceof Edge edge
              && edge.contender().equals(contender)
              && edge.key().equals(Setting.GAP));
    }
  }

  /** Both sides take an omega, but one was run with 1 alone. */
  record OneSidedOmega(String tuned, String plain) implements Caveat {
    @Override
    public String fact(Naming naming) {
      return "%s has a tuned %s, and %s has none"
          .formatted(naming.contender(tuned), naming.key(Setting.OMEGA), naming.contender(plain));
    }

    @Override
    public String advice() {
      return "use 'omega: best' for both, or for neither";
    }

    @Override
    public String inPlainWords(Naming naming) {
      return naming.contender(plain)
          + " has no relaxation factor ω, but is compared with a method that has a tuned one.";
    }

    @Override
    public boolean hidesABetterSetting() {
      return true;
    }
  }

  /** A contender's best value of a key is the largest or the smallest that was tried. */
  record Edge(String contender, String key, double value, boolean isLargest) implements Caveat {
    @Override
    public String fact(Naming naming) {
      return "the best %s of %s, %s, is at the edge of those tried"
          .formatted(naming.key(key), naming.contender(contender), Decimals.shortest(value));
    }

    @Override
    public String advice() {
      return isLargest ? "add a larger one" : "add a smaller one";
    }

    @Override
    public String inPlainWords(Naming naming) {
      return "In places the best %s of %s is %s, the %s that was tried, so a better value may exist."
          .formatted(
              naming.key(key),
              naming.contender(contender),
              Decimals.shortest(value),
              isLargest ? "largest" : "smallest");
    }

    @Override
    public boolean hidesABetterSetting() {
      return true;
    }
  }
}
