package mdspm.store.schema;

import static java.util.Map.entry;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import mdspm.Ids;
import mdspm.model.StopRule;
import mdspm.solver.method.Preconditioning;
import mdspm.text.Text;

/**
 * All that rows of older formats lack, and what stands in for it when they are read. The stored
 * files are never changed for this.
 */
public final class OldFormats {
  private static final String BEFORE_RELEASE_2 = "coalesce(startswith(app_version, '1.'), false)";

  /** With these reasons, releases up to 1.3.0 skipped a matrix with a negative diagonal entry. */
  private static final Pattern SKIPPED_FOR_SIGN =
      Pattern.compile("^the diagonal (entry of row [0-9]+ is negative|has both signs)");

  /** Those releases skipped ILU in dense storage, whatever the pattern. */
  private static final String SKIPPED_ILU = "ilu of a dense matrix";

  /** Tells in SQL what {@link #isOutdated} does. */
  public static final String IS_OUTDATED =
      "status = 'skipped' AND (message RLIKE '%s' OR startswith(message, '%s') AND nnz / n / n <= %s)"
              .formatted(SKIPPED_FOR_SIGN, SKIPPED_ILU, Preconditioning.NEARLY_FULL)
          + " OR contains(searched, ' ') AND "
          + BEFORE_RELEASE_2
          + " OR status = 'timeout' AND exact_iterations = 0 AND timed_at > finished_at";

  /** A column of format 5, and how an older row gives its value from some others. */
  public enum Recovered {
    STOP_ID,
    ENSEMBLE,
    FAMILY_JSON,
    SETTING_JSON;

    public String column() {
      return Text.lower(name());
    }

    public List<String> sources() {
      return switch (this) {
        case STOP_ID -> List.of("criterion", "tolerance", "max_iterations", "stop_check");
        case ENSEMBLE, FAMILY_JSON -> OldLabels.OF_FAMILY;
        case SETTING_JSON -> OldLabels.OF_SETTING;
      };
    }

    public String valueIn(StoredRow run) {
      return switch (this) {
        case STOP_ID ->
            Ids.hex(
                new StopRule(
                        String.valueOf(run.get("criterion")),
                        run.number("tolerance", 0),
                        (long) run.number("max_iterations", 0),
                        String.valueOf(run.get("stop_check")))
                    .id());
        case ENSEMBLE -> OldLabels.family(run).ensemble();
        case FAMILY_JSON -> OldLabels.family(run).toJson();
        case SETTING_JSON -> OldLabels.setting(run).toJson();
      };
    }
  }

  /** Before it had a column, a right-hand side's file showed in the family alone. */
  private static final String RHS_IN_FAMILY =
      "nullif(regexp_extract(substring(family, length(problem) + 1), ' [(]b from (.+)[)]'), '')";

  private static final Map<String, String> IMPLIED_IN_RUNS =
      Map.ofEntries(
          entry("stop_check", "'iteration'"),
          entry("exact_iterations", "iterations"),
          entry("preconditioner", "CASE WHEN method = 'cg' THEN 'none' END"),
          entry("timed_by", "app_version"),
          entry("timed_at", "finished_at"),
          entry("awaits_timing", "false"),
          entry("kernel", "CASE WHEN problem_type = 'covariance' THEN 'gaussian' END"),
          entry(
              "solution",
              "CASE WHEN load IS NULL AND problem_version IS NULL AND "
                  + RHS_IN_FAMILY
                  + " IS NULL THEN 'ones' END"),
          entry("rhs", RHS_IN_FAMILY),
          // A setting's name says "gap" for ij_gap, but a plug-in may have a key of that very name.
          entry(
              "searched",
              """
              CASE WHEN contains(setting, ' gap=best') AND NOT contains(coalesce(method_parameters, ''), '"gap":') THEN 'ij_gap'
                WHEN contains(setting, '=best') THEN nullif(regexp_extract(setting, ' ([A-Za-z0-9_]+)=best( |$)'), '') END"""),
          // Without a plug-in's jar, the defaults of its words are not known, so all are named.
          entry(
              "contender",
              """
              concat_ws(' ', method, CASE WHEN method_version IS NULL THEN nullif(selection, 'greedy') END,
                regexp_extract_all(method_parameters, ':"([a-z0-9_]+)"'), '#' || left(method_version, 6))"""),
          // The guess was not measured, but one that a whole iteration left unchanged must have
          // passed.
          entry(
              "guess_passes",
              "status = 'converged' AND NOT suspect AND iterations = 1 AND (step_inf = 0 OR criterion = 'step')"));

  /**
   * What a row of an older release meant, where that is not what it says. Up to 1.4.0 a suspect run
   * was `converged`, and one small first step of any method made the guess pass.
   */
  private static final Map<String, String> CORRECTED_IN_RUNS =
      Map.of(
          "status",
          "if(suspect, 'suspect', %s)",
          "guess_passes",
          "%s AND NOT ("
              + BEFORE_RELEASE_2
              + " AND criterion = 'step' AND coalesce(error_inf + step_inf >= tolerance, step_inf > 0, false))");

  private OldFormats() {}

  /** Returns the status of a stored run, as {@link #readers} does in SQL. */
  public static String status(StoredRow run) {
    return run.is("suspect", true) ? "suspect" : String.valueOf(run.get("status"));
  }

  /** The columns that {@link #isOutdated} reads. */
  public static final List<String> SIGNS_OF_AGE =
      List.of(
          "status",
          "message",
          "n",
          "nnz",
          "exact_iterations",
          "finished_at",
          "timed_at",
          "searched",
          "app_version");

  /** Tells whether a stored run must be solved again. */
  public static boolean isOutdated(StoredRow run) {
    return wasSkippedNeedlessly(run) || hasLostItsTime(run) || missedTheBestPair(run);
  }

  /** Release 1.4.0 searched for the first of two keys only at omega = 1. */
  private static boolean missedTheBestPair(StoredRow run) {
    return run.get("searched") instanceof String keys
        && keys.contains(" ")
        && String.valueOf(run.get("app_version")).startsWith("1.");
  }

  private static boolean wasSkippedNeedlessly(StoredRow run) {
    if (!run.is("status", "skipped")) {
      return false;
    }
    String reason = String.valueOf(run.get("message"));
    if (reason.startsWith(SKIPPED_ILU)
        && run.get("nnz") instanceof Long entries
        && run.get("n") instanceof Long n) {
      return (double) entries / n / n <= Preconditioning.NEARLY_FULL;
    }
    return SKIPPED_FOR_SIGN.matcher(reason).find();
  }

  /**
   * Up to release 1.3.0, {@code --retime} replayed a run that was cut off before it had finished a
   * step. That replaced the time which the run had spent by about zero.
   */
  private static boolean hasLostItsTime(StoredRow run) {
    return run.is("status", "timeout")
        && run.is("exact_iterations", 0.0)
        && run.get("timed_at") instanceof Instant timed
        && run.get("finished_at") instanceof Instant finished
        && timed.isAfter(finished);
  }

  /** Returns the SQL that reads each column of a table, and fills in what an old row implies. */
  public static List<String> readers(Table table) {
    Map<String, String> implied =
        switch (table) {
          case RUNS -> IMPLIED_IN_RUNS;
          case HISTORY -> Map.of("exact_iterations", "iteration");
          // An older release's derived tables are never read, but computed again.
          case COMPARISONS, SUMMARY, VERDICTS, STANDINGS, PROBLEMS -> Map.of();
        };
    Map<String, String> corrected = table == Table.RUNS ? CORRECTED_IN_RUNS : Map.of();
    List<String> readers = new ArrayList<>();
    for (Column column : table.columns()) {
      String name = column.name();
      String value =
          implied.containsKey(name) ? "coalesce(%s, %s)".formatted(name, implied.get(name)) : name;
      readers.add(corrected.getOrDefault(name, "%s").formatted(value) + " AS " + name);
    }
    return readers;
  }
}
