-- The history of the chosen runs from up to three guesses for each problem and stop. The paper's comes
-- first, and one that already passes last. History has no time of the method alone, so the run's is
-- spread evenly over its updates.
SELECT /*+ BROADCAST(r) */ r.problem_id, r.criterion, r.tolerance, r.max_iterations, r.stop_check, r.setting,
  r.guess, r.guess_param, r.guess_file, r.guess_rank,
  h.exact_iterations, h.updates, coalesce(r.method_seconds * h.updates / nullif(r.updates, 0), h.cpu_seconds) AS seconds,
  h.step_inf, h.relative_residual, h.error_inf, h.error_a_norm
FROM (
  SELECT *, dense_rank() OVER (PARTITION BY problem_id, criterion, tolerance, max_iterations, stop_check
    ORDER BY passes, guess <> 'ramp', guess, guess_param, guess_id) AS guess_rank
  FROM (
    SELECT *, max(guess_passes) OVER (PARTITION BY problem_id, criterion, tolerance, max_iterations, stop_check, guess_id) AS passes
    FROM chosen
  )
) r
JOIN history h ON h.run_id = r.run_id
WHERE r.guess_rank <= 3
