-- What the judge needs of each run, with those of one problem and stop together. $problem stands for
-- the problem and stop columns of the table.
SELECT $problem,
  instance, guess_id, contender, setting, m, method_parameters,
  -- 'best' is one setting, whatever it finds from each guess.
  CASE WHEN setting NOT LIKE '% gap=best%' THEN ij_gap END AS ij_gap,
  CASE WHEN setting NOT LIKE '% omega=best%' THEN omega END AS omega,
  search_seconds, search_cut_short <=> true AS search_cut_short,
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
