-- The steps of Dolan-More profiles: how many runs of a setting cost between 2^((step - 1) / 8) and
-- 2^(step / 8) times the cheapest solved run on the same problem, guess and stop. A run that was
-- not solved has a null step, so it stays in the denominator. A null setting is its contender's best.
WITH costs AS (
  SELECT contender, setting, instance,
    CASE WHEN solved THEN exact_iterations END AS iterations,
    CASE WHEN solved THEN greatest(updates, 1) END AS updates,
    CASE WHEN solved THEN nullif(@seconds-in-window(run, together), 0) END AS seconds
  FROM (
    SELECT *, status = 'converged' AND NOT suspect AS solved,
      concat_ws(' ', problem_id, guess_id, criterion, tolerance, max_iterations, stop_check) AS instance
    FROM picked
  ) run
  WINDOW together AS (PARTITION BY instance)
),
ratios AS (
  SELECT contender, setting, instance,
    iterations / min(iterations) OVER together AS iterations,
    updates / min(updates) OVER together AS updates,
    seconds / min(seconds) OVER together AS seconds
  FROM costs
  WINDOW together AS (PARTITION BY instance)
)
SELECT contender, setting, measure, ceil(8 * log2(ratio) - 1e-9) AS step, count(*) AS runs
FROM (
  SELECT contender, setting,
    stack(3, 'iterations', iterations, 'updates', updates, 'time', seconds) AS (measure, ratio)
  FROM (
    SELECT contender, setting, min(iterations) AS iterations, min(updates) AS updates, min(seconds) AS seconds
    FROM ratios
    GROUP BY instance, contender, ROLLUP(setting)
  )
)
GROUP BY 1, 2, 3, 4
