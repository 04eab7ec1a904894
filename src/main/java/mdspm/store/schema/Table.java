package mdspm.store.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import mdspm.text.Text;

/** The tables. A later release may add columns at the end, but changes none of these. */
public enum Table {
  RUNS(
      "run_id STRING, job_name STRING",
      Shared.PROBLEM,
      Shared.SETTING,
      Shared.GUESS,
      Shared.STOP,
      "timeout_seconds DOUBLE, status STRING, message STRING, suspect BOOLEAN, warnings STRING",
      "iterations BIGINT, updates BIGINT",
      Shared.NORMS,
      "cpu_seconds DOUBLE, setup_seconds DOUBLE",
      "host STRING, cpu_model STRING, app_version STRING, finished_at TIMESTAMP",
      Shared.PARAMETERS,
      Shared.PLUG_IN,
      "exact_iterations DOUBLE, method_seconds DOUBLE",
      "timings INT, timing_margin DOUBLE, timing_group STRING, probe_seconds DOUBLE",
      "contender STRING, guess_passes BOOLEAN, cpu_limit_seconds DOUBLE",
      "timed_by STRING, timed_at TIMESTAMP, preconditioner STRING",
      "search STRING, search_value DOUBLE, search_seconds DOUBLE, search_cut_short BOOLEAN",
      "awaits_timing BOOLEAN, searched STRING, method_name STRING",
      Shared.SYSTEM,
      "lambda_min DOUBLE, lambda_max DOUBLE, spectrum_seconds DOUBLE, spectrum_limit_seconds DOUBLE",
      Shared.GROUPS,
      "family_json STRING, setting_json STRING"),
  HISTORY(
      "run_id STRING, iteration BIGINT, updates BIGINT, cpu_seconds DOUBLE",
      Shared.NORMS,
      "exact_iterations DOUBLE, method_seconds DOUBLE"),
  COMPARISONS(
      "run_id STRING, baseline_run_id STRING, job_name STRING",
      Shared.PROBLEM,
      Shared.GUESS,
      Shared.STOP,
      "setting STRING, m INT, selection STRING, ij_gap INT, method_seed BIGINT",
      "baseline_setting STRING, baseline_method STRING, baseline_ij_gap INT, baseline_omega DOUBLE",
      "status STRING, baseline_status STRING, suspect BOOLEAN, baseline_suspect BOOLEAN",
      "iterations BIGINT, baseline_iterations BIGINT, error_inf DOUBLE, baseline_error_inf DOUBLE",
      "is_best_gap BOOLEAN",
      Shared.SPEEDUPS,
      Shared.PARAMETERS,
      Shared.PLUG_IN,
      "method STRING, exact_iterations DOUBLE, baseline_exact_iterations DOUBLE",
      "relative_residual DOUBLE, baseline_relative_residual DOUBLE",
      Shared.UNCERTAINTY,
      "omega DOUBLE, baseline_method_version STRING, baseline_preconditioner STRING",
      "contender STRING, baseline_contender STRING",
      Shared.SYSTEM,
      Shared.GROUPS),
  SUMMARY(
      Shared.PROBLEM,
      Shared.SETTING,
      Shared.STOP,
      "n_runs BIGINT, n_converged BIGINT, n_max_iterations BIGINT, n_timeout BIGINT",
      "n_diverged BIGINT, n_breakdown BIGINT, n_skipped BIGINT, n_error BIGINT, n_suspect BIGINT",
      "iterations_min BIGINT, iterations_median DOUBLE, iterations_max BIGINT",
      "updates_median DOUBLE, cpu_seconds_median DOUBLE, n_compared BIGINT",
      Shared.SPEEDUPS,
      Shared.PARAMETERS,
      Shared.PLUG_IN,
      "method_seconds_median DOUBLE, n_bounded BIGINT",
      Shared.UNCERTAINTY,
      "contender STRING, preconditioner STRING, search_seconds_median DOUBLE",
      Shared.SYSTEM,
      Shared.GROUPS),
  VERDICTS(
      Shared.PROBLEM,
      Shared.STOP,
      Shared.PARAMETERS,
      "contender STRING, rival STRING, measure STRING, setting STRING, rival_setting STRING",
      "verdict STRING, speedup DOUBLE, low DOUBLE, high DOUBLE, n_guesses BIGINT, caveat STRING",
      Shared.SYSTEM,
      Shared.GROUPS),
  STANDINGS(
      "run_id STRING",
      Shared.PROBLEM,
      Shared.PARAMETERS,
      Shared.SYSTEM,
      Shared.GUESS,
      Shared.STOP,
      Shared.SETTING,
      Shared.PLUG_IN,
      "preconditioner STRING, contender STRING, updates_standing STRING, time_standing STRING",
      Shared.GROUPS),
  PROBLEMS(
      Shared.PROBLEM,
      Shared.PROBLEM_KEYS,
      Shared.SYSTEM,
      "lambda_min DOUBLE, lambda_max DOUBLE, condition DOUBLE, ensemble STRING");

  /** The status of a row in the journal that is no run, but new times for a stored one. */
  public static final String RETIMED = "retimed";

  /**
   * The status of a row in the journal that is no run, but the spectrum of a stored run's problem.
   */
  public static final String SPECTRUM = "spectrum";

  /** The columns that several tables have. */
  private static final class Shared {
    static final String PROBLEM =
        "problem_id STRING, problem STRING, problem_type STRING, family STRING, pde_case INT,"
            + "coefficients STRING, grid INT, scheme STRING, symmetrize BOOLEAN,"
            + "matrix_file STRING, n BIGINT, nnz BIGINT, is_symmetric BOOLEAN, storage STRING";
    static final String SETTING =
        "setting STRING, method STRING, selection STRING, m INT, ij_gap INT, omega DOUBLE,"
            + "method_seed BIGINT";
    static final String GUESS =
        "guess_id STRING, guess STRING, guess_param DOUBLE, guess_file STRING";
    static final String STOP = "criterion STRING, tolerance DOUBLE, max_iterations BIGINT";
    static final String NORMS =
        "step_inf DOUBLE, relative_residual DOUBLE, error_inf DOUBLE, error_a_norm DOUBLE";
    static final String SPEEDUPS =
        "iteration_speedup DOUBLE, update_speedup DOUBLE, time_speedup DOUBLE";

    static final String PROBLEM_KEYS =
        "parameters STRING, load STRING, dimension INT, length DOUBLE, noise DOUBLE, problem_seed BIGINT";
    static final String PARAMETERS = "stop_check STRING," + PROBLEM_KEYS;
    static final String SYSTEM =
        "solution STRING, rhs STRING, kernel STRING, problem_version STRING";
    static final String GROUPS = "stop_id STRING, ensemble STRING";
    static final String PLUG_IN = "method_parameters STRING, method_version STRING";
    static final String UNCERTAINTY =
        "time_speedup_low DOUBLE, time_speedup_high DOUBLE,"
            + "iteration_speedup_bound DOUBLE, update_speedup_bound DOUBLE, time_speedup_bound DOUBLE";

    private Shared() {}
  }

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<Column> columns;

  @SuppressWarnings("ImmutableEnumChecker") // It is filled once.
  private final Map<String, Integer> places = new HashMap<>();

  Table(String... groups) {
    columns = Column.parse(String.join(",", groups));
    columns.forEach(column -> places.put(column.name(), places.size()));
  }

  public boolean has(String column) {
    return places.containsKey(column);
  }

  /** Returns the place of a column in a row. */
  public int place(String column) {
    return Objects.requireNonNull(places.get(column), column);
  }

  public List<Column> columns() {
    return columns;
  }

  /** Returns the name of the folder and of the SQL view. */
  public String folder() {
    return Text.lower(name());
  }

  /** Returns the schema as Spark SQL spells it. */
  public String ddl() {
    return columns.stream()
        .map(column -> column.name() + " " + column.type())
        .collect(Collectors.joining(", "));
  }
}
