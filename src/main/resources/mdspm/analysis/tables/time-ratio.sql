-- The time of run b over that of run a, if both count.
CASE WHEN $a.cpu_model = $b.cpu_model
  AND ($a.timing_group IS NOT NULL OR @seconds($a) > $counting)
  AND ($b.timing_group IS NOT NULL OR @seconds($b) > $counting)
THEN @seconds-ratio($a, $b) END
