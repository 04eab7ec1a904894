-- The last times that `run --retime` has journalled for each run.
SELECT run_id AS timed_id, exact_iterations AS timed_iterations,
  max(struct(timed_at, timed_by, host, cpu_model, setup_seconds, cpu_seconds, method_seconds,
    timings, timing_margin, timing_group, probe_seconds)) AS times
FROM attempts
WHERE status = 'retimed'
GROUP BY run_id, exact_iterations
