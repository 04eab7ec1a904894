-- The chosen runs from up to three guesses for each problem and stop. The paper's comes first, and one
-- that already passes last.
SELECT *
FROM (
  SELECT *, dense_rank() OVER (PARTITION BY problem_id, criterion, tolerance, max_iterations, stop_check
    ORDER BY passes, guess <> 'ramp', guess, guess_param, guess_id) AS guess_rank
  FROM (
    SELECT *, max(guess_passes) OVER (PARTITION BY problem_id, criterion, tolerance, max_iterations, stop_check, guess_id) AS passes
    FROM chosen
  )
)
WHERE guess_rank <= 3
