package mdspm.analysis.report;

import org.apache.spark.sql.Row;

/** What a row of contests.sql allows one to say. */
enum Verdict {
  WINS("wins"),
  LOSES("loses"),
  CLOSE("too close to call"),
  /** In a count, which has no noise. */
  TIE("tie"),
  /** It wins from some guesses and loses from others. */
  MIXED("depends on the guess"),
  /** The baseline hit its limit after clearly more than the method needed. */
  OUTLASTS("wins"),
  /** The baseline hit its limit too early to tell. */
  UNFINISHED("finishes alone"),
  /** The baseline diverged, broke down or is suspect, so there is no figure. */
  ALONE("solves alone"),
  FAILS("fails"),
  NONE("no comparison");

  /** A time without an interval is called only beyond this factor, as in contests.sql. */
  static final double TIMED_ONCE = 3;

  final String words;

  Verdict(String words) {
    this.words = words;
  }

  static Verdict of(Row contest) {
    boolean isTime = contest.getAs("measure").equals("time");
    boolean outlasts =
        contest.getAs("bound") instanceof Double bound && bound > (isTime ? TIMED_ONCE : 1);
    boolean everWins = outlasts || contest.<Long>getAs("wins") > 0;
    boolean everFails = contest.<Long>getAs("failed") > 0;
    if (everWins && (everFails || contest.<Long>getAs("losses") > 0)) {
      return MIXED;
    }
    if (everFails) {
      return FAILS;
    }
    if (contest.<Long>getAs("compared") == 0) {
      return outlasts
          ? OUTLASTS
          : contest.<Long>getAs("bounded") > 0
              ? UNFINISHED
              : contest.<Long>getAs("alone") > 0 ? ALONE : NONE;
    }
    if (contest.<Double>getAs("low") > 1) {
      return WINS;
    }
    return contest.<Double>getAs("high") < 1 ? LOSES : isTime ? CLOSE : TIE;
  }

  boolean isMeasured() {
    return this == WINS || this == LOSES || this == CLOSE || this == TIE;
  }

  boolean isBound() {
    return this == OUTLASTS || this == UNFINISHED;
  }
}
