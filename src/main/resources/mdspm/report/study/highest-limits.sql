-- Stops that differ only in max_iterations count as one, with each setting's run under the highest.
SELECT *
FROM (
  SELECT *,
    max(max_iterations) OVER (PARTITION BY problem_id, criterion, tolerance, stop_check) AS highest_limit,
    max(max_iterations) OVER (
      PARTITION BY problem_id, criterion, tolerance, stop_check, guess_id, contender, setting) AS own_highest_limit
  FROM under_all_limits
)
WHERE max_iterations = own_highest_limit
