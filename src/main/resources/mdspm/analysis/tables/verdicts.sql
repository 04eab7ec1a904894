-- What the judge needs of each run, with those of one problem and stop together. $problem stands for
-- the problem and stop columns of the table.
SELECT $problem,
  instance, guess_id, contender, setting, m, ij_gap, omega, method_parameters,
  status, suspect <=> true AS suspect, guess_passes <=> true AS guess_passes, error_inf, relative_residual,
  exact_iterations, updates, @seconds-in-window(run, together) AS seconds, timing_margin, timed_by,
  cpu_model, timing_group, probe_seconds
FROM (
  SELECT *, concat_ws(' ', problem_id, criterion, tolerance, max_iterations, stop_check) AS instance
  FROM versioned_runs
  WHERE NOT is_superseded
) run
WINDOW together AS (PARTITION BY instance)
CLUSTER BY instance
