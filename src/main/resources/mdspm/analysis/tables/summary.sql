-- Costs are taken over the solved runs alone, so read them together with the counts.
SELECT problem_id, problem, problem_type, pde_case, grid, scheme, symmetrize, n,
  setting, method, selection, m, method_seed, criterion, tolerance, max_iterations,
  stop_check, dimension, length, noise, problem_seed, method_version,
  -- One problem may be spelled in two ways, and a run that failed early lacks the matrix's facts.
  min(family) AS family,
  min(contender) AS contender,
  min(preconditioner) AS preconditioner,
  min(coefficients) AS coefficients,
  min(parameters) AS parameters,
  min(load) AS load,
  min(solution) AS solution,
  min(rhs) AS rhs,
  min(kernel) AS kernel,
  min(problem_version) AS problem_version,
  min(matrix_file) AS matrix_file,
  max(nnz) AS nnz,
  max(is_symmetric) AS is_symmetric,
  max(storage) AS storage,
  -- A search may find another value from each guess.
  CASE WHEN min(ij_gap) = max(ij_gap) THEN min(ij_gap) END AS ij_gap,
  CASE WHEN min(omega) = max(omega) THEN min(omega) END AS omega,
  CASE WHEN min(method_parameters) = max(method_parameters) THEN min(method_parameters) END AS method_parameters,
  percentile(search_seconds, 0.5) AS search_seconds_median,
  count(*) AS n_runs,
  count_if(status = 'converged') AS n_converged,
  count_if(status = 'max_iterations') AS n_max_iterations,
  count_if(status = 'timeout') AS n_timeout,
  count_if(status = 'diverged') AS n_diverged,
  count_if(status = 'breakdown') AS n_breakdown,
  count_if(status = 'skipped') AS n_skipped,
  count_if(status = 'error') AS n_error,
  count_if(suspect) AS n_suspect,
  min(CASE WHEN solved THEN iterations END) AS iterations_min,
  percentile(CASE WHEN solved THEN exact_iterations END, 0.5) AS iterations_median,
  max(CASE WHEN solved THEN iterations END) AS iterations_max,
  percentile(CASE WHEN solved THEN updates END, 0.5) AS updates_median,
  percentile(CASE WHEN solved THEN cpu_seconds END, 0.5) AS cpu_seconds_median,
  percentile(CASE WHEN solved THEN method_seconds END, 0.5) AS method_seconds_median,
  count_if(compared) AS n_compared,
  -- Sums in decimal do not depend on the order of the rows, and so not on the cluster.
  exp(sum(CAST(log_iterations AS DECIMAL(24, 18))) / CAST(nullif(count(log_iterations), 0) AS DOUBLE)) AS iteration_speedup,
  exp(sum(CAST(log_updates AS DECIMAL(24, 18))) / CAST(nullif(count(log_updates), 0) AS DOUBLE)) AS update_speedup,
  exp(avg(log_time)) AS time_speedup,
  -- The guesses' errors may all lean one way, so the margins are averaged and not shrunk.
  exp(avg(log_time - margin)) AS time_speedup_low,
  exp(avg(log_time + margin)) AS time_speedup_high,
  count_if(bounded) AS n_bounded,
  min(CASE WHEN bounded THEN stopped.exact_iterations / exact_iterations END) AS iteration_speedup_bound,
  min(CASE WHEN bounded THEN stopped.updates / nullif(updates, 0) END) AS update_speedup_bound,
  min(CASE WHEN bounded THEN time_bound END) AS time_speedup_bound
FROM (
  SELECT *,
    CASE WHEN compared THEN ln(best.exact_iterations / exact_iterations) END AS log_iterations,
    CASE WHEN compared THEN ln(best.updates / nullif(updates, 0)) END AS log_updates,
    CASE WHEN compared THEN ln(@time-ratio(a, best)) END AS log_time,
    @time-margin(a, best) AS margin,
    @time-ratio(a, stopped_time) AS time_bound
  FROM (
    SELECT *,
      is_studied AND solved AND best IS NOT NULL AS compared,
      is_studied AND solved AND stopped IS NOT NULL AS bounded,
      stopped.time AS stopped_time
    FROM judged
  ) a
)
GROUP BY problem_id, problem, problem_type, pde_case, grid, scheme, symmetrize, n,
  setting, method, selection, m, method_seed, criterion, tolerance, max_iterations,
  stop_check, dimension, length, noise, problem_seed, method_version, method_name
