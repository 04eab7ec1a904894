-- For each problem, the ij_gap of 2D-DSPM with the fewest iterations, and what the worst one costs.
-- The gap is null where a search found another one from each guess.
WITH ranked AS (
  SELECT *,
    row_number() OVER (PARTITION BY problem_id, criterion, tolerance, max_iterations, stop_check
      ORDER BY iterations_median, ij_gap NULLS LAST) AS place,
    max(iterations_median) OVER (PARTITION BY problem_id, criterion, tolerance, max_iterations, stop_check) AS worst
  FROM summary
  WHERE method = 'dspm2d' AND n_converged = n_runs AND n_suspect = 0
)
SELECT family, n, criterion, tolerance, ij_gap AS best_gap, iterations_median AS iterations,
  worst AS iterations_at_worst_gap
FROM ranked
WHERE place = 1
ORDER BY family, n, criterion, tolerance
