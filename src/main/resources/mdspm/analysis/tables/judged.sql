-- Each run with what the ij_gap baseline did on its problem, guess and stop. `best` is the solved
-- run of plain dspm2d with the fewest iterations, and of those the smallest gap. `stopped` is the
-- least that any gap had spent, if every gap that applies hit its limit.
SELECT *,
  min(CASE WHEN is_gap AND solved THEN struct(exact_iterations, ij_gap, run_id, updates,
    method_seconds, cpu_seconds, cpu_model, timing_margin, timing_group, probe_seconds) END) OVER instance AS best,
  CASE WHEN min(CASE WHEN is_gap AND status <> 'skipped' THEN limited END) OVER instance THEN struct(
    min(CASE WHEN is_gap AND limited THEN exact_iterations END) OVER instance AS exact_iterations,
    min(CASE WHEN is_gap AND limited THEN updates END) OVER instance AS updates,
    min(CASE WHEN is_gap AND limited THEN
      struct(@seconds(run) AS seconds, method_seconds, cpu_seconds, cpu_model, timing_group) END)
      OVER instance AS time) END AS stopped
FROM (
  SELECT *,
    status = 'converged'  AS solved,
    status IN ('max_iterations', 'timeout') AS limited,
    method = 'dspm2d' AND coalesce(omega, 1) = 1 AS is_gap,
    -- Only a plug-in has a version. The counts of a factorisation say nothing of its work.
    method <> 'direct' OR method_version IS NOT NULL AS has_counts,
    method = 'mdspm' OR method_version IS NOT NULL AS is_studied
  FROM versioned_runs
) run
WINDOW instance AS (PARTITION BY problem_id, guess_id, criterion, tolerance, max_iterations, stop_check)
