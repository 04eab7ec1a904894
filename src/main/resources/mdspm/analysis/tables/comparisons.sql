-- Each subject is in one slice and each baseline in all of them, so that tasks can share one problem.
SELECT *,
  time_speedup * exp(-margin) AS time_speedup_low,
  time_speedup * exp(margin) AS time_speedup_high
FROM (
  -- A broadcast join would share the work out as the files of runs happen to be.
  SELECT /*+ MERGE(a, b) */ a.*,
    b.run_id AS baseline_run_id,
    b.setting AS baseline_setting,
    b.contender AS baseline_contender,
    b.method AS baseline_method,
    b.ij_gap AS baseline_ij_gap,
    b.omega AS baseline_omega,
    b.method_version AS baseline_method_version,
    b.preconditioner AS baseline_preconditioner,
    b.status AS baseline_status,
    b.suspect AS baseline_suspect,
    b.iterations AS baseline_iterations,
    b.exact_iterations AS baseline_exact_iterations,
    b.error_inf AS baseline_error_inf,
    b.relative_residual AS baseline_relative_residual,
    b.run_id <=> b.best.run_id AS is_best_gap,
    CASE WHEN a.solved AND b.solved AND b.has_counts THEN b.exact_iterations / a.exact_iterations END AS iteration_speedup,
    CASE WHEN a.solved AND b.solved AND b.has_counts THEN b.updates / nullif(a.updates, 0) END AS update_speedup,
    CASE WHEN a.solved AND b.solved THEN @time-ratio(a, b) END AS time_speedup,
    @time-margin(a, b) AS margin,
    CASE WHEN a.solved AND b.limited AND b.has_counts THEN b.exact_iterations / a.exact_iterations END AS iteration_speedup_bound,
    CASE WHEN a.solved AND b.limited AND b.has_counts THEN b.updates / nullif(a.updates, 0) END AS update_speedup_bound,
    CASE WHEN a.solved AND b.limited THEN @time-ratio(a, b) END AS time_speedup_bound
  FROM $subjects a
  JOIN $baselines b
    ON a.slice = b.slice AND a.problem_id = b.problem_id AND a.guess_id = b.guess_id AND a.criterion = b.criterion
    AND a.tolerance = b.tolerance AND a.max_iterations = b.max_iterations AND a.stop_check = b.stop_check
  
  WHERE a.is_studied AND (b.method <> a.method OR a.method_version IS NOT NULL AND b.method_version IS NULL)
)
