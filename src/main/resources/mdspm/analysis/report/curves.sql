-- History has no time of the method alone, so the run's is spread evenly over its updates.
SELECT /*+ BROADCAST(r) */ r.problem_id, r.criterion, r.tolerance, r.max_iterations, r.stop_check, r.setting,
  r.guess, r.guess_param, r.guess_file, r.guess_rank,
  h.exact_iterations, h.updates, coalesce(r.method_seconds * h.updates / nullif(r.updates, 0), h.cpu_seconds) AS seconds,
  h.step_inf, h.relative_residual, h.error_inf, h.error_a_norm
FROM charted r
JOIN history h ON h.run_id = r.run_id
