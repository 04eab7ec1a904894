-- For each problem, the ij_gap of plain 2D-DSPM with the fewest iterations, and what the worst one
-- costs. The gap is null where a search found another one from each guess. The tied_ columns list
-- each gap that is unbeaten from some guess; an omega in the same contender may beat them all.
WITH ranked AS (
  SELECT *,
    row_number() OVER (PARTITION BY problem_id, stop_id
      ORDER BY iterations_median, ij_gap NULLS LAST) AS place,
    max(iterations_median) OVER (PARTITION BY problem_id, stop_id) AS worst
  FROM summary
  WHERE method = 'dspm2d' AND NOT contains(setting, 'omega=') AND n_converged = n_runs
),
unbeaten AS (
  SELECT problem_id, stop_id, contender,
    array_join(sort_array(collect_set(ij_gap) FILTER (WHERE updates_standing IN ('best', 'tie'))), ' ') AS tied_by_updates,
    array_join(sort_array(collect_set(ij_gap) FILTER (WHERE time_standing IN ('best', 'tie'))), ' ') AS tied_by_time
  FROM standings JOIN (SELECT run_id FROM runs WHERE NOT guess_passes) USING (run_id)
  WHERE method = 'dspm2d' AND omega IS NULL
  GROUP BY ALL
)
SELECT family, n, criterion, tolerance, ij_gap AS best_gap, iterations_median AS iterations,
  worst AS iterations_at_worst_gap, tied_by_updates, tied_by_time, stop_check, max_iterations
FROM ranked LEFT JOIN unbeaten USING (problem_id, stop_id, contender)
WHERE place = 1
ORDER BY family, n, criterion, tolerance
