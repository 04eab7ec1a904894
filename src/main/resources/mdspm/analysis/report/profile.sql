-- The steps of Dolan-More profiles: how many runs of a setting cost between 2^((step - 1) / 8) and
-- 2^(step / 8) times the cheapest solved run on the same problem, guess and stop. A run that was
-- not solved has a null step, so it stays in the denominator.
WITH costs AS (
  SELECT setting, problem_id, guess_id, criterion, tolerance, max_iterations, stop_check,
    CASE WHEN solved THEN exact_iterations END AS iterations,
    CASE WHEN solved THEN greatest(updates, 1) END AS updates,
    CASE WHEN solved THEN nullif(@seconds-in-window(run, instance), 0) END AS seconds
  FROM (SELECT *, status = 'converged' AND NOT suspect AS solved FROM runs) run
  WINDOW instance AS (PARTITION BY problem_id, guess_id, criterion, tolerance, max_iterations, stop_check)
),
ratios AS (
  SELECT setting,
    iterations / min(iterations) OVER instance AS iterations,
    updates / min(updates) OVER instance AS updates,
    seconds / min(seconds) OVER instance AS seconds
  FROM costs
  WINDOW instance AS (PARTITION BY problem_id, guess_id, criterion, tolerance, max_iterations, stop_check)
)
SELECT setting, measure, ceil(8 * log2(ratio) - 1e-9) AS step, count(*) AS runs
FROM (
  SELECT setting,
    stack(3, 'iterations', iterations, 'updates', updates, 'time', seconds) AS (measure, ratio)
  FROM ratios
)
GROUP BY 1, 2, 3
