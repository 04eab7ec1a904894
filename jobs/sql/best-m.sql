-- For each problem, the m of greedy mD-SPM that takes the least time, and those that take the
-- fewest updates and iterations, as medians over the guesses. An m that failed from some guess is
-- not considered. The least figure alone is no verdict, so the tied_ columns list each m that is
-- unbeaten from some guess. best-m-by-guess.sql says from which.
WITH ranked AS (
  SELECT *,
    first_value(m) OVER (PARTITION BY problem_id, stop_id, contender
      ORDER BY iterations_median, m) AS m_by_iterations,
    first_value(m) OVER (PARTITION BY problem_id, stop_id, contender
      ORDER BY updates_median, m) AS m_by_updates,
    row_number() OVER (PARTITION BY problem_id, stop_id, contender
      ORDER BY seconds, m) AS place
  FROM (
    -- Where some row of format 1 lacks the method's own time, all go by cpu_seconds.
    SELECT *, CASE WHEN count(method_seconds_median) OVER instance = count(cpu_seconds_median) OVER instance
      THEN method_seconds_median ELSE cpu_seconds_median END AS seconds
    FROM summary
    WINDOW instance AS (PARTITION BY problem_id, stop_id)
  )
  WHERE method = 'mdspm' AND selection = 'greedy' AND n_converged = n_runs
),
unbeaten AS (
  SELECT problem_id, stop_id, contender,
    array_join(sort_array(collect_set(m) FILTER (WHERE updates_standing IN ('best', 'tie'))), ' ') AS tied_by_updates,
    array_join(sort_array(collect_set(m) FILTER (WHERE time_standing IN ('best', 'tie'))), ' ') AS tied_by_time
  FROM standings JOIN (SELECT run_id FROM runs WHERE NOT guess_passes) USING (run_id)
  WHERE method = 'mdspm' AND selection = 'greedy'
  GROUP BY ALL
)
SELECT family, n, criterion, tolerance, m_by_iterations, m_by_updates, if(tied_by_time <> '', m, NULL) AS m_by_time,
  cpu_seconds_median, time_speedup, time_speedup_low, time_speedup_high, method_seconds_median, stop_check,
  contender, tied_by_updates, tied_by_time, max_iterations
FROM ranked LEFT JOIN unbeaten USING (problem_id, stop_id, contender)
WHERE place = 1
ORDER BY family, n, criterion, tolerance, contender, max_iterations
