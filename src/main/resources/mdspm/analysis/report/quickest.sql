-- For each problem and stop, the settings that were most often the quickest or too close to it to call.
WITH solved AS (
  SELECT problem_id, guess_id, criterion, tolerance, max_iterations, stop_check, family, n, setting,
    method_seconds, cpu_seconds, cpu_model, timing_margin, timing_group, probe_seconds,
    count(method_seconds) OVER instance = count(*) OVER instance AS is_method_time
  FROM runs
  WHERE status = 'converged' AND NOT suspect
  WINDOW instance AS (PARTITION BY problem_id, guess_id, criterion, tolerance, max_iterations, stop_check)
),
raced AS (
  SELECT *, min(struct(CASE WHEN is_method_time THEN method_seconds ELSE cpu_seconds END AS seconds,
    method_seconds, cpu_seconds, cpu_model, timing_margin, timing_group, probe_seconds))
    OVER (PARTITION BY problem_id, guess_id, criterion, tolerance, max_iterations, stop_check) AS first
  FROM solved
),
counted AS (
  SELECT problem_id, criterion, tolerance, max_iterations, stop_check, family, n, setting, count(*) AS guesses
  FROM raced a
  -- Times from different CPUs cannot be told apart.
  WHERE coalesce(@time-ratio(first, a) <= coalesce(exp(@time-margin(first, a)), 3), true)
  GROUP BY problem_id, criterion, tolerance, max_iterations, stop_check, family, n, setting
)
SELECT *
FROM (
  SELECT *, max(guesses) OVER (PARTITION BY problem_id, criterion, tolerance, max_iterations, stop_check) AS most
  FROM counted
)
WHERE guesses = most
