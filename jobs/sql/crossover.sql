-- Where greedy mD-SPM changes sides in time: for each family, the stretches of sizes that have one verdict,
-- against 2D-DSPM and against all others (*).
WITH stretches AS (
  SELECT *,
    row_number() OVER (PARTITION BY family, content, contender, rival, stop_id ORDER BY n, problem_id)
    - row_number() OVER (PARTITION BY family, content, contender, rival, stop_id, verdict ORDER BY n, problem_id)
    AS stretch
  -- An edited file or plug-in is no second size.
  FROM (SELECT *, if(matrix_file IS NULL, problem_version, problem_id) AS content FROM verdicts)
  WHERE measure = 'time'
    AND contender IN (SELECT contender FROM runs WHERE method = 'mdspm' AND selection = 'greedy')
    AND rival IN (SELECT contender FROM runs WHERE method = 'dspm2d' UNION SELECT '*')
)
SELECT family, rival, criterion, tolerance, verdict, min(n) AS from_n, max(n) AS to_n,
  min(speedup) AS least_speedup, max(speedup) AS most_speedup,
  min(CASE WHEN verdict = 'wins' AND speedup IS NULL THEN low END) AS bound, max_iterations, stop_check,
  array_join(array_sort(array_distinct(flatten(collect_list(split(caveat, '; '))))), '; ') AS caveats, contender
FROM stretches
GROUP BY family, content, contender, rival, criterion, tolerance, max_iterations, stop_check, verdict, stretch
ORDER BY family, criterion, tolerance, max_iterations, stop_check, contender, rival DESC, from_n
