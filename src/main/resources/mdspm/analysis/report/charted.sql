-- The chosen runs from up to three guesses for each problem and stop. Those that the most ran from come
-- first, and of them the paper's. One that already passes comes last.
SELECT *
FROM (
  SELECT *, dense_rank() OVER (PARTITION BY problem_id, criterion, tolerance, max_iterations, stop_check
    ORDER BY passes, runs DESC, guess <> 'ramp', guess, guess_param, guess_id) AS guess_rank
  FROM (
    SELECT *, max(guess_passes) OVER one_guess AS passes, count(*) OVER one_guess AS runs
    FROM chosen
    WINDOW one_guess AS (PARTITION BY problem_id, criterion, tolerance, max_iterations, stop_check, guess_id)
  )
)
WHERE guess_rank <= 3
