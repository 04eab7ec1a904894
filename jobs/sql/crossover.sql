-- Where greedy mD-SPM changes sides in time: for each family, the stretches of sizes that have one verdict,
-- against the best ij_gap (dspm2d) and against all others (*).
WITH stretches AS (
  SELECT *,
    row_number() OVER (PARTITION BY family, rival, criterion, tolerance, max_iterations, stop_check ORDER BY n, problem_id)
    - row_number() OVER (PARTITION BY family, rival, criterion, tolerance, max_iterations, stop_check, verdict ORDER BY n, problem_id)
    AS stretch
  FROM verdicts
  WHERE contender = 'mdspm' AND rival IN ('dspm2d', '*') AND measure = 'time'
)
SELECT family, rival, criterion, tolerance, verdict, min(n) AS from_n, max(n) AS to_n,
  min(speedup) AS least_speedup, max(speedup) AS most_speedup,
  min(CASE WHEN verdict = 'wins' AND speedup IS NULL THEN low END) AS bound, max_iterations, stop_check,
  array_join(array_sort(array_distinct(flatten(collect_list(split(caveat, '; '))))), '; ') AS caveats
FROM stretches
GROUP BY family, rival, criterion, tolerance, max_iterations, stop_check, verdict, stretch
ORDER BY family, criterion, tolerance, max_iterations, stop_check, rival DESC, from_n
