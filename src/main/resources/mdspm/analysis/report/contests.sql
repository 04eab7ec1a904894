-- Each studied setting against each other method on one problem and stop, over the guesses. The
-- baseline 'dspm2d' is the best gap, any other method is at its cheapest setting, and '' is the
-- cheapest of them all. A time without an interval is taken to be known within a factor of 3.
WITH pairs AS (
  SELECT *, baseline <> 'dspm2d' OR is_best_gap AS counts
  FROM (SELECT *, explode(array(baseline_method, '')) AS baseline FROM comparisons)
  WHERE status <> 'skipped' AND baseline_status NOT IN ('skipped', 'error')
),
by_guess AS (
  SELECT family, n, problem_id, criterion, tolerance, max_iterations, stop_check, method, setting, baseline,
    max(method = 'mdspm' AND selection IN ('cyclic', 'random')) AS is_control,
    max(status <> 'converged' OR suspect) AND max(baseline_status = 'converged' AND NOT baseline_suspect) AS failed,
    max(status = 'converged' AND NOT suspect) AND min(baseline_status <> 'converged' OR baseline_suspect) AS alone,
    min(CASE WHEN counts THEN iteration_speedup END) AS iterations,
    min(CASE WHEN counts THEN update_speedup END) AS updates,
    min(CASE WHEN counts THEN time_speedup END) AS time,
    min(CASE WHEN counts THEN coalesce(time_speedup_low, time_speedup / 3) END) AS low,
    min(CASE WHEN counts THEN coalesce(time_speedup_high, time_speedup * 3) END) AS high,
    min_by(time_speedup_low IS NOT NULL, CASE WHEN counts THEN time_speedup END) AS has_interval,
    min(iteration_speedup_bound) AS iterations_bound,
    min(update_speedup_bound) AS updates_bound,
    min(time_speedup_bound) AS time_bound,
    -- Errors at the level of rounding are all alike.
    min_by(CASE WHEN criterion = 'step' THEN
      log10(coalesce(error_inf, relative_residual) + 1e-14) - log10(coalesce(baseline_error_inf, baseline_relative_residual) + 1e-14) END,
      CASE WHEN counts THEN coalesce(time_speedup, iteration_speedup) END) AS error_digits,
    -- A fine check may end up to 5% late.
    CASE stop_check WHEN 'fine' THEN 1.05D ELSE 1.005D END AS slack
  FROM pairs
  GROUP BY family, n, problem_id, criterion, tolerance, max_iterations, stop_check, method, setting, baseline, guess_id
),
measures AS (
  SELECT family, n, problem_id, criterion, tolerance, max_iterations, stop_check, method, setting, baseline,
    is_control, failed, alone, error_digits,
    stack(3,
      'iterations', iterations, iterations / slack, iterations * slack, false, iterations_bound,
      'updates', updates, updates / slack, updates * slack, false, updates_bound,
      'time', time, low, high, has_interval, time_bound) AS (measure, ratio, low, high, has_interval, bound)
  FROM by_guess
),
contests AS (
  SELECT family, n, problem_id, criterion, tolerance, max_iterations, stop_check, method, setting, baseline, measure,
    max(is_control) AS is_control,
    count(ratio) AS compared,
    count_if(failed) AS failed,
    count_if(alone) AS alone,
    count_if(low > 1) AS wins,
    count_if(high < 1) AS losses,
    count(CASE WHEN alone THEN bound END) AS bounded,
    min(CASE WHEN alone THEN bound END) AS bound,
    exp(avg(ln(ratio))) AS ratio,
    exp(avg(ln(low))) AS low,
    exp(avg(ln(high))) AS high,
    coalesce(min(has_interval), false) AS has_interval,
    max_by(error_digits, abs(error_digits)) AS error_digits
  FROM measures
  GROUP BY family, n, problem_id, criterion, tolerance, max_iterations, stop_check, method, setting, baseline, measure
)
-- A setting that solved fewer of the runs cannot lead one that solved more. The controls (cyclic with
-- m = 2 is dspm2d itself) lead only where no greedy setting ran.
SELECT *, baseline IN ('dspm2d', '') AND row_number() OVER (
  PARTITION BY problem_id, criterion, tolerance, max_iterations, stop_check, method, baseline, measure
  ORDER BY is_control, compared + alone DESC, coalesce(ratio, bound) DESC, setting) = 1 AS leads
FROM contests
