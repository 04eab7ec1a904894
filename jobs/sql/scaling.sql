-- The exponent p in cost = c * n^p, by least squares on the logarithms, for each family and setting
-- that was solved at two sizes or more.
SELECT family, setting, criterion, tolerance, count(DISTINCT n) AS sizes,
  round(regr_slope(ln(iterations_median), ln(n)), 2) AS iterations_exponent,
  round(regr_slope(ln(updates_median), ln(n)), 2) AS updates_exponent,
  -- Rows of format 1 lack the method's own time.
  round(CASE WHEN count(method_seconds_median) = count(*) THEN regr_slope(ln(nullif(method_seconds_median, 0)), ln(n))
    ELSE regr_slope(ln(nullif(cpu_seconds_median, 0)), ln(n)) END, 2) AS time_exponent,
  stop_check
FROM summary
WHERE iterations_median IS NOT NULL
-- An edited file or plug-in is no second size.
GROUP BY family, problem_version, if(matrix_file IS NULL, NULL, problem_id), setting, criterion, tolerance, stop_check, stop_id
HAVING count(DISTINCT n) > 1
ORDER BY family, setting, criterion, tolerance
