-- The corners of Dolan and More's profile in time: the share of a setting's runs that took at most
-- tau times the quickest solved run on the same problem, guess and stop. Runs that were not solved
-- or have no time that counts stay in the denominator.
-- For another cost, put exact_iterations or updates in place of the seconds.
WITH costs AS (
  -- Where some row of format 1 lacks the method's own time, all go by cpu_seconds.
  SELECT *, CASE WHEN status <> 'converged' THEN NULL
    WHEN timing_group IS NULL AND coalesce(method_seconds, cpu_seconds) <= 1 THEN NULL
    WHEN count(method_seconds) OVER instance = count(cpu_seconds) OVER instance THEN method_seconds
    ELSE cpu_seconds END AS cost
  FROM runs
  WINDOW instance AS (PARTITION BY problem_id, guess_id, stop_id)
),
ratios AS (
  SELECT setting, count(*) OVER (PARTITION BY setting) AS total,
    cost / nullif(min(cost) OVER (
      PARTITION BY problem_id, guess_id, stop_id), 0) AS tau
  FROM costs
)
SELECT DISTINCT setting, tau, count(*) OVER (PARTITION BY setting ORDER BY tau) / total AS share
FROM ratios
WHERE tau IS NOT NULL
ORDER BY setting, tau
