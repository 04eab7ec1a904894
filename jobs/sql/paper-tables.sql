-- The paper's three tables in one: iterations from its guess, under its stop rule.
SELECT family, n,
  max(iterations) FILTER (WHERE setting = 'dspm2d gap=2') AS gap_2,
  max(iterations) FILTER (WHERE setting = 'dspm2d gap=500') AS gap_500,
  max(iterations) FILTER (WHERE setting = 'mdspm m=2') AS m_2,
  max(iterations) FILTER (WHERE setting = 'mdspm m=3') AS m_3,
  max(iterations) FILTER (WHERE setting = 'mdspm m=4') AS m_4,
  max(iterations) FILTER (WHERE setting = 'mdspm m=5') AS m_5
FROM runs
WHERE guess = 'ramp' AND criterion = 'step' AND tolerance = 1e-6
  AND status = 'converged'
GROUP BY family, n, problem_id
ORDER BY family, n
