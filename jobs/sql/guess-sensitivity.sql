-- How far the iterations move with the initial guess, the most sensitive first.
SELECT family, n, setting, criterion, tolerance, n_runs AS guesses,
  n_converged AS solved, iterations_min, iterations_median, iterations_max,
  round(iterations_max / nullif(iterations_min, 0), 2) AS most_over_least
FROM summary
WHERE n_runs > 1
ORDER BY most_over_least DESC NULLS LAST, family, n, setting
