package mdspm.analysis.report;

import java.util.List;
import java.util.Map;
import mdspm.analysis.verdicts.Measure;
import mdspm.analysis.verdicts.Verdict.Call;
import org.jspecify.annotations.Nullable;

/**
 * All that the report, the closing summary and the figures show, worded and in order. They only
 * pick from it. A name is as in the tables, and a label or a title is fit to print.
 *
 * @param sampling says what was left out
 */
public record Study(
    List<Problem> problems,
    List<Contender> contenders,
    List<Contender> subjects,
    List<Setting> settings,
    List<Entry> entries,
    List<Ruling> rulings,
    List<Lead> leads,
    List<Curve> curves,
    List<Search> searches,
    List<Profile> profiles,
    List<Outcome> outcomes,
    List<String> sampling) {
  /**
   * A problem under one stop rule.
   *
   * @param label is the title without the size
   * @param family is shared by the problems that differ only in size
   * @param group and this by those that differ only in swept numbers
   * @param parameters JSON, with the numbers that {@code columns} lacks
   */
  public record Problem(
      String name,
      String title,
      String label,
      String family,
      String group,
      long n,
      Map<String, Number> columns,
      @Nullable String parameters,
      StopRule stop) {}

  public record StopRule(String criterion, double tolerance, long maxIterations, String check) {}

  /**
   * A method with its words.
   *
   * @param isSuperseded it is a plug-in's older code, and has no verdicts
   * @param answer one sentence on how it fares, over all the problems
   */
  public record Contender(
      String name, String label, String colour, boolean isSuperseded, String answer) {
    /** Names the contender whose best setting is the best ij_gap. */
    public static final String BEST_GAP = "dspm2d";
  }

  public record Setting(
      String name, String label, Contender contender, @Nullable Integer m, @Nullable Integer gap) {}

  /**
   * One setting on one problem. Its costs are medians over the solved guesses, and its speed-ups
   * are over the best ij_gap.
   *
   * @param label has the value that a search found
   * @param bestIn the measures in which it is its contender's best
   * @param printed the paper's iterations
   */
  public record Entry(
      Problem problem,
      Setting setting,
      String label,
      List<Measure> bestIn,
      long runs,
      long solved,
      @Nullable String failure,
      @Nullable Long printed,
      @Nullable Long least,
      @Nullable Long most,
      @Nullable Double iterations,
      @Nullable Double updates,
      @Nullable Double time,
      @Nullable Double iterationsSpeedup,
      @Nullable Double updatesSpeedup,
      @Nullable Double timeSpeedup,
      @Nullable Double timeLow,
      @Nullable Double timeHigh) {}

  /**
   * A row of the table of verdicts.
   *
   * @param rival null for all the others
   * @param figure the speed-up, or else the bound that decides a win or a loss
   * @param text such as "3.0×", "≈ 1.1×", "over 7.6×" or "unknown"
   * @param rivalsText the same from the rival's side
   */
  public record Ruling(
      Problem problem,
      Contender contender,
      @Nullable Contender rival,
      Measure measure,
      @Nullable Entry own,
      @Nullable Entry other,
      Call verdict,
      @Nullable Double speedup,
      @Nullable Double low,
      @Nullable Double high,
      @Nullable Double figure,
      String text,
      String rivalsText,
      List<Caveat> caveats) {
    public boolean isOverBestGap() {
      return rival != null && rival.name().equals(Contender.BEST_GAP);
    }

    /** Tells whether a table of verdicts shows it: against the best gap, or in time against all. */
    public boolean isHeadline() {
      return isOverBestGap() || (rival == null && measure == Measure.TIME);
    }
  }

  /**
   * One part of a verdict's caveat.
   *
   * @param stored as in the table of verdicts
   * @param text with labels for names
   */
  public record Caveat(String stored, String text) {}

  /**
   * Who is the quickest on a problem.
   *
   * @param leaders the rulings in time against all others of those that lose to none, the likeliest
   *     first
   * @param isOpen some cost is not known, or it depends on the guess
   */
  public record Lead(Problem problem, List<Ruling> leaders, boolean isOpen) {}

  public record Curve(Entry entry, String guess, int guessRank, List<Point> points) {}

  public record Point(
      double exactIterations,
      long updates,
      @Nullable Double seconds,
      @Nullable Double stepInf,
      @Nullable Double relativeResidual,
      @Nullable Double errorInf,
      @Nullable Double errorANorm) {}

  /** {@code trials} is the JSON of the column {@code search}. */
  public record Search(Entry entry, String key, String guess, String trials) {}

  /** A null setting stands for the contender's best on each problem and guess. */
  public record Profile(
      Contender contender, @Nullable Setting setting, Measure measure, List<Step> steps) {}

  /** The share of the runs that cost at most this ratio times the best. */
  public record Step(double ratio, double share) {}

  /** Runs that ended alike. */
  public record Outcome(
      String status,
      boolean suspect,
      @Nullable String warnings,
      @Nullable String cpuModel,
      @Nullable String appVersion,
      @Nullable Double timeLimit,
      long runs,
      @Nullable Double cpuSeconds,
      @Nullable Double searchSeconds,
      @Nullable String message,
      @Nullable Boolean messageVaries,
      Example example) {}

  /** One run of an outcome. */
  public record Example(String name, String label) {}
}
